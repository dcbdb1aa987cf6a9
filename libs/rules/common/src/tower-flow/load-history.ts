import { morisonLoad, type MorisonCoefficients } from './morison';
import { axisOf, type FlowSample, type TowerSegment } from './flow-input';
import { normalPart, scaled, sum, type Vector } from '../vector';

export type LoadedSegment = TowerSegment & MorisonCoefficients;

export const withCoefficients = (segment: TowerSegment, coefficients: MorisonCoefficients): LoadedSegment =>
  Object.assign({}, segment, coefficients);

export interface TowerInFlow {
  density: number;
  segments: LoadedSegment[];
  flow: FlowSample[];
}

export interface SegmentLoad {
  segment: LoadedSegment;
  wetted: number;
  /** Normal to the segment. */
  velocity: Vector;
  acceleration: Vector;
  /** N/mm. */
  load: Vector;
}

export interface Instant {
  time: number;
  /** From the lowest up. */
  profile: FlowSample[];
  /** N, on the whole tower. */
  force: Vector;
}

const velocityOf = (at: FlowSample): Vector => ({ x: at.velocityX, y: at.velocityY, z: at.velocityZ });
const accelerationOf = (at: FlowSample): Vector => ({
  x: at.accelerationX,
  y: at.accelerationY,
  z: at.accelerationZ,
});

const between = (a: Vector, b: Vector, share: number): Vector => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
  z: a.z + (b.z - a.z) * share,
});

/** Undefined where the profile does not reach the segment's height: the flow is never extrapolated. */
function loadOn(segment: LoadedSegment, profile: FlowSample[], density: number): SegmentLoad | undefined {
  const index = profile.findIndex(({ height }) => height >= segment.height);
  const above = profile[index];
  const below = above?.height === segment.height ? above : profile[index - 1];
  if (!above || !below) return undefined;
  const rise = above === below ? 0 : (segment.height - below.height) / (above.height - below.height);
  const wetted = below.wetted + (above.wetted - below.wetted) * rise;
  // Weighted by wetness, so that still vapour does not slow the liquid next to the surface.
  const weight = wetted > 0 ? (above.wetted * rise) / wetted : rise;
  const direction = axisOf(segment);
  const velocity = normalPart(between(velocityOf(below), velocityOf(above), weight), direction);
  const acceleration = normalPart(between(accelerationOf(below), accelerationOf(above), weight), direction);
  const load = scaled(morisonLoad(segment, density, segment.diameter / 1000, velocity, acceleration), wetted);
  return { segment, wetted, velocity, acceleration, load };
}

export const loadsIn = ({ segments, density }: TowerInFlow, profile: FlowSample[]): SegmentLoad[] =>
  segments.flatMap((segment) => loadOn(segment, profile, density) ?? []);

/** The force at each instant in order of time, and the first time at which each segment has no flow. */
export function sloshingHistory(input: TowerInFlow) {
  const profiles = new Map<number, FlowSample[]>();
  for (const sample of [...input.flow].sort((a, b) => a.time - b.time || a.height - b.height)) {
    const profile = profiles.get(sample.time) ?? [];
    profiles.set(sample.time, profile);
    profile.push(sample);
  }
  const unreached = new Map<LoadedSegment, number>();
  const instants = [...profiles].map(([time, profile]): Instant => {
    const loads = loadsIn(input, profile);
    const reached = new Set(loads.map(({ segment }) => segment));
    for (const segment of input.segments) {
      if (!reached.has(segment) && !unreached.has(segment)) unreached.set(segment, time);
    }
    return { time, profile, force: sum(loads.map(({ load, segment }) => scaled(load, segment.length))) };
  });
  return { instants, unreached };
}

/** The earliest instant with the greatest force, of either sign, along `axis`. */
export const worstInstant = (instants: Instant[], axis: keyof Vector): Instant =>
  instants.reduce((worst, each) => (Math.abs(each.force[axis]) > Math.abs(worst.force[axis]) ? each : worst));
