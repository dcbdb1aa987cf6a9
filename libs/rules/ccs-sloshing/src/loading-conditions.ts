import { notOver } from './boundary';
import { pitchPeriod, rollPeriod, type DesignerFigures, type Ship } from './ship-motion';

const { max, min } = Math;

/** A row of Table 2.2.1 with its periods: m and s. */
export interface LoadingCondition {
  draught: number;
  gyrationRadius: number;
  metacentricHeight: number;
  rollPeriod: number;
  pitchPeriod: number;
}

export const tankUses = ['cargo', 'ballast'] as const;
export type TankUse = (typeof tankUses)[number];

function condition(
  ship: Ship,
  draught: number,
  gyrationRadius: number,
  metacentricHeight: number,
  designer?: DesignerFigures,
): LoadingCondition {
  const radius = designer?.gyrationRadius ?? gyrationRadius;
  return {
    draught,
    gyrationRadius: radius,
    metacentricHeight,
    rollPeriod: designer?.rollPeriod ?? rollPeriod(radius, metacentricHeight),
    pitchPeriod: designer?.pitchPeriod ?? pitchPeriod(ship, draught),
  };
}

/** LC1, with notes 1 and 2 of Table 2.2.1. */
export function fullLoadCondition(ship: Ship): LoadingCondition {
  const { breadth: B, draught: d, fullLoad } = ship;
  const draught = max(ship.fullLoadDraught ?? d, 0.9 * d);
  return condition(ship, draught, 0.35 * B, min(fullLoad?.metacentricHeight ?? Infinity, 0.12 * B), fullLoad);
}

/** LC3, with notes 4 and 5 of Table 2.2.1. */
export function ballastCondition(ship: Ship): LoadingCondition {
  const { breadth: B, draught: d, ballast } = ship;
  const draught = ship.capBallastDraught ? min(ship.ballastDraught, 0.6 * d) : ship.ballastDraught;
  return condition(ship, draught, 0.45 * B, max(ballast?.metacentricHeight ?? 0, 0.33 * B), ballast);
}

/** LC2 for a cargo tank, LC4 for a ballast tank. Only level 3 uses them (2.5.4). */
export function partialCondition(ship: Ship, use: TankUse): LoadingCondition {
  const { breadth: B, draught: d } = ship;
  return use === 'cargo'
    ? condition(ship, 0.67 * d, 0.39 * B, 0.24 * B)
    : condition(ship, 0.6 * d, 0.4 * B, 0.25 * B);
}

/** Notes 3 and 6: another partial condition of the loading manual. The notes allow no extrapolation. */
export function interpolatedCondition(
  ship: Ship,
  use: TankUse,
  draught: number,
): LoadingCondition | undefined {
  const from = use === 'cargo' ? fullLoadCondition(ship) : ballastCondition(ship);
  const to = partialCondition(ship, use);
  const between =
    notOver(min(from.draught, to.draught), draught) && notOver(draught, max(from.draught, to.draught));
  if (!between) return undefined;
  // The cap of note 4 can put LC3 at LC4's draught; a partial condition there is LC4.
  const share = from.draught === to.draught ? 1 : (draught - from.draught) / (to.draught - from.draught);
  const interpolated = (key: keyof LoadingCondition) => from[key] + share * (to[key] - from[key]);
  return condition(ship, draught, interpolated('gyrationRadius'), interpolated('metacentricHeight'));
}
