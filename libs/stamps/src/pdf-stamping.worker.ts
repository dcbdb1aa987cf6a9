import { drawStamps } from './draw-stamps';
import { clearSignatures } from './pdf/clear-signatures';
import { PdfUpdate } from './pdf/pdf-update';
import { Pdfium } from './pdf/pdfium';
import { INK_SIDE } from './placement';

export interface StampingTask {
  original: string;
  copy: string;
  face: Uint8Array;
}

const LOOKING = { heapBytes: 256 * 2 ** 20, timeMs: 30_000 };
const COPYING = { heapBytes: 2 ** 31, timeMs: 600_000 };
const MOST_PAGES_LOOKED_AT = 1000;

/** Pictures of as many pages as can be drawn within the limits. */
async function inkOfPages(path: string): Promise<Uint8Array[]> {
  const pictures: Uint8Array[] = [];
  const pdfium = await Pdfium.start(LOOKING);
  try {
    pdfium.read(path, (pdf) => {
      for (const page of pdf.pageIndices.slice(0, MOST_PAGES_LOOKED_AT))
        pictures.push(pdf.ink(page, INK_SIDE));
    });
  } catch {
    // The pages that are left get their stamp at the top right.
  }
  return pictures;
}

export default async function stamp({ original, copy, face }: StampingTask): Promise<void> {
  const inks = await inkOfPages(original);
  const pages = (await Pdfium.start(COPYING)).read(original, (pdf) => {
    const found = pdf.pageIndices.map((page) => ({
      objectNumber: pdf.objectNumberOf(page),
      ink: inks[page],
    }));
    pdf.savePlain(copy);
    return found;
  });
  const update = new PdfUpdate(copy);
  try {
    clearSignatures(update);
    await drawStamps(update, pages, face);
    update.append();
  } finally {
    update.close();
  }
}
