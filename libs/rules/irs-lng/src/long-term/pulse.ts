import { Quantity, termsOf, tex, type SheetBuilder, type Term } from '@hullmark/checks';

const clause = '6.4.9.1';
const TIME = { description: 'At full scale.', unit: 'ms', above: 0, plausible: [0.2, 500] } as const;

export class Pulse {
  @Quantity({ label: 'Rise time', symbol: 't_r', ...TIME })
  riseTime!: number;

  @Quantity({ label: 'Decay time', symbol: 't_d', ...TIME })
  decayTime!: number;

  @Quantity({
    label: 'Dynamic amplification factor',
    description: 'A conservative one, of the structure under this pulse.',
    symbol: 'DAF',
    unit: '',
    min: 1,
    plausible: [1, 2],
    optional: true,
  })
  dynamicAmplification?: number;
}

export function recordPulse(pulse: Pulse, peak: Term, sheet: SheetBuilder): void {
  const { riseTime, decayTime, dynamicAmplification } = termsOf(pulse);
  const duration = pulse.riseTime + pulse.decayTime;
  sheet.value('impulse', {
    label: 'Impulse of the triangular pulse',
    symbol: 'I',
    unit: 'N·ms/mm²',
    clause,
    value: (peak.value * duration) / 2,
    working: tex`\frac{${peak} * (${riseTime} + ${decayTime})}{2}`,
  });
  if (dynamicAmplification)
    sheet.value('quasiStaticPressure', {
      label: 'Quasi-static pressure',
      symbol: 'p_{qs}',
      unit: 'N/mm²',
      clause,
      value: dynamicAmplification.value * peak.value,
      working: tex`${dynamicAmplification} * ${peak}`,
    });
  sheet.plot({
    title: 'Design pulse',
    x: { label: 'Time, full scale', unit: 'ms' },
    y: { label: 'Pressure', unit: 'N/mm²' },
    series: [
      {
        label: 'Triangular pulse',
        style: 'line',
        points: [
          [0, 0],
          [pulse.riseTime, peak.value],
          [duration, 0],
        ],
      },
    ],
  });
}
