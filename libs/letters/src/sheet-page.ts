import type { Sheet } from '@hullmark/checks';
import { sheetHtml } from '@hullmark/sheet-view';
import { katexCss } from './printer/fonts';
import type { Printable } from './printer/page';

export async function printableSheet(sheet: Sheet): Promise<Printable> {
  return {
    title: `Calculation sheet: ${sheet.title}`,
    body: sheetHtml(sheet, { printed: true }),
    // KaTeX's copy for screen readers would repeat every formula in the PDF's text.
    css: `${await katexCss()} body { font-size: 8.5pt; } .katex .katex-mathml { display: none; }`,
    reference: `${sheet.check}, revision ${sheet.checkRevision} · input ${sheet.hashes.input.slice(0, 16)}`,
    smallPrint: '',
  };
}
