import type { SheetNote } from '@hullmark/checks';

/** A society's speed by wave height and heading. Heights in m, speeds in knots, headings from following seas. */
export interface SpeedTable {
  /** No speed is lost up to this height, itself included. */
  fullSpeedUpTo: number;
  /** All of the loss applies above this height. Between the two it is interpolated. */
  reducedAbove: number;
  /** The share of the speed that is kept in head and following seas. */
  headSeasShare: number;
  beamSeasSpeed: number;
  /** The quartering sector abaft the beam, in degrees. The one forward of the beam mirrors it. */
  quartering: readonly [from: number, to: number];
  reading: SheetNote;
}

/** 0° in following seas to 180° in head seas, on either side, for a convention with head seas at `headSeas`. */
export function angleFromFollowingSeas(heading: number, headSeas: number): number {
  const turned = (((heading - headSeas) % 360) + 360) % 360;
  return Math.abs(turned - 180);
}

const shareOfWay = (value: number, from: number, to: number): number =>
  value <= from ? 0 : value >= to ? 1 : (value - from) / (to - from);

/** The speed in knots of a ship that makes `fullSpeed` in calm water. `angle` is from following seas. */
export function speedInWaves(table: SpeedTable, fullSpeed: number, hs: number, angle: number): number {
  const ahead = table.headSeasShare * fullSpeed;
  const abeam = Math.min(table.beamSeasSpeed, fullSpeed);
  const reduced = ahead + (abeam - ahead) * shareOfWay(Math.min(angle, 180 - angle), ...table.quartering);
  return fullSpeed + (reduced - fullSpeed) * shareOfWay(hs, table.fullSpeedUpTo, table.reducedAbove);
}
