/** What Hullmark does about one numbered clause of a guideline, or one table that stands for itself. */
export type ClauseCoverage = {
  /** As the guideline numbers it. */
  clause: string;
  /** A few words of our own. */
  topic: string;
  /** What is left out, or why. */
  remark?: string;
} & (
  | { as: 'check' | 'checklist'; /** Check ids. */ by: readonly string[] }
  | { as: 'requirement'; /** Requirement ids. */ by: readonly string[] }
  | { as: 'descriptive' | 'not-covered' }
);

const handled =
  (as: 'check' | 'checklist' | 'requirement') =>
  (clause: string, topic: string, by: string | readonly string[], remark?: string): ClauseCoverage => ({
    clause,
    topic,
    as,
    by: [by].flat(),
    remark,
  });

const unhandled =
  (as: 'descriptive' | 'not-covered') =>
  (clause: string, topic: string, remark?: string): ClauseCoverage => ({ clause, topic, as, remark });

/** One line a clause: `covered.check('2.4.2', 'Corrosion addition', 'irs-lng/corrosion')`. */
export const covered = {
  check: handled('check'),
  checklist: handled('checklist'),
  requirement: handled('requirement'),
  descriptive: unhandled('descriptive'),
  not: unhandled('not-covered'),
};
