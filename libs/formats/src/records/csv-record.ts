import { conversionOf } from '@hullmark/checks';
import { channelCalled, MOST_CHANNELS, type RecordChannel, type SampledRecord } from './record';
import type { RecordText } from './record-text';
import { blocksOfRows, isEmpty, stepOfRows, type TextRow } from './text-rows';

const LINES_SAMPLED = 200;
const TIME =
  /^(t|time|times|time[ _]?stamp|elapsed[ _]time|x_value|seconds|zeit|temps|시간|时间)(?:[ _/]+(s|sec|ms))?$/i;

function* rowsOf(text: RecordText): Generator<TextRow> {
  let line = 0;
  for (const written of text.lines()) {
    line++;
    if (written.trim() !== '' || written.includes('\t')) yield { line, cells: text.cells(written, line) };
  }
}

/** "P1 [kPa]", or "P1" over "kPa". */
function channelOf(heading: string, below = ''): RecordChannel {
  const plain = heading.normalize('NFKC').slice(0, 200).replace(/^#/, '').trim();
  const [, name = plain, unit = below.trim().replace(/^[[(]|[\])]$/g, '')] =
    /^(.*\S)\s*[[(]([^[(]*)[\])]$/.exec(plain) ?? [];
  return { name, unit: /^\s*-?\s*$/.test(unit) ? undefined : unit.trim() };
}

const isUnit = (cell: string): boolean =>
  /^\s*([[(]|-?\s*$)/.test(cell) ||
  ['s', 'Pa'].some((unit) => conversionOf(cell.trim(), unit)) ||
  /^\s*m?V\s*$/.test(cell);

/** Finds the first row of numbers, and the headings and units over it. */
function layoutOf(text: RecordText) {
  const head: TextRow[] = [];
  for (const row of rowsOf(text)) if (!isEmpty(row.cells) && head.push(row) === LINES_SAMPLED) break;
  const numbersIn = ({ cells }: TextRow) =>
    cells.filter((cell) => cell.trim() !== '' && text.number(cell) !== undefined).length;
  const usual = head.map(numbersIn).sort((a, b) => a - b)[Math.floor(head.length * 0.75)] ?? 0;
  const isTimed = ({ cells }: TextRow) => cells.some((cell) => TIME.test(channelOf(cell).name));
  const first = head.findIndex((row) => numbersIn(row) > usual / 2 && !isTimed(row));
  const firstRow = head[first];
  if (!firstRow)
    throw text.file.refused('empty', `has no rows of numbers in its first ${LINES_SAMPLED} lines.`);
  const filled = ({ cells }: TextRow) => cells.findLastIndex((cell) => cell.trim() !== '') + 1;
  const [above, twoAbove] = [head[first - 1], head[first - 2]].map((row) =>
    row && filled(row) >= usual ? row : undefined,
  );
  const hasUnits = twoAbove && above && !isTimed(above) && (isTimed(twoAbove) || above.cells.every(isUnit));
  const [headings, units] = hasUnits ? [twoAbove, above] : [above];
  const width = Math.max(
    ...[headings ?? firstRow, ...head.slice(first, first + (headings ? 0 : 20))].map(filled),
  );
  if (width > MOST_CHANNELS) throw text.file.refused('too-large', `has over ${MOST_CHANNELS} columns.`);
  const columns = Array.from({ length: width }, (_, column) => ({
    ...channelOf(headings?.cells[column] ?? String(column + 1), units?.cells[column]),
    column,
  }));
  return { firstLine: firstRow.line, width, columns: columns.filter(({ name }) => name !== '') };
}

/** Delimited text: a row a sample and a column a channel, with or without headings and a column of times. */
export function csvRecord(text: RecordText, timeColumn?: string): SampledRecord {
  const { file } = text;
  const { firstLine, width, columns } = layoutOf(text);
  const clock =
    timeColumn === undefined
      ? columns.find(({ name }) => TIME.test(name))
      : columns[channelCalled(file.name, columns, timeColumn)];
  const timeUnit = clock?.unit ?? TIME.exec(clock?.name ?? '')?.[2] ?? 's';
  const seconds = /^[uμ]s$/.test(timeUnit) ? 1e-6 : (conversionOf(timeUnit, 's')?.(1) ?? NaN);
  if (Number.isNaN(seconds))
    throw file.refused('wrong-unit', `has times in ${JSON.stringify(timeUnit)}; expected s, ms or µs.`);

  function* samples(): Generator<TextRow> {
    let blank = 0;
    for (const row of rowsOf(text)) {
      const { line, cells } = row;
      if (line < firstLine) continue;
      if (isEmpty(cells)) {
        blank++;
        continue;
      }
      if (cells.length > width && !isEmpty(cells.slice(width))) {
        throw file.refused('corrupt', `has ${cells.length} columns at line ${line}; expected ${width}.`);
      }
      // With no times to show it, a row of empty cells between others is a lost sample.
      for (; blank > 0 && !clock; blank--) yield { line, cells: Array<string>(width).fill('') };
      if (clock) row.time = seconds * text.sample(cells[clock.column], line, clock.column);
      yield row;
    }
  }

  const step = clock && stepOfRows(text, samples());
  const channels = columns.filter((column) => column !== clock).map((column) => ({ ...column, step }));
  return {
    channels,
    blocks: (chosen) =>
      blocksOfRows(
        text,
        samples(),
        chosen.flatMap((at) => channels[at]?.column ?? []),
      ),
  };
}
