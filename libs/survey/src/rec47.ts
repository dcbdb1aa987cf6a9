import type { CriticalLocation, Measure, Stage, Tolerance } from './plan';
import { type FigureName, type FigureOf, recalledFigure } from './standard-figures';

/** What the limits depend on. */
export type Joint = Pick<
  CriticalLocation,
  | 'joint'
  | 'thickness'
  | 'otherThickness'
  | 'legLength'
  | 'yieldStress'
  | 'stainless'
  | 'strengthMember'
  | 'plating'
  | 'fairnessSpan'
  | 'flangeBreadth'
  | 'profile'
> &
  Partial<Pick<CriticalLocation, 'reason'>>;

export interface Rec47Limit {
  bound: 'min' | 'max';
  /** Undefined where the location lacks the dimension that `basis` names. */
  value: number | undefined;
  /** The working: "0.15 × 14, at most 4". */
  basis: string;
}

export const thinnerOf = ({ thickness, otherThickness }: Joint): number =>
  Math.min(thickness, otherThickness);

/** A place that an analysis found critical is highly stressed, whatever member it is in. */
const isStrengthMember = ({ strengthMember = true, reason }: Joint): boolean =>
  strengthMember || reason === 'strength' || reason === 'fatigue' || reason === 'mandatory-detail';

/** To the nanometre, so that 0.15 × 12 is 1.8 and a plan that says so is not over it. */
const exact = (value: number): number => Number(value.toFixed(6));

const atMost = (value: number, basis = String(value)): Rec47Limit => ({
  bound: 'max',
  value: exact(value),
  basis,
});

const capped = (ratio: number, size: number, cap: number): Rec47Limit =>
  atMost(Math.min(ratio * size, cap), `${ratio} × ${size}, at most ${cap}`);

function misalignmentLimit(location: Joint, figure: FigureOf): Rec47Limit | undefined {
  const { joint, profile, flangeBreadth } = location;
  const t = thinnerOf(location);
  const strong = isStrengthMember(location);
  if (joint === 'lap') return undefined;
  if (joint !== 'butt') {
    const divisor = figure(strong ? 'cruciformDivisor' : 'otherCruciformDivisor');
    return atMost(t / divisor, `${t} / ${divisor}`);
  }
  if (profile === 'height') return atMost(figure('heightOffset'));
  if (profile === 'flange')
    return flangeBreadth === undefined
      ? { bound: 'max', value: undefined, basis: 'the breadth of the flange' }
      : capped(figure('flangeOffsetRatio'), flangeBreadth, figure('flangeOffset'));
  return capped(figure(strong ? 'buttOffsetRatio' : 'otherButtOffsetRatio'), t, figure('buttOffset'));
}

/** Plating that is not named, or that has no figure of its own, takes the strictest. */
function fairnessLimit({ plating, fairnessSpan }: Joint, figure: FigureOf): Rec47Limit {
  if (fairnessSpan === undefined)
    return atMost(figure(plating === 'end-deck' ? 'endDeckFairness' : 'fairness'));
  const eased = ['end-shell', 'parallel-deck', 'end-deck', 'tank-top'].includes(plating ?? '');
  const perMetre = figure(eased ? 'spanFairness' : 'shellSpanFairness');
  return atMost((perMetre * fairnessSpan) / 1000, `${perMetre} × ${fairnessSpan} / 1000`);
}

function legLimit({ legLength }: Joint, figure: FigureOf): Rec47Limit {
  if (legLength === undefined) return { bound: 'min', value: undefined, basis: 'the designed leg length' };
  const ratio = figure('legRatio');
  return { bound: 'min', value: exact(ratio * legLength), basis: `${ratio} × ${legLength}` };
}

const gapFigures: Record<Joint['joint'], FigureName> = {
  butt: 'buttGap',
  lap: 'lapGap',
  cruciform: 'filletGap',
  tee: 'filletGap',
};

/** The loosest tolerance that IACS Rec. 47 allows, or undefined where we know of none. */
export function rec47Limit(
  location: Joint,
  stage: Stage,
  measure: Measure,
  figure = recalledFigure,
): Rec47Limit | undefined {
  const isButt = location.joint === 'butt';
  switch (measure) {
    case 'misalignment':
      return misalignmentLimit(location, figure);
    case 'gap':
      return atMost(figure(gapFigures[location.joint]));
    case 'undercut':
      if (!isButt) return atMost(figure('filletUndercut'));
      return atMost(figure(isStrengthMember(location) ? 'buttUndercut' : 'otherButtUndercut'));
    case 'angle':
      // At fit-up the angle is that between the plates, which the drawing sets.
      return isButt && stage === 'after-welding' ? atMost(figure('toeAngle')) : undefined;
    case 'fairness':
      return fairnessLimit(location, figure);
    case 'leg-length':
      return legLimit(location, figure);
  }
}

/** The one stage at which a measure can be taken, where there is only one. */
export const onlyStageOf: Partial<Record<Measure, Stage>> = {
  gap: 'fit-up',
  undercut: 'after-welding',
  'leg-length': 'after-welding',
};

/** The measures that a plan must limit. A tee or a cruciform with no leg length is taken as fully penetrated. */
export function neededMeasures({ joint, legLength }: Joint): Measure[] {
  const linesUp = joint === 'butt' || joint === 'cruciform';
  const hasFillet = joint === 'lap' || (joint !== 'butt' && legLength !== undefined);
  return [
    ...(linesUp ? (['misalignment'] as const) : []),
    'gap',
    'undercut',
    ...(hasFillet ? (['leg-length'] as const) : []),
  ];
}

const gapRemedies: Partial<Record<Joint['joint'], string>> = {
  butt: 'Up to the lesser of 1.5 t and 25 mm, build up the edges by at most 0.5 t. Beyond that, fit an insert 300 mm wide.',
  lap: 'Up to 5 mm, add the excess to the leg length. Beyond that, realign.',
};

function misalignmentRemedy(location: Joint): string {
  const release = `release over ${isStrengthMember(location) ? 50 : 30} times the offset and adjust`;
  if (location.joint !== 'butt')
    return isStrengthMember(location)
      ? `Up to t/2, add 10 % to the throat. Beyond that, ${release}.`
      : `Cut free: ${release}.`;
  if (location.profile === 'height') return `Up to 6 mm, build up by welding. Beyond that, ${release}.`;
  if (location.profile === 'flange')
    return 'Up to the lesser of 0.08 b and 8 mm, taper over 3 times the offset. Beyond that, release over 50 times the offset and adjust.';
  return 'Release and adjust.';
}

/** What Rec. 47 does about a miss, as a first text for the plan. t is the thinner plate, and b a flange's breadth. */
function rec47Remedy(location: Joint, measure: Measure): string {
  return {
    misalignment: misalignmentRemedy(location),
    gap:
      gapRemedies[location.joint] ??
      'Up to 5 mm, add the gap less 2 mm to the leg length. Up to the lesser of 16 mm and 1.5 t, chamfer at 30° to 45° and build up. Beyond that, fit an insert 300 mm wide.',
    angle: 'Grind or weld.',
    fairness: 'Fair the plating.',
    undercut: 'Up to 1 mm, grind locally or fill by welding. If deeper, fill by welding.',
    'leg-length': 'Weld over to the designed size.',
  }[measure];
}

/** The needed tolerances, and fairness where the plating is named, at Rec. 47's limits, rounded inwards to 0.1 mm. */
export function suggestedTolerances(location: Joint): Tolerance[] {
  const wanted = [...neededMeasures(location), ...(location.plating ? (['fairness'] as const) : [])];
  return wanted.flatMap((measure) => {
    const stage = onlyStageOf[measure] ?? (measure === 'fairness' ? 'after-welding' : 'fit-up');
    const limit = rec47Limit(location, stage, measure);
    if (limit?.value === undefined) return [];
    const tenths = (limit.bound === 'max' ? Math.floor : Math.ceil)(exact(limit.value * 10));
    return { stage, measure, [limit.bound]: tenths / 10, remedy: rec47Remedy(location, measure) };
  });
}
