import { Id, Quantity, Rule, term, tex, type Working } from '@hullmark/checks';
import { GRAVITY, naturalPeriod } from './sloshing-period';

const DIMENSION = { unit: 'm', above: 0, plausible: [10, 70] } as const;
const CHAMFER = { unit: 'm', min: 0, plausible: [0, 15] } as const;

/** Inside the primary barrier. A chamfer's width is how far it stands in from the side, at the bottom or top. */
@Rule(
  'height',
  (tank: MembraneTank) => tank.lowerChamferHeight + tank.upperChamferHeight <= tank.height,
  'at least the heights of both chamfers together',
)
@Rule(
  'breadth',
  (tank: MembraneTank) => 2 * Math.max(tank.lowerChamferWidth, tank.upperChamferWidth) < tank.breadth,
  'more than twice the width of either chamfer',
)
export class MembraneTank {
  @Id({ label: 'Tank' })
  id!: string;

  @Quantity({ label: 'Length', symbol: 'l', ...DIMENSION })
  length!: number;

  @Quantity({ label: 'Breadth', symbol: 'b', ...DIMENSION })
  breadth!: number;

  @Quantity({ label: 'Height', symbol: 'H', ...DIMENSION })
  height!: number;

  @Quantity({ label: 'Lower chamfer height', ...CHAMFER })
  lowerChamferHeight!: number;

  @Quantity({ label: 'Lower chamfer width', ...CHAMFER })
  lowerChamferWidth!: number;

  @Quantity({ label: 'Upper chamfer height', ...CHAMFER })
  upperChamferHeight!: number;

  @Quantity({ label: 'Upper chamfer width', ...CHAMFER })
  upperChamferWidth!: number;
}

export const sloshingDirections = ['longitudinal', 'transverse'] as const;
export type SloshingDirection = (typeof sloshingDirections)[number];

/** The span of the free surface, in m, at a `fill` that is a fraction of the height. */
export function surfaceSpan(tank: MembraneTank, direction: SloshingDirection, fill: number): number {
  if (direction === 'longitudinal') return tank.length;
  const inset = (height: number, width: number, distance: number) =>
    distance < height ? width * (1 - distance / height) : 0;
  const lower = inset(tank.lowerChamferHeight, tank.lowerChamferWidth, fill * tank.height);
  const upper = inset(tank.upperChamferHeight, tank.upperChamferWidth, (1 - fill) * tank.height);
  return tank.breadth - 2 * Math.max(lower, upper);
}

/** The first sloshing period in s, by linear wave theory. */
export function sloshingPeriod(tank: MembraneTank, direction: SloshingDirection, fill: number): number {
  return naturalPeriod(surfaceSpan(tank, direction, fill), fill * tank.height);
}

export function sloshingPeriodWorking(
  tank: MembraneTank,
  direction: SloshingDirection,
  fill: number,
): Working {
  const [s, d] = [term('s', surfaceSpan(tank, direction, fill)), term('d', fill * tank.height)];
  return tex`\sqrt{\frac{4 \pi * ${s}}{${term('g', GRAVITY)} * \tanh(\pi * ${d}/${s})}}`;
}
