import { columnNumber } from './xlsx-extent';

/** Cells merged down a column, which counts from 0. Rows count from 1. */
export interface MergedCells {
  column: number;
  top: number;
  bottom: number;
}

const tagsOf = (xml: string, tag: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${tag}\\s[^<>]*>`, 'g')) ?? [];

const attribute = (tag: string, name: string): string =>
  new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1] ?? '';

/** By worksheet id. They are read from the parts themselves, since the library would expand each range cell by cell. */
export function mergedCellsIn(parts: Record<string, Uint8Array | undefined>): Map<number, MergedCells[]> {
  const text = (path: string) => new TextDecoder().decode(parts[path]);
  const targets = new Map(
    tagsOf(text('xl/_rels/workbook.xml.rels'), 'Relationship').map((tag) => [
      attribute(tag, 'Id'),
      attribute(tag, 'Target').replace(/^(\/xl\/)?/, 'xl/'),
    ]),
  );
  const mergedIn = (path: string) =>
    tagsOf(text(path), 'mergeCell').flatMap((tag) => {
      const [, letters = '', top, bottom] =
        /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, 'ref')) ?? [];
      const column = columnNumber(letters);
      return Number(bottom) > Number(top) ? [{ column, top: Number(top), bottom: Number(bottom) }] : [];
    });
  const byPart = new Map([...new Set(targets.values())].map((path) => [path, mergedIn(path)]));
  return new Map(
    tagsOf(text('xl/workbook.xml'), 'sheet').map((tag) => [
      Number(attribute(tag, 'sheetId')),
      byPart.get(targets.get(attribute(tag, '\\w+:id')) ?? '') ?? [],
    ]),
  );
}
