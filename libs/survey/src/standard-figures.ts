export interface StandardFigure {
  label: string;
  value: number;
  unit: string;
  standard: string;
  /** Which way another value would let more through. */
  looser: 'higher' | 'lower';
}

const from =
  (standard: string) =>
  (
    label: string,
    value: number,
    unit: string,
    looser: StandardFigure['looser'] = 'higher',
  ): StandardFigure => ({
    label,
    value,
    unit,
    standard,
    looser,
  });
const rec47 = from('IACS Rec. 47');
const w33 = from('IACS UR W33');

/** All are recalled, and nobody has held them against the standards' text: they are unconfirmed defaults. */
export const standardFigures = {
  buttOffsetRatio: rec47('Butt misalignment over thickness, strength member', 0.15, ''),
  otherButtOffsetRatio: rec47('Butt misalignment over thickness, other member', 0.2, ''),
  buttOffset: rec47('Greatest butt misalignment', 4, 'mm'),
  cruciformDivisor: rec47('Thickness over cruciform misalignment, strength member', 3, '', 'lower'),
  otherCruciformDivisor: rec47('Thickness over cruciform misalignment, other member', 2, '', 'lower'),
  flangeOffsetRatio: rec47('Misalignment of a flange over its breadth', 0.04, ''),
  flangeOffset: rec47('Greatest misalignment of a flange', 8, 'mm'),
  heightOffset: rec47('Misalignment in the height of a profile', 3, 'mm'),
  filletGap: rec47('Gap before a fillet weld', 3, 'mm'),
  buttGap: rec47('Gap of a butt with no backing', 5, 'mm'),
  lapGap: rec47('Gap of a lap joint', 3, 'mm'),
  buttUndercut: rec47('Undercut of a butt weld, strength member', 0.5, 'mm'),
  otherButtUndercut: rec47('Undercut of a butt weld, other member', 0.8, 'mm'),
  filletUndercut: rec47('Undercut of a fillet weld', 0.8, 'mm'),
  toeAngle: rec47('Toe angle of a butt weld', 90, 'deg'),
  legRatio: rec47('Least leg length over the designed one', 0.9, '', 'lower'),
  fairness: rec47('Fairness between frames', 8, 'mm'),
  endDeckFairness: rec47('Fairness between frames, strength deck at the ends', 9, 'mm'),
  shellSpanFairness: rec47('Fairness with frames per 1000 mm, parallel shell', 3, 'mm'),
  spanFairness: rec47('Fairness with frames per 1000 mm, end shell, strength deck and tank top', 4, 'mm'),
  utThickness: w33('Least thickness for UT', 8, 'mm', 'lower'),
  highStrengthYield: w33('Yield stress from which testing must wait', 420, 'N/mm²'),
  highStrengthDelay: w33('Wait before testing high-strength steel', 48, 'h', 'lower'),
  highestStrengthYield: w33('Yield stress above which the wait is longer', 690, 'N/mm²'),
  highestStrengthDelay: w33('Longer wait before testing', 72, 'h', 'lower'),
  operatorLevel: w33('Least ISO 9712 level of an operator', 2, '', 'lower'),
  assumedYield: from('The strongest usual hull steel')(
    'Yield stress where a location gives none',
    390,
    'N/mm²',
    'lower',
  ),
};

export type FigureName = keyof typeof standardFigures;

/** Gives a figure's value. A check passes its own, to apply overrides and to learn which were used. */
export type FigureOf = (name: FigureName) => number;

export const recalledFigure: FigureOf = (name) => standardFigures[name].value;
