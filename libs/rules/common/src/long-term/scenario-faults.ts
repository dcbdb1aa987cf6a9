import { formatNumber } from '@hullmark/checks';
import { grouped, sumOf } from '../lists';
import { modelScalesOf } from '../model-scale';
import {
  areaOf,
  isCalmEverywhere,
  placeOf,
  pressureUnitsOf,
  probabilitiesOf,
  ROUNDING,
  statedProbabilities,
} from './scenario';
import type { ConditionRow, ReplicateRow, ScenarioInput } from './scenario-input';

/** Says what was expected, where the input does not hold together. */
type Fault = (input: ScenarioInput) => string | undefined;

/** Probabilities printed to six places may sum to a little over one, which errs on the safe side. */
const EXCESS = 1e-6;
const ROUNDED_UP = 0.001;

const totalOf = (input: ScenarioInput): number => sumOf([...probabilitiesOf(input).values()]);

const oneProbabilityEach: Fault = (input) => {
  const odd = statedProbabilities(input).find(({ stated }) => stated.length !== 1);
  return odd && `one probability for ${odd.id}, which has ${odd.stated.join(' and ') || 'none'}`;
};

const atMostOne: Fault = (input) => {
  const total = totalOf(input);
  if (total > 1 + EXCESS) return `probabilities that sum to at most 1, not ${Number(total.toPrecision(10))}`;
  return undefined;
};

const oneRowEach: Fault = ({ conditions }) => {
  const [, twice] = [...grouped(conditions, placeOf).values()].find((rows) => rows.length > 1) ?? [];
  return twice && `one row for each condition and area, but ${twice.id} has two for ${areaOf(twice)}`;
};

const calmOrMeasured: Fault = ({ conditions }) => {
  const calm = new Set(conditions.filter(isCalmEverywhere).map(({ id }) => id));
  const both = conditions.find(({ id, eventRate }) => eventRate > 0 && calm.has(id));
  return both && `an area on each row of ${both.id}, which has impacts and also a row that says it has none`;
};

const oneSizeEach: Fault = ({ conditions }) => {
  const measured = conditions.filter((row) => !isCalmEverywhere(row));
  if (measured.every(({ size }) => size === undefined)) return undefined;
  for (const [area, rows] of grouped(measured, areaOf)) {
    const sizes = new Set(rows.flatMap(({ size }) => size ?? []));
    if (sizes.size !== 1)
      return `one size for the area ${area}, which has ${[...sizes].join(' and ') || 'none'}`;
  }
  return undefined;
};

const oneUnit: Fault = (input) => {
  const units = pressureUnitsOf(input);
  if (units.length > 1) return `one unit of pressure, not ${units.join(' and ')}`;
  if (units.length === 0 || input.pressureUnit !== undefined) return undefined;
  const silent = input.conditions.find((row) => row.eventRate > 0 && row.pressureUnit === undefined);
  return silent && `a unit of pressure for ${silent.id}, since other conditions are in ${units.join()}`;
};

const oneScale: Fault = ({ conditions }) => {
  const scales = modelScalesOf(conditions);
  return scales.length > 1 ? `models of one scale, not ${scales.join(' and ')}` : undefined;
};

const replicatesOfTheFit: Fault = ({ conditions, bootstrap = [] }) => {
  const fitted = new Map(conditions.map((row) => [placeOf(row), row.distribution]));
  const odd = bootstrap.find((row) => row.distribution && row.distribution !== fitted.get(placeOf(row)));
  return (
    odd &&
    `replicates of each condition's own distribution, but those of ${odd.id} are ${odd.distribution ?? ''}`
  );
};

/** A fit may be copied from its sheet to four figures. */
const COPIED = 1e-3;
/** Of so many replicates, some lie on either side of the fit that they resample. */
const SURROUNDING = 40;

function areOfAnotherFit(rows: ReplicateRow[], { scale, shape }: ConditionRow): boolean {
  if (scale === undefined || shape === undefined) return true;
  const differs = (stated: number | undefined, own: number) =>
    Math.abs((stated ?? own) - own) > COPIED * Math.abs(own);
  if (rows.some((row) => differs(row.fittedScale, scale) || differs(row.fittedShape, shape))) return true;
  return (
    rows.length >= SURROUNDING &&
    (rows.every((row) => row.scale > scale) || rows.every((row) => row.scale < scale))
  );
}

const ownReplicates: Fault = ({ conditions, bootstrap = [] }) => {
  const replicates = grouped(bootstrap, placeOf);
  const odd = conditions.find((row) => {
    const rows = replicates.get(placeOf(row));
    return rows && areOfAnotherFit(rows, row);
  });
  return (
    odd &&
    `replicates of each condition's own fit, but those given for ${odd.id} on ${areaOf(odd)} are of another. See that each link has the id of its own test`
  );
};

const knownReplicates: Fault = ({ conditions, bootstrap = [] }) => {
  const places = new Set(conditions.map(placeOf));
  for (const [place, rows] of grouped(bootstrap, placeOf)) {
    const words = rows.slice(0, 1).map((row) => `${row.id} on ${areaOf(row)}`);
    if (!places.has(place)) return `replicates of the conditions' rows only, and ${words.join()} is not one`;
    if (new Set(rows.map(({ replicate }) => replicate)).size < rows.length)
      return `each replicate once, but ${words.join()} repeats one`;
  }
  return undefined;
};

const withinTheRest: Fault = (input) => {
  const rest = Math.max(1 - totalOf(input), 0);
  if (input.screenedOut > rest + ROUNDED_UP + ROUNDING)
    return `at most ${formatNumber(rest)}, which is what the conditions leave`;
  return undefined;
};

export const SCENARIO_RULES = {
  conditions: [oneRowEach, oneProbabilityEach, atMostOne, calmOrMeasured, oneSizeEach, oneUnit, oneScale],
  bootstrap: [knownReplicates, replicatesOfTheFit, ownReplicates],
  screenedOut: [withinTheRest],
};

export const faultIn = (input: ScenarioInput, path: keyof typeof SCENARIO_RULES): string | undefined =>
  SCENARIO_RULES[path].map((fault) => fault(input)).find((expected) => expected !== undefined);
