import { defineCheck, term, termsOf, tex, type SheetBuilder, type Term } from '@hullmark/checks';
import { judgeLife, showRequiredLife } from './damage-working';
import { detailColumns, showDetail } from './detail-working';
import { FatigueInput } from './fatigue-input';
import { LEAST_CYCLES } from './fatigue-life';
import { mandatoryCategories } from './mandatory-details';
import { curveClasses, snCurve } from './sn-curves';

const COMPRESSION_FACTOR = {
  id: 'fatigue-compression-factor',
  label: 'Weight of the compressive part of a stress range',
  value: 0.7,
  unit: '',
  source: 'Recalled from DNV Classification Note 30.7, for welded joints',
};

function showCycles(input: FatigueInput, sheet: SheetBuilder): Term {
  if (input.cycles < LEAST_CYCLES) {
    const text = `The ${input.cycles} cycles given are fewer than the least allowed, so 10⁸ are used.`;
    sheet.note({ kind: 'warning', clause: '4.4.3', text });
  }
  return sheet.value('assessedCycles', {
    label: 'Stress cycles assessed',
    symbol: 'N',
    unit: '',
    clause: '4.4.3',
    value: Math.max(input.cycles, LEAST_CYCLES),
    working: tex`\max(${termsOf(input).cycles},\ 10^8)`,
  });
}

function showCurves({ details }: FatigueInput, sheet: SheetBuilder): void {
  const table = sheet.table('curves', {
    title: 'S-N curves used',
    columns: {
      id: { label: 'Curve' },
      slope: { label: 'Slope', symbol: 'm', unit: '', clause: 'Table 4.5.1' },
      intercept: { label: 'Intercept', symbol: 'K', unit: '', clause: 'Table 4.5.1' },
      kneeStress: { label: 'Range at 10⁷ cycles', symbol: 'S_q', unit: 'N/mm²' },
      lowerSlope: { label: 'Slope below it', symbol: "m'", unit: '' },
      lowerIntercept: { label: 'Intercept below it', symbol: "K'", unit: '' },
    },
  });
  for (const name of curveClasses.filter((each) => details.some(({ curve }) => curve === each))) {
    const { m, K, knee } = snCurve(name);
    table.row(name, {
      slope: m,
      intercept: K,
      kneeStress: knee?.stress,
      lowerSlope: knee?.m,
      lowerIntercept: knee?.K,
    });
  }
}

function noteReadings({ details, compressionFactor }: FatigueInput, sheet: SheetBuilder): void {
  const reading = (clause: string, text: string) => {
    sheet.note({ kind: 'reading', clause, text });
  };
  reading(
    'Table 4.5.1',
    'K is the K₂ of the table. Below S_q the slope is m + 2, with no step at 10⁷ cycles.',
  );
  if (details.some(({ meanStress }) => meanStress === undefined)) {
    reading('4.4.2', 'A range given with no mean stress is taken to hold its effect already.');
  }
  if (details.some(({ meanStress }) => meanStress !== undefined)) {
    reading(
      '4.4.2',
      'No formula is given for mean stress. Of the range at 10⁻⁴, the part in tension counts in full and the rest by c.',
    );
    if (compressionFactor === undefined) sheet.unconfirmed(COMPRESSION_FACTOR);
  }
  if (details.some(({ timeUnprotected = 0 }) => timeUnprotected > 0)) {
    reading('4.5.1', 'The unprotected years come last, and from then on damage grows twice as fast.');
  }
  const absent = mandatoryCategories.filter((each) => !details.some(({ category }) => category === each));
  if (absent.length > 0) {
    const text = `This sheet judges only the details given, and none is marked as: ${absent.join(', ')}. The check irs-lng/fatigue-details judges the mandatory list.`;
    sheet.note({ kind: 'information', clause: '4.3.1', text });
  }
}

/** Only an input that departs from the guideline's own figures needs the reviewer. */
function askAboutClaims({ details, probability }: FatigueInput, sheet: SheetBuilder): void {
  if (probability > 1e-3 || probability < 1e-5) {
    const question = `Is a probability of exceedance of ${probability}, outside 10⁻⁵ to 10⁻³, justified?`;
    sheet.checklist({ id: 'probability', clause: '4.4.1', question });
  }
  for (const { id, improvement, improvementFactor = 1 } of details) {
    if (improvement === undefined) continue;
    // With no factor, the gain may still lie in a better curve or a lower range (4.2.5).
    const gain =
      improvementFactor === 1
        ? 'any credit for it in the curve or the range'
        : `${improvementFactor} times the life`;
    const question = `${id}: is the treatment (${improvement}) marked on the drawing, and is ${gain} justified, in any unprotected years too?`;
    sheet.checklist({ id: `improvement-${id}`, clause: '4.7.2', question });
  }
}

export const fatigueCheck = defineCheck({
  id: 'irs-lng/fatigue',
  title: 'Fatigue life of hull details',
  clause: '4.4 to 4.7',
  revision: 1,
  kind: 'judging',
  input: FatigueInput,
  run(input, sheet) {
    const { designLife: Td, probability: p, weibullShape: h } = termsOf(input);
    const c = term('c', input.compressionFactor ?? COMPRESSION_FACTOR.value);
    const n = showCycles(input, sheet);
    const required = showRequiredLife(sheet, input, '4.6.2');
    showCurves(input, sheet);
    const table = sheet.table('details', { title: 'Details', columns: detailColumns });
    for (const detail of input.details) {
      const row = table.row(detail.id, { category: detail.category, curve: detail.curve });
      judgeLife(row, showDetail(row, detail, { Td, n, p, h, c }), required, '4.6.2');
    }
    noteReadings(input, sheet);
    askAboutClaims(input, sheet);
  },
});
