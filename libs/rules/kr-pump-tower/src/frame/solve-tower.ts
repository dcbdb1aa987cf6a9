import type { SolvedFrame, StaticResponse } from '@hullmark/numerics';
import type { TowerCase } from './load-cases';
import { solvedFrameOf } from './solver-model';
import type { TankCondition } from './tank-condition';
import type { Tower, Tube } from './tower';
import type { WholeMember } from './whole-members';

export interface SolvedCase extends TowerCase {
  frame: SolvedFrame;
  response: StaticResponse;
}

/** The elastic modulus follows the temperature, so the stiffness is factorised once for each condition of the tank. */
export function solveCases(tower: Tower, cases: readonly TowerCase[]): SolvedCase[] {
  const frames = new Map<TankCondition, SolvedFrame>();
  return cases.map((towerCase) => {
    const { condition, loads } = towerCase;
    const frame = frames.get(condition) ?? solvedFrameOf(tower, { condition });
    frames.set(condition, frame);
    return { ...towerCase, frame, response: frame.statics(loads) };
  });
}

/** Shares a whole member's elements among the tubes that it is made of. */
export const divisionsFor =
  (wholeOf: (tube: Tube) => WholeMember, elementsPerMember: number) =>
  (tube: Tube): number =>
    Math.max(1, Math.ceil((elementsPerMember * tube.length) / wholeOf(tube).span - 1e-9));
