import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

const locate = (path: string) => createRequire(import.meta.url).resolve(path);

/** In order of preference. The families are not named as on any system, so every machine prints alike. */
export const FONT_STACK = '"Print Sans", "Print Math", "Print SC", "Print KR", sans-serif';

/** What the first two families have needs none of the East Asian subsets, which are large. */
const BEYOND_LATIN_AND_SYMBOLS = /[^\0-\u10ff\u2000-\u2026\u2113\u2190-\u22ff]/u;

const FAMILIES = [
  { name: 'Print Sans', id: 'noto-sans', serves: /./su },
  { name: 'Print SC', id: 'noto-sans-sc', serves: BEYOND_LATIN_AND_SYMBOLS },
  { name: 'Print KR', id: 'noto-sans-kr', serves: BEYOND_LATIN_AND_SYMBOLS },
];
const WEIGHTS = [400, 700];
const MATHEMATICAL = /[\u2030-\u2211\u2213-\u2bff\u{1d400}-\u{1d7ff}]/u;

async function source(path: string): Promise<string> {
  return `url(data:font/woff2;base64,${await readFile(locate(path), 'base64')})`;
}

/** Whether a CSS unicode-range, such as `U+20-7E,U+A0`, has any of these code points. */
const hasAny = (ranges: string, codePoints: number[]): boolean =>
  ranges.split(',').some((range) => {
    const [first = 0, last = first] = range
      .trim()
      .slice(2)
      .split('-')
      .map((hex) => parseInt(hex, 16));
    return codePoints.some((codePoint) => codePoint >= first && codePoint <= last);
  });

async function familyFaces({ name, id, serves }: (typeof FAMILIES)[number], characters: string[]) {
  const codePoints = characters.filter((one) => serves.test(one)).map((one) => one.codePointAt(0) ?? 0);
  if (codePoints.length === 0) return [];
  const subsets = JSON.parse(await readFile(locate(`@fontsource/${id}/unicode.json`), 'utf8')) as Record<
    string,
    string
  >;
  const faces = Object.entries(subsets)
    .filter(([, ranges]) => hasAny(ranges, codePoints))
    .flatMap(([subset, ranges]) =>
      WEIGHTS.map(async (weight) => {
        const src = await source(
          `@fontsource/${id}/files/${id}-${subset.replace(/[[\]]/g, '')}-${weight}-normal.woff2`,
        );
        return `@font-face{font-family:"${name}";font-weight:${weight};src:${src};unicode-range:${ranges}}`;
      }),
    );
  return Promise.all(faces);
}

/** `@font-face` rules that hold just those subsets of the fonts which this text needs. */
export async function fontFaces(text: string): Promise<string> {
  const characters = [...new Set(text)];
  const faces = (await Promise.all(FAMILIES.map((family) => familyFaces(family, characters)))).flat();
  if (MATHEMATICAL.test(text)) {
    // The file is the whole font, whatever its name and its package's ranges say.
    const src = await source('@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff2');
    faces.push(`@font-face{font-family:"Print Math";src:${src}}`);
  }
  return faces.join('\n');
}

let katex: string | undefined;

/** KaTeX's style sheet with its fonts inside it, and ours behind them for the characters that they lack. */
export async function katexCss(): Promise<string> {
  if (katex) return katex;
  let css = await readFile(locate('katex/dist/katex.min.css'), 'utf8');
  for (const [sources, file = ''] of css.matchAll(/url\((fonts\/[\w-]+\.woff2)\)[^;}]*/g)) {
    css = css.replace(sources, await source(`katex/dist/${file}`));
  }
  return (katex = `${css}.katex{font-family:KaTeX_Main,${FONT_STACK}}`);
}
