import { formatNumber, type Part } from '@hullmark/checks';
import { runSloshing, type SloshingCase, type SloshingResult } from '@hullmark/numerics';
import type { ImpactPoint } from '../scantlings/impact-pressure';

const GREATEST_DRIFT = 0.001;

/** What a sweep keeps of a case: the histories of every gauge would be megabytes. */
export interface CasePeaks {
  /** Why its figures cannot be used. */
  fault?: string;
  /** Each gauge's. */
  peaks: ImpactPoint[];
  steps: number;
  /** In m/s. Absent without a tower. */
  towerSpeed?: number;
}

export type CaseWithFlow = CasePeaks & Pick<SloshingResult, 'time' | 'probes'>;

export function faultOf({ diverged, volumeDrift, gauges }: SloshingResult): string | undefined {
  if (diverged !== undefined) return `it diverged. ${diverged}`;
  if (!(volumeDrift <= GREATEST_DRIFT)) return `its volume changed by ${formatNumber(100 * volumeDrift)} %.`;
  return gauges.every(({ peak }) => Number.isFinite(peak))
    ? undefined
    : 'one of its pressures is not a number.';
}

export function peaksOf({ gauges }: Pick<SloshingCase, 'gauges'>, result: SloshingResult): CasePeaks {
  const speeds = result.probes.flatMap(({ across }) => across.map(Math.abs));
  return {
    fault: faultOf(result),
    peaks: gauges.map(({ at: [, height] }, index) => ({
      height,
      pressure: (result.gauges[index]?.peak ?? NaN) / 1000,
    })),
    steps: result.steps,
    towerSpeed: speeds.length > 0 ? speeds.reduce((a, b) => Math.max(a, b)) : undefined,
  };
}

export const casePeaks: Part<SloshingCase, CasePeaks> = {
  name: 'peaks',
  run: (given) => peaksOf(given, runSloshing(given)),
};

export const caseWithFlow: Part<SloshingCase, CaseWithFlow> = {
  name: 'peaks-and-flow',
  run(given) {
    const result = runSloshing(given);
    return { ...peaksOf(given, result), time: result.time, probes: result.probes };
  },
};
