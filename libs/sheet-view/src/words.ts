import type { Verdict } from '@hullmark/checks';
import { markup, type Content } from './markup';

export const verdictNames: Record<Verdict, string> = {
  pass: 'Pass',
  fail: 'Fail',
  calculated: 'Calculated',
  'not-applicable': 'Not applicable',
  incomplete: 'Incomplete',
};

const withSubscripts = (text: string, lowered: (subscript: string) => Content): Content =>
  text
    .split(/(?<=(?<![\p{L}\d_])\p{L})_([a-z\d]+(?:-[a-z]\b)?)(?![\w])/u)
    .map((part, index) => (index % 2 === 0 ? part : lowered(part)));

/** A check's own prose, in which a symbol such as σ_cr gets its subscript. */
export const prose = (text: string): Content => withSubscripts(text, (part) => markup`<sub>${part}</sub>`);

/** The same inside an SVG text, which has no `<sub>`. */
export const plotProse = (text: string): Content =>
  withSubscripts(text, (part) => markup`<tspan baseline-shift="sub" font-size="75%">${part}</tspan>`);

/** A sheet does not mark its utilisations, which must be rounded up, so they are known by name. */
export const namesUtilisation = (name: string): boolean => /utilisation|unity/i.test(name);
