import { EXPANSION, thermalStrain } from '../stainless-steel';

/** Ch 2, 202, in °C. */
export const LIQUID_TEMPERATURE = -163;
export const DOME_TEMPERATURE = -30;

/** Heights above the tank bottom, in one unit. */
export interface Levels {
  liquidHeight: number;
  domeHeight: number;
}

/** Ch 2, 202: °C at the height z, which is no higher than the underside of the dome. */
export const temperatureAt = (z: number, { liquidHeight, domeHeight }: Levels): number =>
  z <= liquidHeight
    ? LIQUID_TEMPERATURE
    : LIQUID_TEMPERATURE +
      ((DOME_TEMPERATURE - LIQUID_TEMPERATURE) * (z - liquidHeight)) / (domeHeight - liquidHeight);

/** How far the point at the height z rises, where the tower hangs freely from the dome. */
export function freeRise(z: number, levels: Levels): number {
  const { liquidHeight, domeHeight } = levels;
  const heightPerDegree = (domeHeight - liquidHeight) / (DOME_TEMPERATURE - LIQUID_TEMPERATURE);
  const kinks = EXPANSION.filter(({ temperature }) => temperature > LIQUID_TEMPERATURE).map(
    ({ temperature }) => liquidHeight + (temperature - LIQUID_TEMPERATURE) * heightPerDegree,
  );
  const strain = (height: number) => thermalStrain(temperatureAt(height, levels));
  let [from, rise] = [z, 0];
  // Between kinks the strain is quadratic in height, so Simpson's rule is exact.
  for (const to of [
    ...[liquidHeight, ...kinks].filter((kink) => kink > z && kink < domeHeight),
    domeHeight,
  ]) {
    rise -= ((to - from) * (strain(from) + 4 * strain((from + to) / 2) + strain(to))) / 6;
    from = to;
  }
  return rise;
}
