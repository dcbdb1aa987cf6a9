import { notOver } from './boundary';
import { level1Pressure } from './level-1-load';
import { dynamicPressure, level2Pressure } from './level-2-load';
import { fillingsFrom, level2HeadOf, type Filling, type SloshingLoads } from './sloshing-loads';

/** The greatest pressure over the fillings, in kN/m². One filling without a load leaves the greatest unknown. */
export type Envelope =
  | { status: 'found'; pressure: number; head: number; governing: Filling }
  | { status: 'not-required' }
  | { status: 'outside-formula'; fills: number[] };

export interface Pressures {
  /** p_1, with the excess design pressure of 2.5.5(1). */
  level1: Envelope;
  /** p_2, with the excess design pressure of 2.5.5(1). */
  level2: Envelope;
  /** p_s alone, for members with liquid on both sides (3.3.3 and 3.3.4). */
  dynamic: Envelope;
}

function envelope(
  fillings: Filling[],
  headOf: (filling: Filling) => number | undefined,
  pressureOf: (fillingHeight: number, head: number) => number,
): Envelope {
  const fills = fillings.filter((filling) => headOf(filling) === undefined).map(({ fill }) => fill);
  if (fills.length > 0) return { status: 'outside-formula', fills };

  let greatest: Envelope = { status: 'not-required' };
  for (const governing of fillings) {
    const head = headOf(governing) ?? NaN;
    const pressure = pressureOf(governing.height, head);
    // Fillings tie where the head reaches the tank's top, and at the least pressure: the lowest is named.
    if (greatest.status === 'found' && notOver(pressure, greatest.pressure)) continue;
    greatest = { status: 'found', pressure, head, governing };
  }
  return greatest;
}

/** 2.5.1 to 2.5.3 at `z` m above the tank's bottom. No exemption of 2.5.5 is taken off. */
export function pressuresAt(loads: SloshingLoads, z: number): Pressures {
  const { density, excessPressure } = loads;
  const level2Fillings = fillingsFrom(loads, 2);
  return {
    level1: envelope(
      loads.fillings,
      ({ level1Head }) => level1Head,
      (height, head) => level1Pressure(density, height, head, z) + excessPressure,
    ),
    level2: envelope(
      level2Fillings,
      level2HeadOf,
      (height, head) => level2Pressure(density, height, head, z) + excessPressure,
    ),
    dynamic: envelope(level2Fillings, level2HeadOf, (_, head) => dynamicPressure(density, head)),
  };
}
