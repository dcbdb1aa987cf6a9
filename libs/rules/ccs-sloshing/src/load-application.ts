import { notOver } from './boundary';
import type { EffectiveHeight } from './liquid-motion';
import { hasInternalMembers, type Tank } from './tank';

/** (2) waives the whole assessment; (3) and (4) waive level 3 and stop level 2 at the bulkhead's top edge. */
export type Exemption = '2.5.5(2)' | '2.5.5(3)' | '2.5.5(4)';

/** 2.5.5(1): what the tank's design pressure adds to levels 1 and 2, in kN/m². */
export const excessPressure = ({ designPressure = 0 }: Tank): number => Math.max(designPressure - 25, 0);

/** 2.5.5(2) to (4): the widest exemption that a filling has. */
export function exemptionOf(tank: Tank, fill: number, height: EffectiveHeight): Exemption | undefined {
  if (!hasInternalMembers(tank)) return fill <= 0.1 ? '2.5.5(4)' : undefined;
  if (notOver(fill * tank.height, height.bottom.height) || height.value <= 0) return '2.5.5(2)';
  return fill <= 0.2 ? '2.5.5(3)' : undefined;
}
