import { isRecord } from './input/values';
import { sha256 } from './sha256';

/** A pure function of plain data, which may therefore run on any thread or machine, or have run before. */
export interface Part<Input = never, Result = unknown> {
  name: string;
  run(input: Input): Result;
}

/** One call of a part. Its input and its result travel as text. */
export interface PartJob {
  /** The SHA-256 of the rest and of the check's revision. */
  key: string;
  check: string;
  revision: number;
  name: string;
  input: string;
}

/** Gives each job's result, in order, and says meanwhile how many are finished. No two jobs have the same key. */
export type PartRunner = (jobs: PartJob[], onFinished: (count: number) => void) => Promise<string[]>;

export interface PartStage {
  /** What the parts are, as in "Cases: 3 of 40". */
  label: string;
  /** The stretch of the whole run's progress that they take. */
  from?: number;
  to?: number;
}

interface CheckWithParts {
  id: string;
  revision: number;
  parts?: readonly Part[];
}

/** JSON alone would turn NaN into null, which arithmetic takes for zero. */
const written = (data: unknown): string =>
  JSON.stringify([data], (_, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value,
  );

const read = (text: string): unknown =>
  (
    JSON.parse(text, (_, value: unknown) =>
      isRecord(value) && '$number' in value ? Number(value.$number) : value,
    ) as unknown[]
  )[0];

/** Works out one job on this thread. */
export function runPart(check: CheckWithParts, { name, revision, input }: PartJob): string {
  const part = check.parts?.find((each) => each.name === name);
  if (!part || revision !== check.revision)
    throw new Error(`${check.id} at revision ${check.revision} has no part ${name} of revision ${revision}.`);
  return written(part.run(read(input) as never));
}

const oneAfterAnother =
  (check: CheckWithParts, signal?: AbortSignal): PartRunner =>
  (jobs, onFinished) =>
    Promise.resolve(
      jobs.map((job, index) => {
        signal?.throwIfAborted();
        const result = runPart(check, job);
        onFinished(index + 1);
        return result;
      }),
    );

/** `context.parts`. Results pass through text even on one thread, so the sheet cannot tell where they were made. */
export function partsFor(
  check: CheckWithParts,
  progress: (fraction: number, stage: string) => void,
  signal?: AbortSignal,
  runParts = oneAfterAnother(check, signal),
) {
  return async <Input, Result>(
    part: Part<Input, Result>,
    inputs: readonly Input[],
    { label, from = 0, to = 1 }: PartStage,
  ): Promise<Result[]> => {
    const { id, revision, parts = [] } = check;
    if (!parts.includes(part)) throw new Error(`${id} does not list ${part.name} among its parts.`);
    if (inputs.length === 0) return [];
    const jobs = await Promise.all(
      inputs.map(written).map(async (input) => {
        const job = { check: id, revision, name: part.name, input };
        return { key: await sha256(JSON.stringify(job)), ...job };
      }),
    );
    const distinct = [...new Map(jobs.map((job) => [job.key, job])).values()];
    const report = (count: number) =>
      progress(from + ((to - from) * count) / distinct.length, `${label}: ${count} of ${distinct.length}`);
    report(0);
    const results = await runParts(distinct, report);
    const byKey = new Map(distinct.map(({ key }, index) => [key, results[index]]));
    return jobs.map(({ key }) => {
      const result = byKey.get(key);
      if (result === undefined) throw new Error(`A part of ${id} came back with no result.`);
      return read(result) as Result;
    });
  };
}
