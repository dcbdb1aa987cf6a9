import { open } from 'node:fs/promises';
import { messageOf } from '@hullmark/refusal';
import { LimitReached, type OpenPdf, PasswordNeeded, Pdfium } from './pdf/pdfium';

/** `cause` completes a sentence that starts with the file's name. */
export interface PdfFault {
  code: string;
  cause: string;
}

const LIMITS = { heapBytes: 64 * 2 ** 20, timeMs: 30_000 };
/** Stamping takes up to four times the size of a file that is one picture, and has a heap of 2 GiB. */
const LARGEST_PDF = 384 * 2 ** 20;
const TAIL = 4096;

const damaged = (how: string): PdfFault => ({
  code: 'pdf-unreadable',
  cause: `is damaged, and could not be stamped: ${how}. Export it again.`,
});

const tooDemanding = (how: string): PdfFault => ({
  code: 'pdf-too-demanding',
  cause: `could not be stamped: ${how}. Split it, or export it again.`,
});

function faultOf(pdf: OpenPdf, hasEnd: boolean): PdfFault | undefined {
  // A repair would hide that the last part of the drawing is lost.
  if (pdf.wasRepaired && !hasEnd) return damaged('it is cut short');
  const pages = pdf.pageIndices;
  if (pages.length === 0) return { code: 'pdf-without-pages', cause: 'has no pages.' };
  const lost = pages.find((page) => pdf.objectNumberOf(page) <= 0 || !pdf.hasVisibleArea(page));
  return lost === undefined ? undefined : damaged(`page ${lost + 1} is missing or has no visible area`);
}

let pdfium: Pdfium | undefined;

export default async function inspect(path: string): Promise<PdfFault | undefined> {
  const file = await open(path);
  const { size } = await file.stat();
  const tail = await file
    .read(Buffer.alloc(TAIL), 0, TAIL, Math.max(0, size - TAIL))
    .finally(() => file.close());
  if (size > LARGEST_PDF) return tooDemanding(`it is larger than ${LARGEST_PDF / 2 ** 20} MiB`);

  pdfium ??= await Pdfium.start(LIMITS);
  try {
    return pdfium.read(path, (pdf) => faultOf(pdf, tail.buffer.includes('%%EOF')));
  } catch (error) {
    pdfium = undefined;
    if (error instanceof PasswordNeeded) {
      return { code: 'pdf-needs-password', cause: 'needs a password to open. Upload a copy without one.' };
    }
    if (error instanceof LimitReached) return tooDemanding(error.message);
    // A fault of this machine's disk is not the file's.
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    return damaged(messageOf(error));
  }
}
