/** Many minutes of fitting in a loop that never yields, so that it is still under way whenever a test looks. */
export const longInput = {
  check: 'bv-sloshing/short-term',
  input: {
    threshold: 40,
    duration: 30,
    distribution: 'generalized-extreme-value',
    replicates: 10_000,
    testReplicates: 10_000,
    peaks: Array.from({ length: 20_000 }, (_, index) => ({
      pressure: 40 - 30 * Math.log((index + 0.5) / 20_000),
    })),
  },
};

/** Gives the run's path and its progress, once it reports some. */
export async function underWay(project, client, revision) {
  const { id } = (await project.document(revision)).revision.calculation;
  const path = `${project.path}/calculations/${id}`;
  return { path, progress: await client.until(`${path}/progress`, ({ stage }) => stage) };
}
