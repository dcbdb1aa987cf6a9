import type { Stretch } from '@hullmark/numerics';
import { STRESS_FREE_TEMPERATURE } from '../stainless-steel';
import type { TankState } from './load-input';
import type { ColdTank, TowerSociety } from './society';
import type { Tube } from './tower';

/** A tube's temperatures in °C, and its free strain. */
export interface TubeClimate {
  mean: number;
  warmest: number;
  strain: number;
}

/** The liquid and the temperatures in the tank, which load cases may share. */
export interface TankCondition extends ColdTank {
  tank: TankState;
  climateOf: (tube: Tube) => TubeClimate;
}

/** The part of a tube that is no higher than `level`. */
export function stretchUnder({ from, to }: Tube, level: number | undefined): Stretch | undefined {
  if (level === undefined) return undefined;
  if (Math.max(from.z, to.z) <= level) return [0, 1];
  if (Math.min(from.z, to.z) >= level) return undefined;
  const surface = (level - from.z) / (to.z - from.z);
  return from.z < to.z ? [0, surface] : [surface, 1];
}

export const heightAlong = ({ from, to }: Tube, fraction: number): number =>
  from.z + (to.z - from.z) * fraction;

const SAMPLES = 8;

/** A straight tube's forces depend on its mean strain alone. The surface is a kink or a step, so each side is summed apart. */
function coldClimate(tube: Tube, tank: ColdTank, society: TowerSociety): TubeClimate {
  const cuts = [...new Set([0, ...(stretchUnder(tube, tank.liquidHeight) ?? []), 1])];
  let [mean, strain, start] = [0, 0, 0];
  for (const end of cuts.slice(1)) {
    const share = (end - start) / SAMPLES;
    for (let sample = 0.5; sample < SAMPLES; sample++) {
      const temperature = society.temperatureAt(heightAlong(tube, start + sample * share), tank);
      mean += share * temperature;
      strain += share * society.thermalStrain(temperature);
    }
    start = end;
  }
  const ends = [tube.from, tube.to].map(({ z }) => society.temperatureAt(z, tank));
  // Rounding must not take the mean outside Table 1.
  return { mean: Math.max(mean, Math.min(...ends)), warmest: Math.max(...ends), strain };
}

const WARM = { mean: STRESS_FREE_TEMPERATURE, warmest: STRESS_FREE_TEMPERATURE, strain: 0 };

export function tankCondition(tank: TankState, levels: ColdTank, society: TowerSociety): TankCondition {
  const known = new Map<Tube, TubeClimate>();
  const climateOf = (tube: Tube) => {
    const climate = known.get(tube) ?? (tank === 'empty-warm' ? WARM : coldClimate(tube, levels, society));
    known.set(tube, climate);
    return climate;
  };
  return { tank, ...levels, climateOf };
}
