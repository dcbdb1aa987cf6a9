import { SymmetricMatrix } from '../sparse/symmetric-matrix';
import { FAMILIES, forEachElement, GAUSS, writeShapes, type Beam } from './beam';
import { itemAt, ZERO } from './geometry';
import { addElement, type Mesh } from './mesh';
import type { LineMass, Stretch } from './model';
import { requireNotNegative, stretchOn, WHOLE } from './validity';

/** Along a member's own x, y and z, and in twist. */
export type Four = readonly [number, number, number, number];

export interface SpanMass {
  member: number;
  over: Stretch;
  perLength: Four;
}

/** The members' own masses and those added. A section has inertia in twist, but not in bending. */
export function spanMassesOf({ model: { members } }: Mesh, added: readonly LineMass[] = []): SpanMass[] {
  const own = members.map(
    ({ section: { massPerLength: mass, inertiaY, inertiaZ, area } }, member): SpanMass => ({
      member,
      over: WHOLE,
      perLength: [mass, mass, mass, (mass * (inertiaY + inertiaZ)) / area],
    }),
  );
  return own.concat(
    added.map(({ member, across, along = 0, over }) => {
      const { name } = itemAt(members, member, 'member');
      requireNotNegative(`a mass added to member ${name}`, [across, along]);
      return { member, over: stretchOn(name, over), perLength: [along, across, across, 0] };
    }),
  );
}

/** Visits each freedom of each point mass. */
export function forEachPointMass({ model }: Mesh, visit: (freedom: number, mass: number) => void): void {
  for (const { node, mass, inertia = ZERO } of model.masses ?? [])
    [mass, mass, mass, ...inertia].forEach((value, place) => {
      visit(6 * node + place, value);
    });
}

function elementMass(beam: Beam, perLength: Four, from: number, to: number): Float64Array {
  const block = new Float64Array(144);
  const shapes = new Float64Array(12);
  for (const { at, weight } of GAUSS) {
    writeShapes(beam, from + at * (to - from), shapes);
    const length = (weight * (to - from) * beam.length) / beam.divisions;
    FAMILIES.forEach((family, direction) => {
      const mass = length * (perLength[direction] ?? 0);
      for (const i of family)
        for (const j of family)
          block[12 * i + j] = (block[12 * i + j] ?? 0) + mass * (shapes[i] ?? 0) * (shapes[j] ?? 0);
    });
  }
  return block;
}

/** The consistent mass matrix. */
export function massOf(mesh: Mesh, masses: readonly SpanMass[]): SymmetricMatrix {
  const matrix = new SymmetricMatrix(mesh.pattern);
  for (const { member, over, perLength } of masses) {
    const beam = itemAt(mesh.beams, member, 'member');
    let whole: Float64Array | undefined;
    forEachElement(beam, over, (element, from, to) => {
      const block =
        to - from === 1
          ? (whole ??= elementMass(beam, perLength, 0, 1))
          : elementMass(beam, perLength, from, to);
      addElement(matrix, beam, element, block);
    });
  }
  forEachPointMass(mesh, (freedom, mass) => {
    matrix.addProduct(mesh.motionOf(freedom), mesh.motionOf(freedom), mass);
  });
  return matrix;
}
