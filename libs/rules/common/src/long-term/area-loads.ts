import type { RunContext } from '@hullmark/checks';
import { percentileInterval } from '@hullmark/numerics';
import { pressureAt, replicatedScenarios, sharesAt, type Interval, type LongTermLaw } from './long-term-law';
import { isQuiet, loadedAreasOf, ROUNDING, type LoadedArea, type Loading } from './scenario';
import type { ScenarioInput } from './scenario-input';
import { withBounds, type BoundedArea } from './sparse-bounds';

/** Pressures are at model scale. */
export interface AreaLoad extends BoundedArea {
  pressure: number;
  /** From the fitted conditions alone, without the bounds. It is 0 where they give none. */
  atLeast: number;
  /** In the order of `loadings`. */
  shares: number[];
  interval?: Interval;
  /** Why there is no interval. */
  noInterval?: string;
  curve: ({ pressure: number; exceedance: number } & Partial<Interval>)[];
}

export type AreaResult = AreaLoad | (BoundedArea & { pressure?: undefined });

const CURVE_POINTS = 40;
const BAND_STEPS = [0.2, 0.4, 0.6, 0.8, 1];
/** A curve goes on to this fraction of the design exceedance. */
export const CURVE_DEPTH = 0.01;

function curvePressures(law: LongTermLaw, loadings: Loading[], design: number, upper = 0): number[] {
  const lowest = Math.min(...loadings.map(({ threshold, location }) => threshold ?? location));
  const from = Math.min(Math.max(lowest, design / 100), design / 2);
  const to = pressureAt(law, loadings, law.designExceedance * CURVE_DEPTH) || design;
  const steps = Array.from({ length: CURVE_POINTS }, (_, step) => step / (CURVE_POINTS - 1));
  // The band goes on to where its upper edge meets the design exceedance.
  const beyond = upper > to ? BAND_STEPS.map((step) => to * (upper / to) ** step) : [];
  return [...steps.map((step) => from * (to / from) ** step), design, ...beyond].sort((a, b) => a - b);
}

function whyNoInterval({ loadings, replicates }: LoadedArea, confidence: number): string | undefined {
  // With fewer, no replicate is expected beyond either bound.
  const needed = Math.ceil(2 / (1 - confidence) - ROUNDING);
  const short = loadings.filter((_, index) => (replicates[index]?.length ?? 0) < needed).map(({ id }) => id);
  if (short.length === 0) return undefined;
  return `it needs ${needed} bootstrap replicates or more of ${short.join(', ')}`;
}

function loadOf(area: BoundedArea, law: LongTermLaw, confidence: number): AreaResult {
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
  const intervalOf = (sample: number[]): Interval | undefined => {
    if (noInterval) return undefined;
    const [lower, upper] = percentileInterval(sample, confidence);
    return { lower, upper };
  };
  const interval = intervalOf(pressures);
  const curve = curvePressures(law, loadings, pressure, interval?.upper).map((at) => ({
    pressure: at,
    exceedance: law.exceedance(loadings, at),
    ...intervalOf(scenarios.map((scenario) => law.exceedance(scenario, at))),
  }));
  const shares = sharesAt(law, loadings, pressure);
  const fitted = loadings.slice(0, loadings.length - area.bounds.length);
  const atLeast = pressureAt(law, fitted, law.designExceedance) || 0;
  return { ...area, pressure, atLeast, shares, interval, noInterval, curve };
}

export function areaLoads(input: ScenarioInput, law: LongTermLaw, context: RunContext): AreaResult[] {
  const areas = loadedAreasOf(input);
  const smallest = areas.find((area) => !isQuiet(area));
  return areas.map((measured, index, { length }) => {
    context.signal?.throwIfAborted();
    context.progress(index / length, 'Long-term pressures');
    const area = withBounds(measured, areas, law);
    // A quiet area is left out only where one that is no larger has impacts, and so bounds its load.
    if (isQuiet(area) && smallest && (smallest.size ?? 0) <= (area.size ?? 0) * (1 + ROUNDING)) return area;
    return loadOf(area, law, input.confidence);
  });
}

/** The area of the highest pressure among several. */
export interface WorstLoad extends AreaLoad {
  /** The highest of each figure on any of them: a milder area with a wider interval may set the upper bound. */
  highest: { interval?: Interval; atLeast?: number };
  /** The smallest sample that any of them rests on, where the input says. */
  fewestImpacts?: number;
}

/** Nothing, unless every area with impacts has a pressure: the highest of only some would understate the load. */
export function worstOf(areas: readonly AreaResult[]): WorstLoad | undefined {
  const loads = areas.filter((area) => area.pressure !== undefined);
  const [worst] = loads.toSorted((a, b) => b.pressure - a.pressure);
  if (!worst || areas.some(({ gaps }) => gaps.length > 0)) return undefined;
  const highestOf = (figure: (load: AreaLoad) => number | undefined) =>
    Math.max(...loads.map((load) => figure(load) ?? NaN));
  const [lower, upper] = [
    highestOf((load) => load.interval?.lower),
    highestOf((load) => load.interval?.upper),
  ];
  // A condition with no share counts too, since a tail that is fitted too light has none.
  const samples = loads.flatMap(({ loadings }) =>
    loadings.flatMap(({ impacts, probability }) => (probability > 0 ? (impacts ?? []) : [])),
  );
  return {
    ...worst,
    highest: {
      interval: Number.isNaN(upper) ? undefined : { lower, upper },
      atLeast: loads.some(({ bounds }) => bounds.length > 0) ? highestOf((load) => load.atLeast) : undefined,
    },
    fewestImpacts: samples.length > 0 ? Math.min(...samples) : undefined,
  };
}
