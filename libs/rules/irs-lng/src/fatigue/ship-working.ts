import { term, termsOf, tex, type SheetBuilder, type Term } from '@hullmark/checks';
import type { ShipTerms } from './detail-working';
import type { FatigueDetail, HullSpectrumInput } from './fatigue-input';
import { LEAST_CYCLES } from './fatigue-life';
import { curveClasses, snCurve } from './sn-curves';

const COMPRESSION_FACTOR = {
  id: 'fatigue-compression-factor',
  label: 'Weight of the compressive part of a stress range',
  value: 0.7,
  unit: '',
  source: 'Recalled from DNV Classification Note 30.7, for welded joints',
};

function showCycles(input: HullSpectrumInput, sheet: SheetBuilder): Term {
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

export function showShip(input: HullSpectrumInput, sheet: SheetBuilder): ShipTerms {
  const { designLife: Td, probability: p, weibullShape: h } = termsOf(input);
  const c = term('c', input.compressionFactor ?? COMPRESSION_FACTOR.value);
  return { Td, n: showCycles(input, sheet), p, h, c };
}

export function showCurves(details: FatigueDetail[], sheet: SheetBuilder): void {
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

export function noteReadings(
  details: FatigueDetail[],
  { compressionFactor }: HullSpectrumInput,
  sheet: SheetBuilder,
): void {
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
}
