import { cross, GLOBAL_AXES, minus, norm, plus, positionOf, times, toGlobal, ZERO } from './geometry';
import { loadsUpTo, type Loading } from './loading';
import type { Mesh } from './mesh';
import type { Vector3 } from './model';
import { nodeOf } from './restraints';
import type { Six, StaticResponse } from './results';

/** A sum of forces, with their moment about the origin. */
class Resultant {
  force = ZERO;
  moment = ZERO;
  /** Sums of the sizes of what was added. */
  forces = 0;
  couples = 0;

  constructor(private readonly mesh: Mesh) {}

  add(at: Vector3, force: Vector3, couple: Vector3): void {
    this.force = plus(this.force, force);
    this.moment = plus(plus(this.moment, couple), cross(at, force));
    this.forces += norm(force);
    this.couples += norm(couple);
  }

  addAt(freedom: number, value: number): this {
    if (value === 0) return this;
    const vector = times(GLOBAL_AXES[freedom % 3] ?? ZERO, value);
    if (freedom % 6 < 3) this.add(positionOf(this.mesh.model, nodeOf(freedom)), vector, ZERO);
    else this.add(ZERO, ZERO, vector);
    return this;
  }

  get six(): Six {
    return [...this.force, ...this.moment];
  }
}

/** Summed from the loads as given, not from their shares on the mesh. */
export function resultantOf(mesh: Mesh, { nodal, spans }: Loading): Resultant {
  const sum = new Resultant(mesh);
  nodal.forEach((value, freedom) => sum.addAt(freedom, value));
  mesh.beams.forEach(({ member, axes, length }, i) => {
    const loads = loadsUpTo(spans[i] ?? [], length, 1);
    const force = toGlobal(axes, loads[0], loads[1], loads[2]);
    sum.add(positionOf(mesh.model, member.to), force, toGlobal(axes, loads[3], loads[5], -loads[4]));
  });
  return sum;
}

/** `supports` are the reactions, by node's freedom. */
export function balanceOf(
  mesh: Mesh,
  loading: Loading,
  supports: ReadonlyMap<number, number>,
): StaticResponse['balance'] {
  const loads = resultantOf(mesh, loading);
  const reactions = [...supports].reduce(
    (sum, [freedom, value]) => sum.addAt(freedom, value),
    new Resultant(mesh),
  );
  const force = plus(loads.force, reactions.force);
  const moment = plus(loads.moment, reactions.moment);

  // Moments are judged about a node, so that the error does not depend on where the origin lies.
  const centre = positionOf(mesh.model, 0);
  const size = mesh.model.nodes.reduce((most, { at }) => Math.max(most, norm(minus(at, centre))), 0) || 1;
  const atWork = [loads, reactions].reduce(
    (sum, { forces, couples }) => sum + forces + couples / size,
    loading.thermalForce,
  );
  const left = Math.max(norm(force), norm(minus(moment, cross(centre, force))) / size);
  return { loads: loads.six, reactions: reactions.six, error: atWork === 0 ? 0 : left / atWork };
}
