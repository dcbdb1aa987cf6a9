/** The pack of standards that every guideline cites. No project lists it, and every project may use it. */
export const COMMON_PACK = 'common';

/** The ids of the packs whose checks a project with these rule packs may submit. */
export const usablePackIds = (rulePacks: readonly { id: string }[]): string[] => [
  ...rulePacks.map(({ id }) => id),
  COMMON_PACK,
];
