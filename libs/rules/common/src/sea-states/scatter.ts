import { Quantity, Rule } from '@hullmark/checks';
import { distinct, sumOf } from '../lists';
import { standardWaveData, type StandardScatter } from './standard-wave-data';

export const periodKinds = ['tz', 'tp', 'tm01', 't0m1'] as const;
export type PeriodKind = (typeof periodKinds)[number];

export const WAVE_HEIGHT = {
  label: 'Significant wave height',
  symbol: 'H_s',
  unit: 'm',
  above: 0,
  max: 40,
  plausible: [0.1, 20],
  aliases: ['hm0', 'waveHeight'],
} as const;
export const CLASS_PERIOD = { unit: 's', above: 0, max: 60, plausible: [1, 30], optional: true } as const;

const kindsIn = (row: ScatterRow): PeriodKind[] => periodKinds.filter((kind) => row[kind] !== undefined);

@Rule('tz', (row: ScatterRow) => kindsIn(row).length === 1, 'exactly one of tz, tp, tm01 and t0m1')
export class ScatterRow {
  @Quantity(WAVE_HEIGHT)
  hs!: number;

  @Quantity({ label: 'Zero-crossing period', symbol: 'T_z', aliases: ['t02', 'tm02'], ...CLASS_PERIOD })
  tz?: number;

  @Quantity({ label: 'Peak period', symbol: 'T_p', ...CLASS_PERIOD })
  tp?: number;

  @Quantity({ label: 'Mean period', symbol: 'T_{01}', aliases: ['t01', 't1'], ...CLASS_PERIOD })
  tm01?: number;

  @Quantity({ label: 'Energy period', symbol: 'T_{0,-1}', aliases: ['te', 'tm10'], ...CLASS_PERIOD })
  t0m1?: number;

  @Quantity({
    label: 'Occurrences',
    description: 'Counts, hours, per cent or fractions: they are divided by their sum.',
    aliases: ['count', 'probability', 'occurrence'],
    unit: '',
    min: 0,
  })
  occurrences!: number;
}

export interface ScatterCell {
  hs: number;
  period: number;
  probability: number;
}

export interface Scatter {
  periodKind: PeriodKind;
  /** The sum of the occurrences as given. */
  total: number;
  /** The middle of each class of height, rising, whether or not it occurs. */
  heights: number[];
  /** Those that occur, by period and then height. */
  cells: ScatterCell[];
}

export const standardRows = (name: StandardScatter, periodKind: PeriodKind): ScatterRow[] => {
  const { lines, firstPeriod } = standardWaveData[name];
  return lines.flatMap((line, height) =>
    line.split(' ').map((count, period) => ({
      hs: height + 0.5,
      [periodKind]: firstPeriod + period,
      occurrences: Number(count),
    })),
  );
};

/** What a site's rows should have been, or nothing where they are sound. */
export function scatterFault(rows: readonly ScatterRow[]): string | undefined {
  const kinds = new Set(rows.flatMap(kindsIn));
  if (kinds.size > 1) return `one kind of period throughout, but it has ${[...kinds].join(' and ')}`;
  if (!rows.some(({ occurrences }) => occurrences > 0)) return 'at least one sea state that occurs';
  const seen = new Set<string>();
  for (const { hs, tz, tp, tm01, t0m1 } of rows) {
    const cell = `${hs} m and ${String(tz ?? tp ?? tm01 ?? t0m1)} s`;
    if (seen.has(cell)) return `each sea state once, but ${cell} is there twice`;
    seen.add(cell);
  }
  return undefined;
}

export function scatterOf(rows: readonly ScatterRow[]): Scatter {
  const [periodKind = 'tz'] = rows.flatMap(kindsIn);
  const counted = rows
    .filter(({ occurrences }) => occurrences > 0)
    .map((row) => ({ hs: row.hs, period: row[periodKind] ?? NaN, count: row.occurrences }))
    .sort((a, b) => a.period - b.period || a.hs - b.hs);
  const total = sumOf(counted.map(({ count }) => count));
  return {
    periodKind,
    total,
    heights: distinct(rows.map(({ hs }) => hs)),
    cells: counted.map(({ hs, period, count }) => ({ hs, period, probability: count / total })),
  };
}
