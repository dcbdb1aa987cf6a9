import type { Findings } from './findings';
import { isBlank, isRecord, squashed } from './values';

/** What an input may state about a table's file. */
export interface TableOptions {
  sheet?: string;
  encoding?: string;
  decimal?: '.' | ',';
}

export interface TableReference {
  file: string;
  options: TableOptions;
  /** One unit, or one for each column: `findHeader` reads it. */
  unit: unknown;
}

const KEYS = ['file', 'sheet', 'encoding', 'decimal', 'unit'];
const MARKS = new Map<string, '.' | ','>(
  Object.entries({ '.': '.', point: '.', ',': ',', comma: ',' } as const),
);

/** Reads `{ "file": NAME, … }`, with its faults in `findings`. Gives nothing for what names no file. */
export function readTableReference(
  given: unknown,
  path: string,
  findings: Findings,
): TableReference | undefined {
  if (!isRecord(given)) return undefined;
  const stated = Object.fromEntries(
    Object.entries(given).map(([key, value]) => [
      KEYS.includes(squashed(key)) && !(squashed(key) in given) ? squashed(key) : key,
      value,
    ]),
  );
  if (typeof stated.file !== 'string') return undefined;
  const placeOf = (name: string) => ({ path: `${path}.${name}`, words: `${path}.${name}` });
  findings.refuseUnknown(stated, KEYS, placeOf);
  const text = (key: string): string | undefined => {
    const value = stated[key];
    if (isBlank(value)) return undefined;
    if (typeof value === 'string' || typeof value === 'number') return String(value).trim();
    findings.misfit(placeOf(key), value, 'a text');
    return undefined;
  };
  const mark = text('decimal');
  const decimal = MARKS.get(mark?.toLowerCase() ?? '');
  if (mark !== undefined && !decimal) findings.misfit(placeOf('decimal'), mark, '"." or ","');
  return {
    file: stated.file.trim(),
    options: { sheet: text('sheet'), encoding: text('encoding'), decimal },
    unit: stated.unit,
  };
}
