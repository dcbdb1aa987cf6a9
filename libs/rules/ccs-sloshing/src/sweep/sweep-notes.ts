import type { SheetBuilder } from '@hullmark/checks';
import { ENVELOPE_STEPS } from './envelope';
import type { SweepInput } from './sweep-input';

/** Under any of these a sweep can miss a resonance, or end before it has built up. */
const THOROUGH = { periods: 6, cycles: 5, rows: 30 };

/** Table 3.2.3(2) of Appendix 2, and this check's envelope of that one case at revision 1. In % and kN/m². */
const APPENDIX_2 = [
  { height: 2, printed: 201.1, rows60: 241, rows90: 168 },
  { height: 6, printed: 194.2, rows60: 240, rows90: 164 },
  { height: 14, printed: 231.8, rows60: 192, rows90: 126 },
  { height: 18, printed: 270.8, rows60: 151, rows90: 123 },
  { height: 38, printed: 250.5, rows60: 56, rows90: 63 },
  { height: 58, printed: 153.8, rows60: 33, rows90: 39 },
  { height: 74, printed: 70.6, rows60: 149, rows90: 178 },
  { height: 86, printed: 0, rows60: 24, rows90: 20 },
];

function writeComparison(sheet: SheetBuilder): void {
  const table = sheet.table('methodComparison', {
    title: "For comparison, not of this tank: the guideline's example, as recorded with this method",
    columns: {
      height: { label: "Of the tank's height", unit: '%' },
      printed: { label: 'CCS', unit: 'kN/m²', clause: 'Table 3.2.3(2)' },
      rows60: { label: 'Hullmark, 60 rows', unit: 'kN/m²' },
      rows90: { label: 'Hullmark, 90 rows', unit: 'kN/m²' },
    },
  });
  for (const { height, ...pressures } of APPENDIX_2) table.row(height, pressures);
  sheet.note({
    kind: 'information',
    clause: 'Appendix 2, 3.2.3',
    text: "The comparison is at 25 % filling, 27.6° and 11.9 s, over ten cycles with means over 0.1 s. The guideline gives no centre of roll: it was taken 9 m above the tank's bottom.",
  });
}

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
  sheet.note({
    kind: 'warning',
    clause: 'BV 5.2, 5.3',
    text: 'Computed impact peaks are not reliable design values for the containment system. A two-dimensional solver is the CCS method and a cross-check, not the six-degree tool, validated by drop tests, that BV asks for.',
  });
}
