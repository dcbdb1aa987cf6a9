import { term, tex, type RunContext, type SheetBuilder } from '@hullmark/checks';
import { withRecord } from '@hullmark/formats';
import { pressureAgainstArea, worstHistory } from './impact-plots';
import { recordAreas, recordPulses, writePeaks } from './impact-tables';
import type { ImpactsInput } from './impacts-input';
import { recordFaults } from './record-faults';
import { scanRecord, type Scan } from './scan-record';

/** Where a guideline speaks of each stage. */
export type ImpactClauses = Record<'peaks' | 'areas' | 'scaling' | 'pulse', string>;

/** Gives the test's duration at full scale, in hours, where the scale is known. */
function recordDuration(
  { scale }: ImpactsInput,
  scan: Scan,
  clauses: ImpactClauses,
  sheet: SheetBuilder,
): number | undefined {
  const rate = sheet.value('sampleRate', {
    label: 'Sample rate',
    symbol: 'f_s',
    unit: 'Hz',
    value: scan.sampleRate,
  });
  const samples = sheet.value('samples', {
    label: 'Samples of each sensor',
    symbol: 'n',
    unit: '',
    value: scan.samples,
  });
  const seconds = sheet.value('modelDuration', {
    label: 'Duration, model',
    symbol: 'T_m',
    unit: 's',
    value: samples.value / rate.value,
    working: tex`${samples} / ${rate}`,
  });
  if (scale === undefined) {
    sheet.note({
      kind: 'information',
      text: 'No scale is given, so all results are at model scale and no duration passes to a fit.',
    });
    return undefined;
  }
  return sheet.value('duration', {
    label: 'Duration, full scale',
    symbol: 'T',
    unit: 'h',
    clause: clauses.scaling,
    value: (seconds.value * Math.sqrt(scale)) / 3600,
    working: tex`${seconds} * \sqrt{${term('\\lambda', scale)}} / 3600`,
  }).value;
}

function recordFullScale(
  input: ImpactsInput,
  scan: Scan,
  { pulse, scaling }: ImpactClauses,
  sheet: SheetBuilder,
): void {
  const { scale, riseTimeFactor, pressureFactor } = input;
  const value = riseTimeFactor ?? (scale && Math.sqrt(scale));
  if (value === undefined || !scan.worst) return;
  const working = riseTimeFactor === undefined && scale ? tex`\sqrt{${term('\\lambda', scale)}}` : undefined;
  sheet.value('riseTimeFactor', {
    label: 'Factor on rise and decay times',
    symbol: 'k_t',
    unit: '',
    clause: pulse,
    value,
    working,
  });
  recordPulses(input, scan, value, sheet);
  if (pressureFactor !== undefined) return;
  const text =
    'No law scales an impact pressure, so the pulses have no height until pressureFactor is given.';
  sheet.note({ kind: 'information', clause: scaling, text });
}

function recordReadings(
  { filter: { order, highPass, lowPass }, window }: ImpactsInput,
  clauses: ImpactClauses,
  sheet: SheetBuilder,
): void {
  const low = lowPass === undefined ? '' : ` and a low-pass at ${lowPass} Hz`;
  const readings = {
    peaks: `The filter is a Butterworth of order ${order}, a high-pass at ${highPass} Hz${low}, run forward and backward. An impact is a run of samples over the threshold with no gap longer than ${window} s.`,
    areas:
      "An area's pressure is the mean of its sensors at each instant, taken before peaks are picked. Every rectangle of sensors is an area, except a pair.",
    pulse: 'The rise time is twice the time from half the peak to the peak, and the decay time likewise.',
  };
  for (const stage of ['peaks', 'areas', 'pulse'] as const) {
    sheet.note({ kind: 'reading', clause: clauses[stage], text: readings[stage] });
  }
}

/** From a model test's pressure record to the impacts on each loaded area. */
export async function recordImpacts(
  input: ImpactsInput,
  clauses: ImpactClauses,
  sheet: SheetBuilder,
  context: RunContext,
): Promise<void> {
  const scan = await withRecord(input.record, input.record.options, (record) =>
    scanRecord(input, record, context),
  );
  const hours = recordDuration(input, scan, clauses, sheet);
  sheet.value('threshold', {
    label: 'Threshold, model',
    unit: '',
    clause: clauses.peaks,
    value: input.threshold,
  });
  if (scan.pressureUnit !== undefined)
    sheet.text('pressureUnit', { label: 'Unit of pressure', value: scan.pressureUnit });
  recordAreas(input, scan, hours, sheet);
  recordFullScale(input, scan, clauses, sheet);
  recordFaults(input, scan, sheet);
  recordReadings(input, clauses, sheet);
  writePeaks(input, scan, context);
  if (!scan.worst) return;
  sheet.value('maxPressure', {
    label: 'Greatest pressure, model',
    unit: '',
    clause: clauses.peaks,
    value: scan.worst.peak.value,
  });
  sheet.plot(pressureAgainstArea(input, scan));
  sheet.plot(worstHistory(scan, scan.worst));
}
