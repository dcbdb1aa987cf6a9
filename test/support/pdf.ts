import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { afterAll } from '@jest/globals';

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

/** pdf.js takes longer to load than to read most files, so one thread serves the test file, a PDF at a time. */
let reader: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

afterAll(() => reader?.terminate());

function inReader(bytes: Uint8Array, scale: number) {
  const reading = queue.then(async () => {
    reader ??= new Worker(fileURLToPath(new URL('read-pdf.js', import.meta.url)));
    reader.postMessage({ bytes, scale });
    return (await once(reader, 'message'))[0];
  });
  // An error ends the thread.
  queue = reading.catch(() => (reader = undefined));
  return reading;
}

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
  const { json, pictures } = await inReader(bytes, scale);
  const { title, pages } = JSON.parse(json);
  for (const [index, page] of pages.entries()) {
    page.text = foldedText(page.runs);
    if (scale > 0) page.picture = { ...pictures[index], grey: Buffer.from(pictures[index].grey) };
  }
  return { title, pages };
}

/** All the text of a PDF, with white space folded. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  return (await readPdf(bytes)).pages.map(({ text }) => text).join(' ');
}
