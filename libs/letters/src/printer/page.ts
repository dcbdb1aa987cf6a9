import { escapeHtml } from '@hullmark/sheet-view';
import type { Browser, Page } from 'puppeteer-core';
import { FONT_STACK, fontFaces } from './fonts';

/** A document to print on A4. Only `body` and `css` are markup: the rest is plain text. */
export interface Printable {
  title: string;
  body: string;
  css: string;
  /** At the foot of every page, beside "Page x of y". */
  reference: string;
  smallPrint: string;
  /** Stands in place of "Page" in "Page x of y". */
  pageLabel?: string;
  /** A word across every page. */
  watermark?: string;
}

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";

/** Every character is escaped, so that no text can end the string or the style element. */
const cssString = (text: string) =>
  `"${text.replace(/./gsu, (character) => `\\${(character.codePointAt(0) ?? 0).toString(16)} `)}"`;

/** About as many characters of small print as fit on a line, were they all of full width. */
const SMALL_PRINT_LINE = 60;

/** What is fixed is printed on every page. */
const watermarkCss = (word: string) => `html::after {
  content: ${cssString(word)}; position: fixed; inset: 0; z-index: 1; display: grid; place-content: center;
  font-size: 90pt; font-weight: 700; color: rgb(179 38 30 / 14%); transform: rotate(-45deg); }`;

function pageCss({ reference, smallPrint, pageLabel = 'Page', watermark }: Printable): string {
  const foot = [reference, smallPrint].filter(Boolean).join('\n');
  const lines = foot.split('\n').reduce((sum, line) => sum + Math.ceil(line.length / SMALL_PRINT_LINE), 0);
  const box = `margin-top: 6mm; padding-top: 1.5mm; border-top: 0.5pt solid #b8c0cb; vertical-align: top;
    font: 7pt/3.2mm ${FONT_STACK}; color: #566171;`;
  return `
    @page {
      size: A4;
      margin: 17mm 18mm ${Math.min(16 + 3.2 * lines, 100)}mm 20mm;
      @bottom-left { content: ${cssString(foot)}; width: 138.3mm; white-space: pre-line; overflow-wrap: anywhere; ${box} }
      @bottom-right { content: ${cssString(pageLabel)} " " counter(page) " of " counter(pages); width: 34mm; ${box} }
    }
    html { font-family: ${FONT_STACK}; font-variant-ligatures: none; }
    body { margin: 0; }
    ${watermark ? watermarkCss(watermark) : ''}`;
}

async function pageHtml(printable: Printable): Promise<string> {
  const { title, body, css, reference, smallPrint } = printable;
  return `<!doctype html><html lang="en-GB"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <title>${escapeHtml(title)}</title>
    <style>${await fontFaces(body + reference + smallPrint)}${pageCss(printable)}${css}</style>
    </head><body>${body}</body></html>`;
}

/** A font that only the page's foot uses would otherwise be asked for too late. */
const LOAD_FONTS = `Promise.all([...document.fonts]
  .filter((face) => face.family.includes('Print')).map((face) => face.load())).then(() => true)`;

/** A new tab is a new process, which doubles a short document's cost. An old one gathers memory, so it ends at this much markup. */
const CHARACTERS_PER_TAB = 10_000_000;

const tabs = new WeakMap<Browser, { page: Page; characters: number }>();

async function openTab(browser: Browser) {
  const tab = { page: await browser.newPage(), characters: 0 };
  await tab.page.setJavaScriptEnabled(false);
  tabs.set(browser, tab);
  return tab;
}

/** Prints in a tab that runs no script and can fetch nothing. The caller keeps the time, and prints one at a time. */
export async function printPage(browser: Browser, printable: Printable): Promise<Uint8Array> {
  const html = await pageHtml(printable);
  const tab = tabs.get(browser) ?? (await openTab(browser));
  const { page } = tab;
  await page.setContent(html, { timeout: 0 });
  await page.evaluate(LOAD_FONTS);
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true, outline: true, timeout: 0 });
  tab.characters += html.length;
  if (tab.characters > CHARACTERS_PER_TAB) {
    tabs.delete(browser);
    await page.close();
  }
  return pdf;
}
