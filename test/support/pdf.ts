import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** A stretch of text. `x` and `y` are the start of its baseline, in points from the page's top left. */
export interface TextRun {
  text: string;
  endsLine: boolean;
  x: number;
  y: number;
  width: number;
  size: number;
}

export interface PdfPage {
  width: number;
  height: number;
  /** With white space folded. */
  text: string;
  runs: TextRun[];
  /** One byte a pixel, row by row, 255 for white. */
  picture?: { width: number; grey: Buffer };
}

const reader = fileURLToPath(new URL('read-pdf.js', import.meta.url));

function foldedText(runs: TextRun[]): string {
  const apart = (run: TextRun, next?: TextRun) =>
    run.endsLine || !next || Math.abs(next.y - run.y) > run.size / 2 || next.x < run.x;
  return runs
    .map((run, index) => run.text + (apart(run, runs[index + 1]) ? ' ' : ''))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A PDF's title and pages; with a `scale`, in pixels a point, each page's picture too. */
export async function readPdf(bytes: Uint8Array, scale = 0): Promise<{ title?: string; pages: PdfPage[] }> {
  const reading = promisify(execFile)(process.execPath, [reader, String(scale)], { maxBuffer: 2 ** 29 });
  reading.child.stdin?.end(bytes);
  const { title, pages } = JSON.parse((await reading).stdout);
  for (const page of pages) {
    page.text = foldedText(page.runs);
    if (page.picture) page.picture.grey = Buffer.from(page.picture.grey, 'base64');
  }
  return { title, pages };
}

/** All the text of a PDF, with white space folded. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  return (await readPdf(bytes)).pages.map(({ text }) => text).join(' ');
}
