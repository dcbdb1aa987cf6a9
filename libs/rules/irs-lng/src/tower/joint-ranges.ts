import type { SolvedCase, TowerJoint, Tube } from '@hullmark/kr-pump-tower';
import type { Vector3 } from '@hullmark/numerics';

/** From one state of the frame to another, times `factor`. */
export interface Swing {
  from: SolvedCase;
  to: SolvedCase;
  factor: number;
}

/** The swing of the brace's force across the chord, in N, and the nominal stress ranges, in N/mm², at a joint. */
export function rangesAt({ node, brace, chords, normal, angle }: TowerJoint, { from, to, factor }: Swing) {
  const change = (tube: Tube) => {
    const at = tube.from === node ? 0 : 1;
    const [a, b] = [from.response.memberForces(tube.index, at), to.response.memberForces(tube.index, at)];
    const { area, elasticSectionModulus } = tube.section;
    const force = factor * (b.axial - a.axial);
    const bending = (about: 'momentY' | 'momentZ') =>
      (factor * (b[about] - a[about])) / elasticSectionModulus;
    return { force, axial: Math.abs(force) / area, y: bending('momentY'), z: bending('momentZ') };
  };
  const { force, axial, y, z } = change(brace);
  const [, ownY, ownZ] = to.frame.memberAxes(brace.index);
  const normalAlong = (axis: Vector3) => normal.x * axis[0] + normal.y * axis[1] + normal.z * axis[2];
  const [ny, nz] = [normalAlong(ownY), normalAlong(ownZ)];
  return {
    across: force * Math.sin((angle * Math.PI) / 180),
    axial,
    inPlane: Math.abs(y * ny + z * nz),
    outOfPlane: Math.abs(z * ny - y * nz),
    chord: Math.max(...chords.map(change).map((each) => each.axial + Math.hypot(each.y, each.z))),
  };
}
