import { defineCheck, term, termsOf, tex, type RowBuilder, type Term } from '@hullmark/checks';
import { LoadCombinationsInput, type AnalysedCase } from './load-combinations-input';
import { DRAUGHT_SHARE, requiredCombinations, type RequiredCombination } from './table-12';

const clause = 'Ch 3 Sec 2, Table 12';

/** The table gives exact figures. These allow for their rounding in a report. */
const TOLERANCE = { m: 0.05, '%': 0.5 } as const;

const columns = {
  loadCase: { label: 'Load case' },
  combination: { label: 'Combination' },
  standsFor: { label: 'Stands for' },
  requiredDraught: { label: 'Draught required', symbol: 'T', unit: 'm', clause },
  requiredBendingMoment: { label: 'Bending moment required', unit: '%', clause },
} as const;

const nameOf = ({ condition, sense, dynamicLoadCase }: RequiredCombination): string =>
  `${condition}, ${sense}, ${dynamicLoadCase}`;

const plain = (name = ''): string => name.toUpperCase().replace(/[\s_-]/g, '');

const requirementOf = (analysed: AnalysedCase): RequiredCombination | undefined =>
  requiredCombinations.find(
    ({ condition, sense, dynamicLoadCase }) =>
      condition === analysed.condition &&
      sense === analysed.sense &&
      plain(dynamicLoadCase) === plain(analysed.dynamicLoadCase),
  );

function judgeCase(
  row: RowBuilder<typeof columns>,
  input: LoadCombinationsInput,
  analysed: AnalysedCase,
  required: RequiredCombination,
): void {
  const { scantlingDraught, ballastDraught } = termsOf(input);
  const { draught, bendingMoment, shearForce } = termsOf(analysed);
  const agrees = (id: string, label: string, given: Term, wanted: Term, unit: keyof typeof TOLERANCE) => {
    const limit = TOLERANCE[unit];
    // Binary noise in the difference would fail a figure exactly at the tolerance.
    const demand = Number(Math.abs(given.value - wanted.value).toFixed(12));
    const working = tex`|${given} - ${wanted}| \le ${limit}`;
    row.criterion({
      id,
      label: `Departure of the ${label}`,
      clause,
      unit,
      demand,
      relation: '<=',
      limit,
      working,
    });
  };
  const share = required.condition === 'TC1' ? undefined : DRAUGHT_SHARE[required.condition];
  const T = share
    ? row.value('requiredDraught', share * scantlingDraught.value, tex`${share} * ${scantlingDraught}`)
    : row.value('requiredDraught', ballastDraught.value, tex`${ballastDraught}`);
  row.set({ standsFor: nameOf(required), requiredBendingMoment: required.bendingMoment });
  agrees('draught', 'draught', draught, T, 'm');
  agrees('bending', 'bending moment', bendingMoment, term('M_{req}', required.bendingMoment), '%');
  if (required.isMaxShear) agrees('shear', 'shear force', shearForce, term('Q_{req}', 100), '%');
  else {
    const demand = shearForce.value;
    row.criterion({
      id: 'shear',
      label: 'Shear force',
      clause,
      unit: '%',
      demand,
      relation: '<=',
      limit: 100,
    });
  }
}

export const holdLoadCombinationsCheck = defineCheck({
  id: 'kr-type-c/hold-load-combinations',
  title: 'Cargo hold: load combinations',
  clause: 'Ch 3 Sec 2, 3.1',
  revision: 1,
  kind: 'judging',
  input: LoadCombinationsInput,
  run(input, sheet) {
    const table = sheet.table('loadCases', { title: 'Load cases', columns });
    const missing = new Set(requiredCombinations);
    for (const analysed of input.loadCases) {
      const row = table.row(analysed.loadCase, { combination: analysed.combination });
      const required = requirementOf(analysed);
      if (required) {
        missing.delete(required);
        judgeCase(row, input, analysed, required);
      } else
        row.notApplicable('It is not a seagoing combination of Table 12, so its figures are not judged.');
    }
    const names = [...missing].map(nameOf);
    if (!input.loadCases.some(({ condition }) => condition === 'TC5')) names.push('TC5');
    sheet.value('combinationsMissing', {
      label: 'Combinations missing',
      unit: '',
      clause,
      value: names.length,
    });
    if (names.length > 0) sheet.incomplete(`Table 12 also asks for: ${names.join('; ')}.`);
    sheet.note({
      kind: 'reading',
      clause,
      text: `A draught may differ from the table's by ${TOLERANCE.m} m, and a share of a permissible value by ${TOLERANCE['%']} points.`,
    });
    sheet.note({
      kind: 'reading',
      clause,
      text: 'The loading patterns, and the rows from TC5 on, are not legible in the text that this check follows. A case for TC5 must be listed. The reviewer compares the rest with the printed table, on the modelling sheet.',
    });
  },
});
