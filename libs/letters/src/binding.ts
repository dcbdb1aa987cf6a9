import { PDFDocument } from '@cantoo/pdf-lib';
import type { Sheet } from '@hullmark/checks';
import { escapeHtml } from '@hullmark/sheet-view';
import type { AnnexedSheet, LetterContent, ReadStored } from './letter';
import { type LetterParts, markingsOf, printableLetter } from './letter-page';
import { pictureUrl } from './logo';
import type { Printable } from './printer/page';
import type { Printer } from './printer/printer';
import { printableSheet } from './sheet-page';

async function printableAnnex(
  name: string,
  { document, revision, stale, sha256 }: AnnexedSheet,
  markings: Pick<Printable, 'reference' | 'watermark'>,
  read: ReadStored,
): Promise<Printable> {
  const sheet = await printableSheet(JSON.parse((await read(sha256)).toString()) as Sheet);
  const heading = escapeHtml(`${name}: ${document}, revision ${revision}`);
  const warning = stale ? ' <span style="color: #b3261e">Stale: its basis is superseded</span>' : '';
  return {
    ...sheet,
    ...markings,
    body: `<p class="annex">${heading}${warning}</p>${sheet.body}`,
    css: `${sheet.css} .annex { margin: 0 0 4mm; padding-bottom: 1.5mm; border-bottom: 2pt solid #14304f;
      font-size: 11pt; font-weight: 700; color: #14304f; overflow-wrap: anywhere; }`,
    smallPrint: sheet.reference,
    pageLabel: `${name}, page`,
  };
}

/** Each annex counts its own pages, and the letter lists how many, so that a missing page shows. */
export async function bindLetter(
  printer: Printer,
  content: LetterContent,
  parts: Pick<LetterParts, 'issue' | 'date'>,
  read: ReadStored,
): Promise<Uint8Array> {
  const annexes: PDFDocument[] = [];
  for (const [index, sheet] of content.annex.entries()) {
    const annex = await printableAnnex(`Annex ${index + 1}`, sheet, markingsOf(content, parts.issue), read);
    annexes.push(await PDFDocument.load(await printer.print(annex)));
  }
  const { logo } = content.letterhead;
  const letter = await printer.print(
    printableLetter(content, {
      ...parts,
      logo: logo && (await pictureUrl(logo, read)),
      annexPages: annexes.map((annex) => annex.getPageCount()),
    }),
  );
  if (annexes.length === 0) return letter;

  const bound = await PDFDocument.load(letter, { updateMetadata: false });
  for (const annex of annexes) {
    for (const page of await bound.copyPages(annex, annex.getPageIndices())) bound.addPage(page);
  }
  return bound.save();
}
