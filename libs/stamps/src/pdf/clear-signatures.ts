import { PDFArray, type PDFObject } from '@cantoo/pdf-lib';
import { inherited } from './page-view';
import { key, type PdfUpdate } from './pdf-update';

/** A signature holds for the original's bytes alone. Left in the copy, readers would report it as forged. */
export function clearSignatures(pdf: PdfUpdate): void {
  const root = pdf.trailer.get(key('Root'));
  const catalogue = pdf.dictionary(root);
  const formEntry = catalogue?.get(key('AcroForm'));
  const form = pdf.dictionary(formEntry);
  catalogue?.delete(key('Perms'));
  form?.delete(key('SigFlags'));
  pdf.rewrite(root);
  pdf.rewrite(formEntry);

  const entries = new Set<PDFObject | undefined>([form?.get(key('Fields'))]);
  for (const entry of entries) {
    const list = pdf.resolve(entry);
    if (list instanceof PDFArray) for (const child of list.asArray()) entries.add(child);
    const field = pdf.dictionary(entry);
    if (!field) continue;
    entries.add(field.get(key('Kids')));
    if (inherited(pdf, field, 'FT') === key('Sig') && field.delete(key('V'))) pdf.rewrite(entry);
  }
}
