import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import type { ShipInput } from '../input/ship-input';
import type { SloshingInput } from '../input/sloshing-input';
import { ballastCondition, fullLoadCondition } from '../loading-conditions';
import { resonanceRange } from '../motion-level';
import { isUsableAngle } from '../ship-motion';
import { fillingsFrom, type Filling, type SloshingLoads } from '../sloshing-loads';
import { fillingsInWords, notation, percent } from './notation';

export const everyFillingBarred = 'The loading manual bars every filling that 1.2.3 would assess.';

/** Where the input leaves the guideline's own figures, or the guideline overrules the input. */
export function writeShipCautions(sheet: SheetBuilder, ship: ShipInput): void {
  if (ship.type === 'other') {
    const text = 'The guideline is not written for this type of ship, and serves it only as a reference.';
    sheet.note({ kind: 'warning', clause: '1.1.3', text });
  }
  if (!ship.capBallastDraught) {
    const text =
      "The cap of 0.6 d on the ballast draught (note 4) is turned off, as in the guideline's example. With the cap, a filling can rise by a level.";
    sheet.note({ kind: 'warning', clause: 'Table 2.2.1', text });
  }
  const conditions = [
    ['at full load', ship.fullLoad, fullLoadCondition(ship), 'Note 2 allows no more than 0.12 B'],
    ['in ballast', ship.ballast, ballastCondition(ship), 'Note 5 allows no less than 0.33 B'],
  ] as const;
  for (const [words, own, { metacentricHeight }, bound] of conditions) {
    if (own?.metacentricHeight === undefined || own.metacentricHeight === metacentricHeight) continue;
    const text = `The loading manual's GM ${words}, ${own.metacentricHeight} m, is not used. ${bound}, which is ${formatNumber(metacentricHeight)} m.`;
    sheet.note({ kind: 'warning', clause: 'Table 2.2.1', text });
  }
  if (
    conditions.some(([, own]) => (own?.gyrationRadius ?? own?.rollPeriod ?? own?.pitchPeriod) !== undefined)
  ) {
    sheet.checklist({
      id: 'designer-figures',
      clause: '2.1.3',
      question:
        "Does the society approve the designer's own radii of gyration and periods, on which these loads rest?",
    });
  }
}

/** Two neighbouring fillings on opposite sides of the resonance range hide the resonance between them. */
function warnOfSkippedResonance(sheet: SheetBuilder, input: SloshingInput, loads: SloshingLoads): void {
  const [from, to] = resonanceRange(loads.excitation);
  const periodOf = ({ motion }: Filling) => motion?.period ?? Infinity;
  loads.fillings.forEach((upper, index) => {
    const lower = loads.fillings[index - 1];
    if (!lower || input.barredFillings?.some((range) => range.from < upper.fill && lower.fill < range.to))
      return;
    const periods = [periodOf(lower), periodOf(upper)];
    if (Math.min(...periods) > from || Math.max(...periods) < to) return;
    sheet.note({
      kind: 'warning',
      clause: '1.2.3',
      text: `${notation[loads.direction].title} passes through resonance between ${percent(lower.fill)} and ${percent(upper.fill)} %, where no filling was assessed. A smaller fillingStep shows it.`,
    });
  });
}

/** What one direction's loads leave open. */
export function writeLoadCautions(sheet: SheetBuilder, input: SloshingInput, loads: SloshingLoads): void {
  const { title, motion, level2Clause } = notation[loads.direction];
  const inWords = (fillings: Filling[]) => fillingsInWords(loads, fillings, input.fillingStep);
  const { angle } = loads.excitation;
  if (!isUsableAngle(angle)) {
    sheet.incomplete(
      `${title} has no loads: the ${motion} angle of 2.3 comes to ${formatNumber(angle)}°, and must lie between 0 and 90°.`,
    );
  }

  const outside = loads.fillings.filter(({ level2 }) => level2?.withinFormula === false);
  const narrow = outside.filter(({ level2 }) => level2 && level2.a <= 0);
  const causes = [
    [narrow, 'the effective breadth is under 0.173 B, where the coefficient a is not positive'],
    [outside.filter((filling) => !narrow.includes(filling)), 'the head that it gives is not positive'],
  ] as const;
  for (const [fillings, cause] of causes) {
    if (fillings.length === 0) continue;
    sheet.incomplete(
      `${title} at ${inWords(fillings)} is outside ${level2Clause}: ${cause}. The greatest level 2 pressures are therefore unknown.`,
    );
  }

  if (loads.fillings.some(({ level2 }) => level2)) {
    sheet.note({
      kind: 'warning',
      clause: '2.5.2',
      text: "The level 2 heads follow the printed formula. The society's own example (Appendix 2, Table 3.1.2) does not follow from that formula, and lies up to 32 % higher.",
    });
  }
  warnOfSkippedResonance(sheet, input, loads);
}

export function warnOfLevel3(sheet: SheetBuilder, input: SloshingInput, loads: SloshingLoads): void {
  const level3 = fillingsFrom(loads, 3);
  if (level3.length === 0) return;
  const inWords = (fillings: Filling[]) => fillingsInWords(loads, fillings, input.fillingStep);
  const exempt = level3.filter(({ exemption }) => exemption);
  const waiver = exempt.length > 0 ? ` By 2.5.5 it may be left out at ${inWords(exempt)}.` : '';
  sheet.note({
    kind: 'warning',
    clause: '2.5.4',
    text: `${notation[loads.direction].title} is level 3 at ${inWords(level3)}. Its impact pressure needs a direct calculation, and is not on this sheet.${waiver}`,
  });
}
