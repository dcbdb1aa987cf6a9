import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { fileRefused } from '@hullmark/formats';
import { sampleAbove, sampleOf, type Sample } from '@hullmark/numerics';
import { readPeakColumns } from './peak-columns';
import { distinctUnits, unitsIn, type Peak, type PeaksInput } from './short-term-input';

export interface AreaPeaks {
  area: string;
  /** m². */
  size?: number;
  /** The peaks above the threshold. */
  sample: Sample;
}

/** The name of the one area of peaks that name none. */
const ONLY_AREA = 'all';

async function peaksOf(
  input: PeaksInput,
  sheet: SheetBuilder,
): Promise<{ peaks: Peak[]; pressureUnit?: string }> {
  if (!input.peakFile) return { peaks: input.peaks ?? [], pressureUnit: unitsIn(input)[0] };
  const { name } = input.peakFile;
  const { pressures, units, account } = await readPeakColumns(input.peakFile);
  const named = distinctUnits([input.pressureUnit, ...units]);
  if (named.length > 1)
    throw fileRefused(
      name,
      'wrong-unit',
      `${name}: the peaks and the threshold need one unit, not ${named.join(' and ')}.`,
    );
  sheet.note({ kind: 'information', text: account });
  return { peaks: pressures.map((pressure) => ({ pressure })), pressureUnit: named[0] };
}

/** What rounding may do to an event rate that a person copies. */
const RATE_TOLERANCE = 0.01;

/** The threshold and the duration may be typed in, and then need not be those of the record. */
function compareWithRecord(
  { peaks = [], areas = [], threshold, duration }: PeaksInput,
  sheet: SheetBuilder,
): void {
  const picked = peaks.reduce((highest, peak) => Math.max(highest, peak.threshold ?? 0), 0);
  if (picked > threshold)
    sheet.incomplete(
      `The threshold is ${threshold}, but the peaks were picked over ${picked}. Those in between are missing, which distorts the fit.`,
    );
  const durations = areas.flatMap(({ impacts, eventRate }) =>
    impacts && eventRate ? impacts / eventRate : [],
  );
  const other = durations.find((hours) => Math.abs(hours / (duration ?? hours) - 1) > RATE_TOLERANCE);
  if (duration !== undefined && other !== undefined)
    sheet.incomplete(
      `The duration is ${formatNumber(duration)} h, but the areas' impacts and event rates are those of ${formatNumber(other)} h at full scale.`,
    );
}

/** The impacts of each area, from the smallest area up. */
export async function loadedAreasOf(
  input: PeaksInput,
  sheet: SheetBuilder,
): Promise<{ areas: AreaPeaks[]; pressureUnit?: string }> {
  const { peaks, pressureUnit } = await peaksOf(input, sheet);
  compareWithRecord(input, sheet);
  const found = new Map<string, { size?: number; pressures: number[] }>(
    input.areas?.map(({ area, size }) => [area, { size, pressures: [] }]),
  );
  for (const { area = ONLY_AREA, size, pressure } of peaks) {
    const entry = found.get(area) ?? { pressures: [] };
    entry.size ??= size;
    entry.pressures.push(pressure);
    found.set(area, entry);
  }
  for (const { area, impacts } of input.areas ?? []) {
    const given = found.get(area)?.pressures.length ?? 0;
    if (impacts !== undefined && impacts !== given)
      sheet.incomplete(`Area ${area} is listed with ${impacts} impacts, but has ${given} peaks.`);
    else if (impacts === undefined && given === 0)
      sheet.incomplete(`Area ${area} has no peaks. If it had no impact, state its impacts as 0.`);
  }
  const areas = Array.from(found, ([area, { size, pressures }]) => ({
    area,
    size,
    sample: sampleAbove(sampleOf(pressures), input.threshold),
  })).sort((a, b) => (a.size ?? 0) - (b.size ?? 0) || (a.area < b.area ? -1 : 1));

  const impacts = areas.reduce((sum, { sample }) => sum + sample.count, 0);
  if (areas.length === 0) sheet.incomplete('There are no peaks, and no areas listed as having had none.');
  else if (impacts === 0 && peaks.length > 0)
    sheet.incomplete(
      `None of the ${peaks.length} peaks is above the threshold of ${input.threshold}. Is it in their unit?`,
    );
  else if (impacts < peaks.length)
    sheet.note({
      kind: 'information',
      text: `Peaks not above the threshold are left out: ${peaks.length - impacts} of ${peaks.length}.`,
    });
  return { areas, pressureUnit };
}
