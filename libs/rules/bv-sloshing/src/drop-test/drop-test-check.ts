import {
  defineCheck,
  term,
  termsOf,
  tex,
  type RowBuilder,
  type SheetBuilder,
  type Term,
} from '@hullmark/checks';
import { GRAVITY } from '@hullmark/rules-common';
import { DropTestInput, type DropRecord } from './drop-test-input';
import { peakPressure, peakTime, spreadFactor, wagnerPressure } from './wagner';

const g = term('g', GRAVITY);
const LEAST_DEADRISE = 5;
const PLOT_STEPS = 200;

const subjects = {
  sensors: { clause: '6.4', words: 'the sensors' },
  cfd: { clause: '5.3.2.1', words: 'the CFD tool' },
};

const columns = {
  id: { label: 'Record' },
  entrySpeed: { label: 'Speed', symbol: 'V', unit: 'm/s' },
  wagnerPeak: { label: "Wagner's peak", symbol: 'p_W', unit: 'kPa' },
  peak: { label: 'Recorded peak', symbol: 'p', unit: 'kPa' },
  deviation: { label: 'Deviation', unit: '%' },
  wagnerTime: { label: "Wagner's time", symbol: 't_W', unit: 'ms' },
  time: { label: 'Recorded time', unit: 'ms' },
  decayDeviation: { label: 'RMS deviation after the peak', unit: '%' },
} as const;

/** Gives the deviation of the peak in %, where the record holds one. */
function compare(
  sheet: SheetBuilder,
  row: RowBuilder<typeof columns>,
  input: DropTestInput,
  record: DropRecord,
  k: Term,
): number | undefined {
  const { dropHeight: h, distance: x } = termsOf(record);
  const V =
    record.entrySpeed === undefined
      ? row.value('entrySpeed', Math.sqrt(2 * g.value * h.value), tex`\sqrt{2 * ${g} * ${h}}`)
      : row.value('entrySpeed', record.entrySpeed);
  const entry = { rho: input.density, V: V.value, beta: input.deadrise };
  const pW = row.value(
    'wagnerPeak',
    peakPressure(entry),
    tex`0.5 * ${termsOf(input).density} * ${V}^2 * (1 + ${k}^2)`,
  );
  const tW = row.value(
    'wagnerTime',
    1000 * peakTime(entry, x.value / 1000),
    tex`\frac{${x}}{${V} * \sqrt{${k}^2 - 1}}`,
  );
  const wagnerAt = (time: number) => wagnerPressure(entry, x.value / 1000, time / 1000);

  const history = input.samples
    .filter((sample) => sample.record === record.id)
    .sort((a, b) => a.time - b.time);
  const [first, last] = [history[0], history.at(-1)];
  const top = first && history.reduce((highest, each) => (each.pressure > highest.pressure ? each : highest));
  if (!top || !last || top === first || top === last || last.time <= tW.value) {
    row.incomplete("its history must start before its peak, and go on past that and Wagner's.");
    return undefined;
  }
  const p = row.value('peak', top.pressure);
  const deviation = row.value('deviation', 100 * (p.value / pW.value - 1), tex`100 * (${p} / ${pW} - 1)`);
  const decay = history.filter(({ time }) => time > tW.value);
  const squares = decay.reduce((total, { time, pressure }) => total + (pressure - wagnerAt(time)) ** 2, 0);
  row.set({ time: top.time, decayDeviation: (100 * Math.sqrt(squares / decay.length)) / pW.value });

  const times = Array.from({ length: PLOT_STEPS + 1 }, (_, step) => (last.time * step) / PLOT_STEPS);
  sheet.plot({
    title: `${record.id}: a drop of ${h.value} m, ${x.value} mm from the keel`,
    x: { label: 'Time', unit: 'ms' },
    y: { label: 'Pressure', unit: 'kPa' },
    series: [
      { label: 'Recorded', style: 'line', points: history.map(({ time, pressure }) => [time, pressure]) },
      {
        label: 'Wagner',
        style: 'dashed',
        points: [...times, tW.value].sort((a, b) => a - b).map((time) => [time, wagnerAt(time)]),
      },
    ],
  });
  return deviation.value;
}

export const dropTestCheck = defineCheck({
  id: 'bv-sloshing/drop-test',
  title: "Drop test against Wagner's solution",
  clause: '5.3.2.1, 6.4',
  revision: 1,
  kind: 'judging',
  input: DropTestInput,
  run(input, sheet) {
    const { clause, words } = subjects[input.subject];
    if (input.deadrise <= LEAST_DEADRISE || spreadFactor(input.deadrise) <= 1) {
      sheet.incomplete(
        `Wagner's solution serves above a deadrise of ${LEAST_DEADRISE}° (${clause}) and has no peak beyond 57.5°. This wedge has ${input.deadrise}°.`,
      );
      return;
    }
    const k = sheet.value('spreadFactor', {
      label: 'Growth of the wetted half-width, over the speed',
      symbol: 'k',
      unit: '',
      clause,
      value: spreadFactor(input.deadrise),
      working: tex`\frac{\pi}{2 * \tan(${termsOf(input).deadrise})}`,
    });
    if (new Set(input.records.map(({ dropHeight }) => dropHeight)).size < 2)
      sheet.incomplete(`Drops from more than one height are needed (${clause}).`);
    const table = sheet.table('records', { title: 'Records against Wagner', columns });
    const deviations = input.records.flatMap(
      (record) => compare(sheet, table.row(record.id), input, record, k) ?? [],
    );
    sheet.note({
      kind: 'reading',
      clause,
      text: "The note prints neither the solution nor a tolerance. Here p = ρV² [k c / √(c² − x²) − x² / (2 (c² − x²))] with c = k V t, at a steady speed. The RMS deviation is a share of Wagner's peak.",
    });
    if (deviations.length === 0) return;
    const worst = Math.max(...deviations.map(Math.abs));
    sheet.value('greatestDeviation', {
      label: 'Greatest deviation of a peak',
      unit: '%',
      clause,
      value: worst,
    });
    sheet.checklist({
      id: 'agreement',
      clause,
      question: `With peaks up to ${worst.toFixed(1)} % from Wagner's, do the histories agree well enough to accept ${words}?`,
    });
  },
});
