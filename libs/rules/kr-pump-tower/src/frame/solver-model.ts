// The solver works here in N, mm, tonnes and seconds.
import {
  FrameError,
  solveFrame,
  type Freedom,
  type FrameModel,
  type SolvedFrame,
  type Vector3,
} from '@hullmark/numerics';
import type { Vector } from '@hullmark/rules-common';
import { DENSITY, elasticModulus, POISSON_RATIO, STRESS_FREE_TEMPERATURE } from '../stainless-steel';
import type { TowerFreedom } from './model-input';
import { refusedTower } from './refusal';
import type { TankCondition } from './tank-condition';
import type { Tower, Tube } from './tower';

/** t/mm³ in one t/m³. */
export const PER_CUBIC_MM = 1e-9;

const FREEDOM: Record<TowerFreedom, Freedom> = { ux: 'x', uy: 'y', uz: 'z', rx: 'rx', ry: 'ry', rz: 'rz' };

export const triple = ({ x, y, z }: Vector, factor = 1): Vector3 => [x * factor, y * factor, z * factor];

/** t/mm, of the steel and the outfit. */
export const massPerLength = (tube: Tube): number =>
  DENSITY * PER_CUBIC_MM * tube.section.area + tube.outfitMass / 1e6;

export interface ModelOptions {
  /** Sets each tube's elastic modulus. Warm unless given. */
  condition?: TankCondition;
  /** One unless given, which is exact for statics. */
  divisionsOf?: (tube: Tube) => number;
}

/** Euler-Bernoulli beams of 304L, rigidly joined on their centre lines. */
function frameModelOf(tower: Tower, { condition, divisionsOf }: ModelOptions = {}): FrameModel {
  return {
    nodes: tower.nodes.map((node) => ({ name: node.id, at: triple(node) })),
    members: tower.tubes.map((tube) => {
      const E = elasticModulus(condition?.climateOf(tube).mean ?? STRESS_FREE_TEMPERATURE) ?? NaN;
      const { area, inertia } = tube.section;
      return {
        name: tube.id,
        from: tube.from.index,
        to: tube.to.index,
        releasesFrom: tube.pins?.from.map((freedom) => FREEDOM[freedom]),
        releasesTo: tube.pins?.to.map((freedom) => FREEDOM[freedom]),
        divisions: divisionsOf?.(tube) ?? 1,
        section: {
          elasticModulus: E,
          shearModulus: E / (2 * (1 + POISSON_RATIO)),
          area,
          inertiaY: inertia,
          inertiaZ: inertia,
          torsionConstant: 2 * inertia,
          massPerLength: massPerLength(tube),
        },
      };
    }),
    supports: tower.nodes
      .filter(({ fixed }) => fixed.length > 0)
      .map(({ index, fixed }) => ({ node: index, fixed: fixed.map((freedom) => FREEDOM[freedom]) })),
    links: tower.links.map(({ leader, follower, freedoms }) => ({
      leader: leader.index,
      follower: follower.index,
      freedoms: freedoms.map((freedom) => FREEDOM[freedom]),
    })),
    masses: tower.masses.map(({ node, mass }) => ({ node: node.index, mass: mass / 1000 })),
  };
}

/** A mechanism is refused, with the node and the direction that is free. */
export function solvedFrameOf(tower: Tower, options?: ModelOptions): SolvedFrame {
  try {
    return solveFrame(frameModelOf(tower, options));
  } catch (error) {
    throw error instanceof FrameError ? refusedTower('supports', `${error.message}.`) : error;
  }
}
