import { axesOf, minus, norm, positionOf, type Axes } from './geometry';
import { FREEDOMS, type FrameMember, type FrameModel, type Stretch, type Vector3 } from './model';
import { FrameError } from './results';

/** A member, ready to be assembled. An element's twelve freedoms are six at each end, in the member's axes. */
export interface Beam {
  member: FrameMember;
  origin: Vector3;
  axes: Axes;
  length: number;
  divisions: number;
  /** Shear over bending flexibility of an element, 12·EI/(G·As·h²), for deflection along y and z. */
  shearY: number;
  shearZ: number;
  /** Of the member's twelve end freedoms. */
  released: readonly boolean[];
}

/** An element's freedoms that move it along x, along y, along z and in twist. The four do not couple. */
export const FAMILIES = [
  [0, 6],
  [1, 5, 7, 11],
  [2, 4, 8, 10],
  [3, 9],
] as const;
/** The family of each of the twelve. */
export const FAMILY_OF = [0, 1, 2, 3, 2, 1, 0, 1, 2, 3, 2, 1] as const;

/** Gauss's four points on 0 to 1, exact for the product of two cubics. */
export const GAUSS = [-1, 1].flatMap((side) =>
  [-1, 1].map((pair) => ({
    at: (1 + side * Math.sqrt((3 + 2 * pair * Math.sqrt(6 / 5)) / 7)) / 2,
    weight: (18 - pair * Math.sqrt(30)) / 72,
  })),
);

export function beamOf(model: FrameModel, member: FrameMember): Beam {
  const { name, section, divisions = 1 } = member;
  const origin = positionOf(model, member.from);
  const span = minus(positionOf(model, member.to), origin);
  const length = norm(span);
  if (!(length > 0)) throw new FrameError(`member ${name} has no length`);
  const flexibility = (inertia: number, area = Infinity): number =>
    (12 * section.elasticModulus * inertia) / (section.shearModulus * area * (length / divisions) ** 2);
  return {
    member,
    origin,
    axes: axesOf(member, span),
    length,
    divisions,
    shearY: flexibility(section.inertiaZ, section.shearAreaY),
    shearZ: flexibility(section.inertiaY, section.shearAreaZ),
    released: releasesOf(member),
  };
}

function releasesOf({ name, releasesFrom, releasesTo }: FrameMember): boolean[] {
  const released = [releasesFrom, releasesTo].flatMap((end) =>
    FREEDOMS.map((each) => end?.includes(each) ?? false),
  );
  // Between two ball joints a member could spin. Held at one end, it still passes no torque.
  if (released[9]) released[3] = false;
  for (const along of [0, 1, 2] as const)
    if ((released[along] && released[along + 6]) || FAMILIES[along].filter((i) => released[i]).length > 2)
      throw new FrameError(
        `the releases of member ${name} leave it free to move along its own ${FREEDOMS[along]}`,
      );
  return released;
}

/** 12 × 12, by rows. */
export function elementStiffness({
  member: { section },
  length,
  divisions,
  shearY,
  shearZ,
}: Beam): Float64Array {
  const h = length / divisions;
  const matrix = new Float64Array(144);
  const place = (family: readonly number[], factor: number, block: readonly number[]): void => {
    let entry = 0;
    for (const i of family) for (const j of family) matrix[12 * i + j] = factor * (block[entry++] ?? 0);
  };
  const bend = (family: readonly number[], inertia: number, shear: number, c: number): void => {
    const near = (4 + shear) * h * h;
    const far = (2 - shear) * h * h;
    const factor = (section.elasticModulus * inertia) / ((1 + shear) * h ** 3);
    place(family, factor, [12, c, -12, c, c, near, -c, far, -12, -c, 12, -c, c, far, -c, near]);
  };
  place(FAMILIES[0], (section.elasticModulus * section.area) / h, [1, -1, -1, 1]);
  bend(FAMILIES[1], section.inertiaZ, shearY, 6 * h);
  bend(FAMILIES[2], section.inertiaY, shearZ, -6 * h);
  place(FAMILIES[3], (section.shearModulus * section.torsionConstant) / h, [1, -1, -1, 1]);
  return matrix;
}

/**
 * Writes how far each freedom moves the point at the fraction `t` of an element, in its family's
 * direction. These are the beam's exact unloaded shapes, so loads shared by them give exact end values.
 */
export function writeShapes(beam: Beam, t: number, shapes: Float64Array): void {
  const h = beam.length / beam.divisions;
  const arch = t * (1 - t);
  const step = t * t * (3 - 2 * t);
  const { shearY, shearZ } = beam;
  shapes[0] = shapes[3] = 1 - t;
  shapes[6] = shapes[9] = t;
  shapes[7] = (step + shearY * t) / (1 + shearY);
  shapes[1] = 1 - shapes[7];
  shapes[5] = (h * arch * (1 - t + shearY / 2)) / (1 + shearY);
  shapes[11] = (-h * arch * (t + shearY / 2)) / (1 + shearY);
  shapes[8] = (step + shearZ * t) / (1 + shearZ);
  shapes[2] = 1 - shapes[8];
  shapes[4] = (-h * arch * (1 - t + shearZ / 2)) / (1 + shearZ);
  shapes[10] = (h * arch * (t + shearZ / 2)) / (1 + shearZ);
}

/** Visits the part of each element that lies in a stretch, as fractions of that element. */
export function forEachElement(
  { divisions }: Beam,
  over: Stretch,
  visit: (element: number, from: number, to: number) => void,
): void {
  const from = over[0] * divisions;
  const to = over[1] * divisions;
  for (let element = Math.floor(from); element < to; element++)
    visit(element, Math.max(from - element, 0), Math.min(to - element, 1));
}
