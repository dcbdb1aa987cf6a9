import katex from 'katex';
import { markup } from './markup';

/** TeX as HTML, for a page that has KaTeX's style sheet. What cannot be typeset is shown as its source. */
export function typeset(tex: string): string {
  try {
    return katex.renderToString(tex, { trust: false, strict: 'ignore', maxSize: 20, maxExpand: 500 });
  } catch {
    return markup`<code>${tex}</code>`.source;
  }
}
