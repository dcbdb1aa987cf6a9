import { ccsSloshing } from '@hullmark/ccs-sloshing';
import type { Pack } from '@hullmark/checks';

/** Every rule pack that Hullmark knows. */
export const packs: readonly Pack[] = [ccsSloshing];
