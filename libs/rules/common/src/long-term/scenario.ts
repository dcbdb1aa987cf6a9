import type { DistributionName, DistributionParameters } from '@hullmark/numerics';
import { grouped } from '../lists';
import { FEWEST_FITTED } from '../short-term/sample-size';
import type { ConditionRow, ReplicateRow, ScenarioInput } from './scenario-input';

/** The impacts on one area in one condition. */
export interface Loading extends DistributionParameters {
  id: string;
  probability: number;
  /** Per full-scale hour, and above zero. */
  eventRate: number;
  distribution: DistributionName;
  threshold?: number;
  /** The size of the sample that was fitted. */
  impacts?: number;
}

/** Impacts on one area in one condition that were too few to fit. */
export interface SparseLoading {
  id: string;
  probability: number;
  eventRate: number;
  threshold: number;
  impacts: number;
  maxPressure: number;
}

export interface LoadedArea {
  name: string;
  size?: number;
  loadings: Loading[];
  /** Each loading's bootstrap replicates, in the order of `loadings`. */
  replicates: Loading[][];
  sparse: SparseLoading[];
  /** Of every condition that states one, with impacts or without: nothing is known under it. */
  thresholds: { id: string; threshold: number }[];
  /** Why the area's loads are not all known. */
  gaps: string[];
}

/** What a sum of probabilities may be out by, from rounding alone. */
export const ROUNDING = 1e-9;

/** The name of the area where the input tells none apart. */
const ONLY_AREA = 'panel';

export const areaOf = ({ area, size }: Pick<ConditionRow, 'area' | 'size'>): string =>
  area ?? (size === undefined ? ONLY_AREA : `${size} m²`);

export const placeOf = (row: ConditionRow | ReplicateRow): string => JSON.stringify([row.id, areaOf(row)]);

export const isCalmEverywhere = (row: ConditionRow): boolean =>
  row.eventRate === 0 && areaOf(row) === ONLY_AREA;

/** No impact passed the threshold there, in any condition. */
export const isQuiet = ({ loadings, sparse, gaps }: LoadedArea): boolean =>
  loadings.length + sparse.length + gaps.length === 0;

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Every probability that the input states for each condition, in the order of their names. */
export function statedProbabilities({ conditions, probabilities = [] }: ScenarioInput) {
  const listed = new Map(probabilities.map(({ id, probability }) => [id, probability]));
  return [...grouped(conditions, ({ id }) => id)]
    .sort(([a], [b]) => byName(a, b))
    .map(([id, rows]) => {
      const stated = [listed.get(id), ...rows.map(({ probability }) => probability)];
      return { id, stated: [...new Set(stated.filter((each) => each !== undefined))] };
    });
}

export const probabilitiesOf = (input: ScenarioInput): Map<string, number> =>
  new Map(statedProbabilities(input).map(({ id, stated: [probability = NaN] }) => [id, probability]));

export const pressureUnitsOf = ({ conditions, pressureUnit }: ScenarioInput): string[] => [
  ...new Set(
    [pressureUnit, ...conditions.map((row) => row.pressureUnit)].filter((unit) => unit !== undefined),
  ),
];

function loadingOf(row: ConditionRow, probability: number): Loading | undefined {
  const { id, eventRate, distribution, threshold, scale, shape, impacts } = row;
  const location = row.location ?? (distribution === 'generalized-pareto' ? threshold : undefined);
  if (distribution === undefined || location === undefined || scale === undefined || shape === undefined)
    return undefined;
  return { id, probability, eventRate, distribution, threshold, location, scale, shape, impacts };
}

function sparseOf(row: ConditionRow, probability: number): SparseLoading | undefined {
  const { id, eventRate, threshold, impacts = 0, maxPressure } = row;
  if (threshold === undefined || maxPressure === undefined || impacts < 1 || impacts >= FEWEST_FITTED)
    return undefined;
  return { id, probability, eventRate, threshold, impacts, maxPressure };
}

const replicatesOf = (loading: Loading, rows: ReplicateRow[] = []): Loading[] =>
  rows
    .toSorted((a, b) => a.replicate - b.replicate)
    .map(({ location = loading.location, scale, shape, eventRate = loading.eventRate }) => ({
      ...loading,
      location,
      scale,
      shape,
      eventRate,
    }));

/** The areas, smallest first. The order of the input's rows leaves no trace. */
export function loadedAreasOf(input: ScenarioInput): LoadedArea[] {
  const probabilities = probabilitiesOf(input);
  const calm = new Map(input.conditions.filter(isCalmEverywhere).map((row) => [row.id, row]));
  const measured = input.conditions.filter((row) => !isCalmEverywhere(row));
  const bootstrap = grouped(input.bootstrap ?? [], placeOf);
  const areas = [...grouped(measured.length > 0 ? measured : input.conditions, areaOf)].map(
    ([name, rows]) => {
      const size = rows.find((row) => row.size !== undefined)?.size;
      const area: LoadedArea = {
        name,
        size,
        loadings: [],
        replicates: [],
        sparse: [],
        thresholds: [],
        gaps: [],
      };
      const byCondition = new Map(rows.map((row) => [row.id, row]));
      for (const [id, probability] of probabilities) {
        const row = byCondition.get(id);
        const threshold = (row ?? calm.get(id))?.threshold;
        if (threshold !== undefined) area.thresholds.push({ id, threshold });
        if (row ? row.eventRate === 0 : calm.has(id)) continue;
        const loading = row && loadingOf(row, probability);
        const sparse = row && sparseOf(row, probability);
        if (loading) {
          area.loadings.push(loading);
          area.replicates.push(replicatesOf(loading, bootstrap.get(placeOf(row))));
        } else if (sparse) area.sparse.push(sparse);
        else if (row)
          area.gaps.push(
            `${id} has impacts, but lacks its distribution, location, scale or shape. Under ${FEWEST_FITTED} impacts, give impacts, maxPressure and threshold instead.`,
          );
        else area.gaps.push(`${id} has no row for it. If it met no impacts there, give an event rate of 0.`);
      }
      return area;
    },
  );
  return areas.sort((a, b) => (a.size ?? 0) - (b.size ?? 0) || byName(a.name, b.name));
}
