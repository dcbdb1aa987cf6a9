import type { Dialect } from '../dialect';
import { MOST_CHANNELS, type SampledRecord } from './record';
import type { RecordText } from './record-text';
import { blocksOfRows, isEmpty, stepOfRows, type TextRow } from './text-rows';

export const LVM_MAGIC = 'LabVIEW Measurement';
const HEADINGS = 'X_Value';
const KEYS = ['Samples', 'Y_Unit_Label', 'X0', 'Delta_X', HEADINGS];
/** LabVIEW may write a step to six decimals. */
const HALF_LAST_DECIMAL = 5e-7;

/** Old files do not state their decimal mark, but show it in X0. */
export function lvmDialect(head: string, encoding: string): Dialect {
  const delimiter = /^Separator.Comma/m.test(head) ? ',' : '\t';
  const mark = /^Decimal_Separator.([.,])/m.exec(head)?.[1] ?? /^X0\t-?\d+([.,])/m.exec(head)?.[1];
  return { encoding, delimiter, decimal: mark === ',' && delimiter !== ',' ? ',' : '.', decimalStated: true };
}

type Header = Map<string, string[]>;

/** Each row of samples, with the header of its segment: a new object for each segment. */
function* rowsOf(text: RecordText): Generator<TextRow & { header: Header }> {
  let header: Header = new Map();
  let [line, inHeader, inSpecial] = [0, true, false];
  for (const written of text.lines()) {
    const cells = text.cells(written, ++line);
    const key = cells[0]?.trim() ?? '';
    if (key.endsWith('_Special***')) inSpecial = key.startsWith('***Start');
    if (inSpecial || key.endsWith('_Special***') || isEmpty(cells)) continue;
    if (!inHeader && (key === 'Channels' || key.includes(LVM_MAGIC)))
      [header, inHeader] = [new Map(header), true];
    if (inHeader && KEYS.includes(key))
      header.set(
        key,
        cells.map((cell) => cell.trim()),
      );
    if (key === HEADINGS) inHeader = false;
    else if (!inHeader) yield { line, cells, header };
  }
  if (inHeader || inSpecial)
    throw text.file.refused('truncated', `is cut short in a header, at line ${line}.`);
}

/** LabVIEW's text of measurements, whose segments follow one another in time. */
export function lvmRecord(text: RecordText): SampledRecord {
  const { file } = text;
  const [first] = rowsOf(text);
  if (!first) throw file.refused('empty', 'has no samples.');
  const cell = (header: Header, key: string, column: number) => header.get(key)?.[column] ?? '';
  const figure = (header: Header, key: string, column: number) =>
    text.number(cell(header, key, column)) ?? NaN;
  const headings = first.header.get(HEADINGS) ?? [];
  const columns = headings.flatMap((name, column) =>
    name === HEADINGS || /^(Comment\b|$)/.test(name) ? [] : [column],
  );
  if (columns.length > MOST_CHANNELS) throw file.refused('too-large', `has over ${MOST_CHANNELS} channels.`);
  const timed = first.cells[0]?.trim() !== '';
  const ownTimes = headings.lastIndexOf(HEADINGS) > 0;
  const clockOf = (column: number) => (ownTimes ? column - 1 : 0);
  const stepOf = (column: number) => {
    const seconds = figure(first.header, 'Delta_X', column);
    const rounding = /[.,]\d{6}$/.test(cell(first.header, 'Delta_X', column))
      ? HALF_LAST_DECIMAL / seconds
      : 0;
    return seconds > 0 ? { seconds, rounding } : undefined;
  };

  function* samples(chosen: readonly number[]): Generator<TextRow> {
    const [lead = 1] = chosen;
    const { seconds = NaN, rounding = 0 } = stepOf(lead) ?? {};
    let [segment, count, start] = [first?.header, 0, 0];
    const endSegment = (line: number) => {
      // Under one header, a file may hold many writes of this many samples.
      const stated = segment ? figure(segment, 'Samples', lead) : NaN;
      if (count % stated > 0) {
        throw file.refused(
          'truncated',
          `is cut short at line ${line}: ${count} samples, where its header gives ${stated}.`,
        );
      }
    };
    let last = 0;
    for (const { line, cells, header } of rowsOf(text)) {
      if (segment && header !== segment) {
        endSegment(last);
        const before = segment;
        const changed = [HEADINGS, 'Y_Unit_Label', 'Delta_X'].find((key) =>
          chosen.some((column) => cell(header, key, column) !== cell(before, key, column)),
        );
        if (changed) throw file.refused('corrupt', `changes its ${changed} in the segment at line ${line}.`);
        // X0 is the same in every segment where times are absolute, and then says nothing.
        const advance = figure(header, 'X0', lead) - figure(before, 'X0', lead);
        const follows = !advance || Math.abs(advance - count * seconds) <= count * seconds * rounding;
        start += follows ? count * seconds : advance;
        [segment, count] = [header, 0];
      }
      const time = timed ? text.sample(cells[clockOf(lead)], line, clockOf(lead)) : start + count * seconds;
      yield { line, cells, time: timed || seconds > 0 ? time : undefined };
      count++;
      last = line;
    }
    endSegment(last);
  }

  const shown = timed ? stepOfRows(text, samples(columns.slice(0, 1))) : undefined;
  const channels = columns.map((column) => ({
    name: headings[column] ?? '',
    unit: cell(first.header, 'Y_Unit_Label', column) || undefined,
    step:
      shown && (!ownTimes || cell(first.header, 'Delta_X', column) === cell(first.header, 'Delta_X', 1))
        ? shown
        : stepOf(column),
    start: figure(first.header, 'X0', column) || 0,
  }));
  return {
    channels,
    blocks(chosen) {
      const read = chosen.flatMap((at) => columns[at] ?? []);
      return blocksOfRows(text, samples(read), read);
    },
  };
}
