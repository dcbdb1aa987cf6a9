import { fieldsOf } from '../input/declaration';
import type { Working } from '../sheet';

/** A number and its symbol in TeX. */
export interface Term {
  symbol: string;
  value: number;
  unit?: string;
}

export const term = (symbol: string, value: number, unit?: string): Term => ({ symbol, value, unit });

type Terms<Input> = {
  [Name in keyof Input as NonNullable<Input[Name]> extends number ? Name : never]: Term;
};

/** The quantities of a validated input, group or row, under their declared symbols. */
export function termsOf<Input extends object>(input: Input): Terms<Input> {
  const terms = fieldsOf(input.constructor).flatMap((field) => {
    const value: unknown = Reflect.get(input, field.name);
    if (typeof value !== 'number') return [];
    const { symbol = `\\mathrm{${field.name}}`, unit } = field.kind === 'quantity' ? field : {};
    return [[field.name, term(symbol, value, unit)]];
  });
  return Object.fromEntries(terms) as Terms<Input>;
}

/** Five figures are enough to follow with a pencil; the calculation itself is never rounded. */
function numeral(value: number): string {
  if (Number.isNaN(value)) return '?';
  if (!Number.isFinite(value)) return value > 0 ? '\\infty' : '-\\infty';
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e5)) return String(Number(value.toPrecision(5)));
  if (size >= 1e5 && size < 1e7) return String(Math.round(value));
  const [mantissa, exponent] = value.toExponential(4).split('e');
  return `${Number(mantissa)} \\times 10^{${Number(exponent)}}`;
}

function substitute(part: Term | number, before: string, after: string): string {
  const { value, unit } = typeof part === 'number' ? { value: part, unit: '' } : part;
  const text = numeral(value) + (unit === 'deg' ? '^\\circ' : '');
  const raised = after.trimStart().startsWith('^');
  const enclosed = /(^|[({,|])\s*$/.test(before);
  const needsBrackets =
    (value < 0 && (raised || !enclosed)) ||
    (raised && text.includes('^')) ||
    (text.includes('times') && /\/\s*$/.test(before));
  return needsBrackets ? `(${text})` : text;
}

const SPACE = String.raw`(?:\s|\\[,; ])*`;
const ONLY_POWER = new RegExp(String.raw`^(?:\^\d|\^\{[^{}]*\})?${SPACE}$`);
const ENDS_IN_FACTOR = new RegExp(String.raw`(?:(?<![\^_\d.])\d[\d.]*|\)|\\pi)${SPACE}$`);

/**
 * Writes a formula once and gives both of its forms: each term shows as its symbol, and then as its number.
 * `*` is a product: a thin space between symbols and × between numbers.
 */
export function tex(template: TemplateStringsArray, ...parts: (Term | Working | number)[]): Working {
  let formula = '';
  let substituted = '';
  template.raw.forEach((text, index) => {
    formula += text.replace(/\s*\*\s*/g, '\\,');
    substituted += text.replace(/\s*\*\s*/g, ' \\times ');
    const part = parts[index];
    if (part === undefined) return;
    // Two numbers side by side would read as one.
    if ((index > 0 && ONLY_POWER.test(text)) || ENDS_IN_FACTOR.test(text)) {
      substituted = `${substituted.replace(new RegExp(`${SPACE}$`), '')} \\times `;
    }
    // A letter straight after a command would lengthen the command's name.
    if (/\\[a-z]+$/i.test(formula)) formula += ' ';
    if (typeof part === 'object' && 'formula' in part) {
      formula += part.formula;
      substituted += part.substituted ?? part.formula;
      return;
    }
    const after = template.raw[index + 1] ?? '';
    const symbol = typeof part === 'number' ? substitute(part, formula, after) : part.symbol;
    formula += after.startsWith('^') && symbol.includes('^') ? `{${symbol}}` : symbol;
    substituted += substitute(part, substituted, after);
  });
  return substituted === formula ? { formula } : { formula, substituted };
}
