import { BLOCK_SAMPLES, type RecordBlock, type RecordChannel } from './record';
import type { RecordText } from './record-text';

export interface TextRow {
  line: number;
  cells: string[];
  /** In seconds, where the file gives or implies it. */
  time?: number;
}

/** Gathers the given columns of each row into blocks. */
export function* blocksOfRows(
  text: RecordText,
  rows: Iterable<TextRow>,
  columns: readonly number[],
): Generator<RecordBlock> {
  const lanes = columns.map((column) => ({ column, held: new Float64Array(BLOCK_SAMPLES) }));
  const times = new Float64Array(BLOCK_SAMPLES);
  let [count, timed] = [0, false];
  const block = () => ({
    channels: lanes.map(({ held }) => held.subarray(0, count)),
    times: timed ? times.subarray(0, count) : undefined,
    fraction: text.fraction,
  });
  for (const { line, cells, time } of rows) {
    for (const { column, held } of lanes) held[count] = text.sample(cells[column], line, column);
    timed = time !== undefined;
    times[count++] = time ?? NaN;
    if (count < BLOCK_SAMPLES) continue;
    yield block();
    count = 0;
  }
  if (count > 0) yield block();
}

/** The step that the first rows' times show. Steps far from the usual one are gaps, and are left out. */
export function stepOfRows(text: RecordText, rows: Iterable<TextRow>): RecordChannel['step'] {
  const [{ times = new Float64Array(0) } = {}] = blocksOfRows(text, rows, []);
  const steps = times.subarray(1).map((time, at) => time - (times[at] ?? NaN));
  const usual = steps.toSorted()[Math.floor(steps.length / 2)];
  if (usual === undefined) return undefined;
  if (!(usual > 0)) {
    throw text.file.refused(
      'uneven',
      'has times that do not rise from row to row. Write them with more decimals.',
    );
  }
  const even = steps.filter((step) => Math.abs(step / usual - 1) < 0.5);
  const seconds = even.reduce((total, step) => total + step, 0) / even.length;
  return { seconds: Number(seconds.toPrecision(10)), rounding: 0 };
}

export const isEmpty = (cells: readonly string[]): boolean => cells.every((cell) => cell.trim() === '');
