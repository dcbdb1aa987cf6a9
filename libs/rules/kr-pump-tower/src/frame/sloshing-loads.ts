import type { LineLoad, Stretch } from '@hullmark/numerics';
import {
  loadsIn,
  sloshingHistory,
  towerDirections,
  worstInstant,
  type FlowSample,
  type MorisonCoefficients,
  type TowerInFlow,
} from '@hullmark/rules-common';
import { triple } from './solver-model';
import { heightAlong } from './tank-condition';
import type { Tower, Tube } from './tower';

/** mm. The flow is taken at the middle of each rise of this much or less. */
const TALLEST_SEGMENT = 500;

/** A direction with less than this share of the flow is taken as not simulated. */
const LEAST_SHARE = 0.01;

type Segment = TowerInFlow['segments'][number];

/** The Morison load at the instant of the greatest force in one direction. */
export interface SloshingPeak {
  direction: (typeof towerDirections)[number]['name'];
  axis: 'x' | 'y';
  /** s. */
  time: number;
  /** N along `axis`, on the whole tower. */
  force: number;
  linesTimes: (factor: number) => LineLoad[];
}

function segmentsOf({ tubes }: Tower, coefficients: MorisonCoefficients) {
  const segments = new Map<Segment, { tube: Tube; over: Stretch }>();
  for (const tube of tubes) {
    const { id, diameter, length, axis } = tube;
    const count = Math.max(1, Math.ceil(Math.abs(tube.to.z - tube.from.z) / TALLEST_SEGMENT - 1e-9));
    for (let part = 0; part < count; part++) {
      const height = heightAlong(tube, (part + 0.5) / count);
      segments.set(
        {
          id,
          height,
          diameter,
          length: length / count,
          axisX: axis.x,
          axisY: axis.y,
          axisZ: axis.z,
          ...coefficients,
        },
        { tube, over: [part / count, (part + 1) / count] },
      );
    }
  }
  return segments;
}

/** Above a highest sample that is dry, all is dry. Nothing else is extrapolated. */
function withVapourAbove(flow: readonly FlowSample[], top: number): FlowSample[] {
  const highest = new Map<number, FlowSample>();
  for (const sample of flow)
    if (sample.height > (highest.get(sample.time)?.height ?? -1)) highest.set(sample.time, sample);
  const dry = [...highest.values()].filter(({ wetted, height }) => wetted === 0 && height < top);
  return [...flow, ...dry.map((sample) => ({ ...sample, height: top }))];
}

function flowsAlong(flow: readonly FlowSample[], axis: 'x' | 'y'): boolean {
  const greatest = (column: `${'velocity' | 'acceleration'}${'X' | 'Y'}`) =>
    flow.reduce((most, sample) => Math.max(most, sample.wetted * Math.abs(sample[column])), 0);
  const [own, other] = axis === 'x' ? (['X', 'Y'] as const) : (['Y', 'X'] as const);
  return (['velocity', 'acceleration'] as const).some(
    (quantity) => greatest(`${quantity}${own}`) > LEAST_SHARE * greatest(`${quantity}${other}`),
  );
}

/** The peaks of one history, and where it leaves a member without a flow. */
export function sloshingPeaks(
  tower: Tower,
  flow: readonly FlowSample[],
  density: number,
  coefficients: MorisonCoefficients,
): { peaks: SloshingPeak[]; gap: string | undefined } {
  const places = segmentsOf(tower, coefficients);
  const top = tower.nodes.reduce((highest, { z }) => Math.max(highest, z), 0);
  const inFlow = { density, segments: [...places.keys()], flow: withVapourAbove(flow, top) };
  const { instants, unreached } = sloshingHistory(inFlow);
  const peaks = towerDirections
    .filter(({ axis }) => flowsAlong(flow, axis))
    .map(({ name, axis }): SloshingPeak => {
      const { time, force, profile } = worstInstant(instants, axis);
      const loads = loadsIn(inFlow, profile).filter(({ wetted }) => wetted > 0);
      const linesTimes = (factor: number) =>
        loads.flatMap(({ segment, load }) => {
          const place = places.get(segment);
          return place ? [{ member: place.tube.index, over: place.over, start: triple(load, factor) }] : [];
        });
      return { direction: name, axis, time, force: force[axis], linesTimes };
    })
    .filter(({ force }) => force !== 0);
  const [missed] = unreached;
  const gap =
    missed &&
    `the flow at ${missed[1]} s does not reach ${missed[0].id}, at ${Math.round(missed[0].height)} mm. Give it from the foot of the tower up to a height with a wetted share of 0.`;
  return { peaks, gap };
}
