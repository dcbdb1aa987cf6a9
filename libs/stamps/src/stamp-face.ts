import { type Outcome, outcomeWording, type Printer } from '@hullmark/letters';
import { escapeHtml } from '@hullmark/sheet-view';

export interface Stamp {
  society: string;
  outcome: Outcome;
  /** The document's number and revision. */
  document: string;
  letterNumber: string;
  /** ISO 8601, in UTC. */
  issuedAt: string;
  signatory: string;
}

const COLOURS: Record<Outcome, string> = {
  approved: '#006b2d',
  'approved-with-comments': '#006b2d',
  examined: '#0b3fa8',
  'for-information': '#0b3fa8',
  'not-approved': '#c00014',
};

/** In points. */
const WIDTH = 204;
const EDGE = 8;
const LEADING = 1.35;

const longDate = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** In ems, and on the generous side: the page is sized before the text is laid out. */
const widthOf = (text: string): number =>
  text
    .replace(/[^ -~]|[MWmw@%]/gu, '#####')
    .replace(/[A-Z]/g, '####')
    .replace(/[^#]/g, '###').length / 4.9;

function heightOf({ text, size }: { text: string; size: number }): number {
  const lines = (widthOf(text) * size) / (WIDTH - 2 * EDGE);
  // Lines that break between words are not full.
  return Math.ceil(lines > 1 ? lines * 1.2 : 1) * size * LEADING;
}

/** One small page that is all stamp. It grows downwards for long names, so that no text is cut or shrunk. */
export function printableStamp(stamp: Stamp): Parameters<Printer['print']>[0] {
  const outcome = outcomeWording[stamp.outcome].name.toUpperCase();
  const rows = [
    { text: stamp.society, size: 9, weight: 700 },
    { text: outcome, size: Math.min(16, Math.floor((WIDTH - 2 * EDGE) / widthOf(outcome))), weight: 700 },
    { text: stamp.document, size: 8, weight: 400 },
    { text: `Letter ${stamp.letterNumber}`, size: 8, weight: 700 },
    { text: longDate.format(new Date(stamp.issuedAt)), size: 8, weight: 400 },
    { text: stamp.signatory, size: 8, weight: 400 },
  ];
  // Chromium lays pages out in whole pixels, and 3 pt is 4 of them.
  const height = 3 * Math.ceil(rows.reduce((sum, row) => sum + heightOf(row), 2 * EDGE) / 3);
  const paragraphs = rows.map(
    ({ text, size, weight }) =>
      `<div style="font-size:${size}pt;font-weight:${weight}">${escapeHtml(text)}</div>`,
  );
  return {
    title: `Stamp for ${stamp.document}`,
    body: `<main>${paragraphs.join('')}</main>`,
    css: `
      @page { size: ${WIDTH}pt ${height}pt; margin: 0; @bottom-left { content: none } @bottom-right { content: none } }
      main {
        position: fixed; inset: 1.5pt; padding: 0 ${EDGE - 3}pt; border: 1.5pt solid; border-radius: 3pt;
        display: flex; flex-direction: column; justify-content: center; text-align: center; overflow-wrap: anywhere;
        line-height: ${LEADING}; background: white; color: ${COLOURS[stamp.outcome]};
      }`,
    reference: '',
    smallPrint: '',
  };
}
