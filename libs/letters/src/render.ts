import type { Sheet } from '@hullmark/checks';
import type { Letter } from './letter';
import type { Printer } from './printer/printer';

// Handlebars and KaTeX load on first use, so that importing this library for its types costs nothing.

export async function renderLetter(printer: Printer, letter: Letter): Promise<Uint8Array> {
  const { printableLetter } = await import('./letter-page');
  return printer.print(printableLetter(letter));
}

export async function renderSheetPdf(printer: Printer, sheet: Sheet): Promise<Uint8Array> {
  const { printableSheet } = await import('./sheet-page');
  return printer.print(await printableSheet(sheet));
}
