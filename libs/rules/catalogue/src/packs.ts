import { bvSloshing } from '@hullmark/bv-sloshing';
import { ccsSloshing } from '@hullmark/ccs-sloshing';
import type { Pack } from '@hullmark/checks';
import { irsLng } from '@hullmark/irs-lng';
import { krPumpTower } from '@hullmark/kr-pump-tower';
import { krTypeC } from '@hullmark/kr-type-c';
import { common } from '@hullmark/rules-common';

/** Every rule pack that Hullmark knows. */
export const packs: readonly Pack[] = [bvSloshing, ccsSloshing, irsLng, krPumpTower, krTypeC, common];
