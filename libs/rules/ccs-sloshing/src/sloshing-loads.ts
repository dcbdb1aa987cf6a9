import { naturalPeriod } from '@hullmark/rules-common';
import { assessedFillings, type BarredRange } from './fillings';
import { level1Head } from './level-1-load';
import { level2Terms, type Level2Terms } from './level-2-load';
import { effectiveHeight, effectiveSpan, type EffectiveHeight, type EffectiveSpan } from './liquid-motion';
import { excessPressure, exemptionOf, type Exemption } from './load-application';
import {
  excitationOf,
  isLarge,
  isResonant,
  level2ShipPeriod,
  motionLevel,
  type Excitation,
  type Level,
} from './motion-level';
import { isUsableAngle, type Ship } from './ship-motion';
import { fullSpan, type Direction, type Tank } from './tank';

export interface SloshingCase {
  ship: Ship;
  tank: Tank;
  /** t/m³. */
  density: number;
  fillingStep?: number;
  barredFillings?: readonly BarredRange[];
}

export interface LiquidMotion {
  /** T_x or T_y, in s. */
  period: number;
  large: boolean;
  resonant: boolean;
  level: Level;
}

export interface Filling {
  /** A fraction of the tank's height. */
  fill: number;
  /** h_f, in m. */
  height: number;
  span: EffectiveSpan;
  effectiveHeight: EffectiveHeight;
  exemption?: Exemption;
  /** Absent where the effective height is not positive, so that the liquid has no period. */
  motion?: LiquidMotion;
  /** In m. Absent where the ship's angle is outside its formula. */
  level1Head?: number;
  /** Absent at level 1, and where the ship's angle is outside its formula. */
  level2?: Level2Terms;
}

/** Section 2 for one direction. `pressuresAt` envelopes it at a height. */
export interface SloshingLoads {
  direction: Direction;
  density: number;
  /** 2.5.5(1), in kN/m². */
  excessPressure: number;
  excitation: Excitation;
  fillings: Filling[];
}

function fillingOf(
  { ship, tank }: SloshingCase,
  direction: Direction,
  excitation: Excitation,
  fill: number,
): Filling {
  const { angle } = excitation;
  const height = fill * tank.height;
  const span = effectiveSpan(tank, direction, height);
  const depth = effectiveHeight(tank, direction, height);
  const filling: Filling = {
    fill,
    height,
    span,
    effectiveHeight: depth,
    exemption: exemptionOf(tank, fill, depth),
  };
  if (isUsableAngle(angle)) {
    filling.level1Head = level1Head(fullSpan(tank, direction), angle, tank.height - height);
  }
  if (depth.value <= 0) return filling;

  const period = naturalPeriod(span.value, depth.value);
  const large = isLarge(ship, direction, span.value);
  const resonant = isResonant(excitation, period);
  const level = motionLevel(large, resonant);
  filling.motion = { period, large, resonant, level };
  if (level > 1 && isUsableAngle(angle)) {
    filling.level2 = level2Terms(ship, direction, {
      span: span.value,
      fillingHeight: height,
      tankHeight: tank.height,
      tankPeriod: period,
      shipPeriod: level2ShipPeriod(excitation, period, level),
      angle,
    });
  }
  return filling;
}

export function sloshingLoads(sloshingCase: SloshingCase, direction: Direction): SloshingLoads {
  const { ship, tank, density, fillingStep, barredFillings } = sloshingCase;
  const excitation = excitationOf(ship, direction);
  return {
    direction,
    density,
    excessPressure: excessPressure(tank),
    excitation,
    fillings: assessedFillings(tank, fillingStep, barredFillings).map((fill) =>
      fillingOf(sloshingCase, direction, excitation, fill),
    ),
  };
}

/** The fillings at `level` or above, which by 3.1.5 all carry that level's load. */
export const fillingsFrom = ({ fillings }: SloshingLoads, level: Level): Filling[] =>
  fillings.filter(({ motion }) => (motion?.level ?? 1) >= level);

/** h_L2 or h_T2, in m, where the filling has one that can be used. */
export const level2HeadOf = ({ level2 }: Filling): number | undefined =>
  level2?.withinFormula ? level2.head : undefined;
