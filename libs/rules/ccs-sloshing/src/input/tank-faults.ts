import { formatNumber } from '@hullmark/checks';
import { notOver } from '../boundary';
import { obstacles, openAreaBelow, openingsOf } from '../liquid-motion';
import { breadthAt, hasInternalMembers, sectionAreaBelow, type InternalMember, type Tank } from '../tank';

/** Gives what was expected of a tank that cannot be built as described, and nothing for one that can. */
export type TankFault = (tank: Tank) => string | undefined;

export const chamfersOverlap: TankFault = ({ lowerChamfer, upperChamfer, height }) =>
  notOver((lowerChamfer?.height ?? 0) + (upperChamfer?.height ?? 0), height)
    ? undefined
    : "at least the two chamfers' heights together";

export const chamfersCross: TankFault = (tank) => {
  const taken = tank.breadth - Math.min(breadthAt(tank, 0), breadthAt(tank, tank.height));
  return notOver(taken, tank.breadth)
    ? undefined
    : `at least the ${formatNumber(taken)} m that the chamfers take`;
};

export const containmentMisfit: TankFault = (tank) => {
  const { containmentThickness: lining = 0, length, height } = tank;
  if (lining === 0) return undefined;
  if (hasInternalMembers(tank)) return 'nothing: 2.4.1(3) deducts it only in a tank without internal members';
  // The lowest and highest fillings of 1.2.3 must lie inside the lining.
  const fits =
    lining < 0.05 * height &&
    2 * lining < length &&
    [0.05, 0.95].every((fill) => breadthAt(tank, fill * height, lining) > 0);
  return fits ? undefined : 'a thickness in m that leaves liquid at every filling from 5 to 95 %';
};

export const memberMisfit: TankFault = (tank) => {
  for (const member of tank.members ?? []) {
    const { name, openingRatio, lowestOpening = 0 } = member;
    if (openingsOf(tank, member).length > 0 === (openingRatio !== undefined)) {
      return `either an openingRatio or rows in openings for "${name}", and not both`;
    }
    if (lowestOpening >= tank.height) return `the lowest opening of "${name}" to be below the tank's top`;
  }
  return undefined;
};

/** The lowest height found at which a member has more opening than section. */
function overOpenAt(tank: Tank, member: InternalMember): number | undefined {
  const { wash, web } = obstacles.longitudinal;
  const direction = member.kind === wash || member.kind === web ? 'longitudinal' : 'transverse';
  const openings = openingsOf(tank, member);
  const hundredths = Array.from({ length: 100 }, (_, index) => ((index + 1) * tank.height) / 100);
  return [...openings.map(({ top }) => top), ...hundredths]
    .sort((a, b) => a - b)
    .find((z) => openAreaBelow(openings, z) > sectionAreaBelow(tank, direction, z) * (1 + 1e-9));
}

export const openingMisfit: TankFault = (tank) => {
  const { members = [], openings = [] } = tank;
  for (const [index, { member, top }] of openings.entries()) {
    if (!members.some(({ name }) => name === member)) {
      return `row ${index + 1} to name one of the members, which "${member}" is not`;
    }
    if (top > tank.height)
      return `row ${index + 1} to end within the tank's ${tank.height} m, not at ${top} m`;
  }
  for (const member of members) {
    const z = overOpenAt(tank, member);
    if (z !== undefined) {
      return `no more open area than the tank's section has, which "${member.name}" exceeds below ${formatNumber(z)} m`;
    }
  }
  return undefined;
};
