import type { SheetBuilder } from '@hullmark/checks';
import { writeComparison } from '../direct/method-comparison';
import { ENVELOPE_STEPS } from './envelope';
import type { SweepInput } from './sweep-input';

/** Under any of these a sweep can miss a resonance, or end before it has built up. */
const THOROUGH = { periods: 6, cycles: 5, rows: 30 };

export function writeSweepNotes(sheet: SheetBuilder, input: SweepInput): void {
  writeComparison(sheet);
  sheet.checklist({
    id: 'level-3-method',
    clause: '2.5.4',
    question: `These pressures come from Hullmark's solver, not from the CCS program of Appendix 1. They are means over ${input.averagingTime} s, with no dynamic amplification, and can be several times lower than that program's: see the comparison with Table 3.2.3(2) on this sheet. Does the society accept the method?`,
  });
  const scant = (['periods', 'cycles', 'rows'] as const).filter((name) => input[name] < THOROUGH[name]);
  if (scant.length > 0) {
    sheet.checklist({
      id: 'coarse-sweep',
      clause: '2.5.4(3)',
      question: `The sweep has only ${scant.map((name) => `${input[name]} ${name}`).join(', ')}, so it may miss the greatest pressure. Is it thorough enough?`,
    });
  }
  sheet.note({
    kind: 'reading',
    clause: '2.5.4',
    text: `p_3 includes the static pressure. It is the greatest peak of any period within ${100 / ENVELOPE_STEPS} % of the tank's height above and below, on either wall and on the bottom and the top. The second grid counts where it gives more.`,
  });
  warnOfImpactPeaks(sheet);
}

export function warnOfImpactPeaks(sheet: SheetBuilder): void {
  sheet.note({
    kind: 'warning',
    clause: 'BV 5.2, 5.3',
    text: 'Computed impact peaks are not reliable design values for the containment system. A two-dimensional solver is the CCS method and a cross-check, not the six-degree tool, validated by drop tests, that BV asks for.',
  });
}
