import type { Sheet } from '@hullmark/checks';
import type { Letter, LetterContent, ReadStored } from './letter';
import type { MonitoringReport } from './monitoring/report';
import type { Statement } from './monitoring/statement';
import type { Printer } from './printer/printer';

// Handlebars and KaTeX load on first use, so that importing this library for its types costs nothing.

export async function renderLetter(printer: Printer, letter: Letter, read: ReadStored): Promise<Uint8Array> {
  const { bindLetter } = await import('./binding');
  return bindLetter(printer, letter, { issue: letter, date: letter.issuedAt }, read);
}

/** The letter as it would be today, marked on every page, and with no number, signatory or QR code. */
export async function renderPreview(
  printer: Printer,
  content: LetterContent,
  read: ReadStored,
): Promise<Uint8Array> {
  const { bindLetter } = await import('./binding');
  return bindLetter(printer, content, { date: new Date().toISOString() }, read);
}

export async function renderSheetPdf(printer: Printer, sheet: Sheet): Promise<Uint8Array> {
  const { printableSheet } = await import('./sheet-page');
  return printer.print(await printableSheet(sheet));
}

export async function renderStatement(
  printer: Printer,
  statement: Statement,
  read: ReadStored,
): Promise<Uint8Array> {
  const { printableStatement } = await import('./monitoring/statement-page');
  return printer.print(await printableStatement(statement, read));
}

export async function renderReport(
  printer: Printer,
  report: MonitoringReport,
  read: ReadStored,
): Promise<Uint8Array> {
  const { printableReport } = await import('./monitoring/report-page');
  return printer.print(await printableReport(report, read));
}
