import { Markup, markup, type Content } from './markup';
import { sheetCss } from './sheet-css';

export function section(title: string, parts: Content[]): Content {
  return parts.some(Boolean) && markup`<section><h2>${title}</h2>${parts}</section>`;
}

/**
 * Each heading is lowered by `demotion` levels and keeps its look by a class.
 * Every text is escaped by now, so a heading's tag can only be our own.
 */
export function sheetArticle(content: Content, demotion: number): string {
  const { source } =
    markup`<article class="sheet"><style>${new Markup(sheetCss)}</style>${content}</article>`;
  return source.replace(/<(\/?)h([123])>/g, (_, closing: string, level: string) => {
    const tag = `h${Number(level) + demotion}`;
    return closing ? `</${tag}>` : `<${tag} class="level-${level}">`;
  });
}
