import type { RunContext } from '@hullmark/checks';
import {
  percentileInterval,
  pressureAt,
  replicatedScenarios,
  sharesAt,
  type Interval,
  type LongTermLaw,
} from './long-term-law';
import { isQuiet, loadedAreasOf, ROUNDING, type LoadedArea, type Loading } from './scenario';
import type { ScenarioInput } from './scenario-input';

/** Pressures are at model scale. */
export interface AreaLoad extends LoadedArea {
  pressure: number;
  /** In the order of `loadings`. */
  shares: number[];
  interval?: Interval;
  /** Why there is no interval. */
  noInterval?: string;
  curve: ({ pressure: number; exceedance: number } & Partial<Interval>)[];
}

export type AreaResult = AreaLoad | (LoadedArea & { pressure?: undefined });

const CURVE_POINTS = 40;
/** A curve goes on to this fraction of the design exceedance. */
export const CURVE_DEPTH = 0.01;

function curvePressures(law: LongTermLaw, loadings: Loading[], design: number): number[] {
  const lowest = Math.min(...loadings.map(({ threshold, location }) => threshold ?? location));
  const from = Math.min(Math.max(lowest, design / 100), design / 2);
  const to = pressureAt(law, loadings, law.designExceedance * CURVE_DEPTH) || design;
  const steps = Array.from({ length: CURVE_POINTS }, (_, step) => step / (CURVE_POINTS - 1));
  return [...steps.map((step) => from * (to / from) ** step), design].sort((a, b) => a - b);
}

function whyNoInterval({ loadings, replicates }: LoadedArea, confidence: number): string | undefined {
  // With fewer, no replicate is expected beyond either bound.
  const needed = Math.ceil(2 / (1 - confidence) - ROUNDING);
  const short = loadings.filter((_, index) => (replicates[index]?.length ?? 0) < needed).map(({ id }) => id);
  if (short.length === 0) return undefined;
  return `it needs ${needed} bootstrap replicates or more of ${short.join(', ')}`;
}

function loadOf(area: LoadedArea, law: LongTermLaw, confidence: number): AreaResult {
  const { loadings } = area;
  if (area.gaps.length > 0) return area;
  const pressure = pressureAt(law, loadings, law.designExceedance);
  if (Number.isNaN(pressure)) {
    const gap =
      law.exceedance(loadings, 0) > law.designExceedance
        ? 'A fitted tail is so heavy that the pressure has no finite figure.'
        : 'Impacts are rarer than the design probability, so the pressure lies under the threshold, where nothing is known.';
    return { ...area, gaps: [gap] };
  }
  let noInterval = whyNoInterval(area, confidence);
  const scenarios = noInterval ? [] : replicatedScenarios(area);
  const pressures = scenarios.map((scenario) => pressureAt(law, scenario, law.designExceedance));
  if (pressures.some(Number.isNaN)) noInterval = 'some of its replicates give no pressure';
  const intervalOf = (sample: number[]) => (noInterval ? undefined : percentileInterval(sample, confidence));
  const curve = curvePressures(law, loadings, pressure).map((at) => ({
    pressure: at,
    exceedance: law.exceedance(loadings, at),
    ...intervalOf(scenarios.map((scenario) => law.exceedance(scenario, at))),
  }));
  const shares = sharesAt(law, loadings, pressure);
  return { ...area, pressure, shares, interval: intervalOf(pressures), noInterval, curve };
}

export function areaLoads(input: ScenarioInput, law: LongTermLaw, context: RunContext): AreaResult[] {
  const areas = loadedAreasOf(input);
  const smallest = areas.find((area) => !isQuiet(area));
  return areas.map((area, index, { length }) => {
    context.signal?.throwIfAborted();
    context.progress(index / length, 'Long-term pressures');
    // A quiet area is left out only where one that is no larger has impacts, and so bounds its load.
    if (isQuiet(area) && smallest && (smallest.size ?? 0) <= (area.size ?? 0) * (1 + ROUNDING)) return area;
    return loadOf(area, law, input.confidence);
  });
}

/** Nothing, unless every area with impacts has a pressure: the highest of only some would understate the load. */
export function worstOf(areas: readonly AreaResult[]): AreaLoad | undefined {
  const loads = areas.filter((area) => area.pressure !== undefined);
  if (areas.some(({ gaps }) => gaps.length > 0)) return undefined;
  return loads.toSorted((a, b) => b.pressure - a.pressure)[0];
}
