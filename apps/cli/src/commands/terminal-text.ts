import { eastAsianWidth } from 'get-east-asian-width';

/** The width that prose and tables keep to where they can. Nothing is ever cut to fit. */
export const PAGE_WIDTH = 110;

const GAP = '  ';

/** Without control characters, line breaks or changes of writing direction. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '\ufffd');

/** Lines for the terminal leave through here, so that no text from a file can steer it or add a line of its own. */
export function print(lines: string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${lines.map((line) => printable(line).trimEnd()).join('\n')}\n`);
}

/** In columns of a terminal: two for a Korean or Chinese character, and none for an accent. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of printable(text).replace(/[\p{Mn}\p{Cf}]/gu, '')) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

export function wrapped(text: string, lead = '', width = PAGE_WIDTH): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of text.split(' ')) {
    if (line === undefined) line = lead + word;
    else if (widthOf(`${line} ${word}`) <= width) line += ` ${word}`;
    else {
      lines.push(line);
      line = ' '.repeat(lead.length) + word;
    }
  }
  return [...lines, line ?? ''];
}

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', title, ...indented(lines)] : [];

export interface TextColumn {
  /** Its lines, if it has a heading. */
  heading?: string[];
  cells: string[];
  right?: boolean;
}

const columnWidth = ({ heading = [], cells }: TextColumn): number => widest([...heading, ...cells]);

/** Columns with no text in any cell are left out. */
export function aligned(all: TextColumn[]): string[] {
  const columns = all.filter(({ cells }) => cells.some((cell) => cell !== ''));
  const depth = Math.max(0, ...columns.map(({ heading = [] }) => heading.length));
  const padded = columns.map((column) => {
    const { heading = [], cells, right } = column;
    const width = columnWidth(column);
    const top =
      depth > 0 ? [...Array<string>(depth - heading.length).fill(''), ...heading, '-'.repeat(width)] : [];
    return [...top, ...cells].map((text) => {
      const space = ' '.repeat(width - widthOf(text));
      return right ? space + text : text + space;
    });
  });
  return (padded[0] ?? []).map((_, line) =>
    padded
      .map((column) => column[line])
      .join(GAP)
      .trimEnd(),
  );
}

/** A table too wide for the page goes on below, with its first column repeated. */
export function alignedInParts([key, ...others]: TextColumn[]): string[] {
  if (!key) return [];
  const parts = [[key]];
  for (const column of others.filter(({ cells }) => cells.some((cell) => cell !== ''))) {
    const part = parts.at(-1) ?? [];
    const width = [...part, column].reduce((sum, each) => sum + columnWidth(each) + GAP.length, 0);
    if (width > PAGE_WIDTH && part.length > 1) parts.push([key, column]);
    else part.push(column);
  }
  return parts.flatMap((part, index) => (index > 0 ? ['', ...aligned(part)] : aligned(part)));
}
