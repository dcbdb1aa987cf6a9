import { itemAt } from './geometry';
import type { FrameModel, Stretch } from './model';
import { FrameError } from './results';

export const WHOLE: Stretch = [0, 1];
/** A stretch worked out from coordinates may overshoot its member by rounding. */
const OVERSHOOT = 1e-9;

export function stretchOn(member: string, over: Stretch | undefined): Stretch {
  if (!over) return WHOLE;
  if (!(over[0] >= -OVERSHOOT && over[0] <= over[1] && over[1] <= 1 + OVERSHOOT))
    throw new FrameError(
      `${over[0]} to ${over[1]} is no stretch of member ${member}, which runs from 0 to 1`,
    );
  return [Math.min(Math.max(over[0], 0), 1), Math.min(Math.max(over[1], 0), 1)];
}

export function requireNotNegative(what: string, values: readonly number[]): void {
  for (const value of values)
    if (!(value >= 0 && value < Infinity)) throw new FrameError(`${what} is ${value}; expected zero or more`);
}

const POSITIVE = [
  'elasticModulus',
  'shearModulus',
  'area',
  'inertiaY',
  'inertiaZ',
  'torsionConstant',
  'shearAreaY',
  'shearAreaZ',
] as const;

export function requireValid({ nodes, members, supports, links = [], masses = [] }: FrameModel): void {
  const named = (node: number): string => `node ${itemAt(nodes, node, 'node').name}`;
  if (nodes.length === 0) throw new FrameError('the frame has no nodes');
  for (const { name, at } of nodes)
    if (!at.every(Number.isFinite))
      throw new FrameError(`node ${name} is at ${at.join(', ')}; expected numbers`);
  for (const { name, section, divisions = 1 } of members) {
    for (const property of POSITIVE) {
      const value = section[property];
      if (value !== undefined && !(value > 0 && value < Infinity))
        throw new FrameError(`${property} of member ${name} is ${value}; expected more than zero`);
    }
    requireNotNegative(`the mass of member ${name}`, [section.massPerLength]);
    if (!Number.isInteger(divisions) || divisions < 1)
      throw new FrameError(`member ${name} has ${divisions} divisions; expected a whole number from 1`);
  }
  for (const { node, springs = {} } of supports)
    requireNotNegative(`a spring at ${named(node)}`, Object.values(springs));
  for (const { node, mass, inertia = [] } of masses)
    requireNotNegative(`the mass at ${named(node)}`, [mass, ...inertia]);
  for (const { leader, follower } of links)
    if (leader === follower) throw new FrameError(`${named(leader)} is linked to itself`);
}
