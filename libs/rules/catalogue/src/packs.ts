import { ccsSloshing } from '@hullmark/ccs-sloshing';
import type { Pack } from '@hullmark/checks';
import { krPumpTower } from '@hullmark/kr-pump-tower';

/** Every rule pack that Hullmark knows. */
export const packs: readonly Pack[] = [ccsSloshing, krPumpTower];
