import { COMMON_PACK, type Pack, type PackedCheck } from '@hullmark/checks';
import { packs } from './packs';

export { packs };

/** The packs that a project can be built to. */
export const guidelinePacks: readonly Pack[] = packs.filter(({ id }) => id !== COMMON_PACK);

export const findCheck = (id: string): PackedCheck | undefined =>
  packs.flatMap(({ checks }) => checks).find((check) => check.id === id);
