import type { Pack, PackedCheck } from '@hullmark/checks';
import { packs } from './packs';

export { packs };

export const findPack = (id: string): Pack | undefined => packs.find((pack) => pack.id === id);

export const findCheck = (id: string): PackedCheck | undefined =>
  packs.flatMap(({ checks }) => checks).find((check) => check.id === id);
