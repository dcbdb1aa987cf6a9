const pairs = (text: string): [string, string][] =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]);

const LETTERS = pairs(`
  alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ vartheta:ϑ kappa:κ lambda:λ mu:μ
  nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ phi:φ varphi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Pi:Π
  Sigma:Σ Phi:Φ Psi:Ψ Omega:Ω ell:ℓ infty:∞ circ:° degree:° prime:′ sum:Σ int:∫ partial:∂ dots:… ldots:…
  lvert:| rvert:| vert:| lfloor:⌊ rfloor:⌋ lceil:⌈ rceil:⌉`);
const OPERATORS = pairs(`
  times:× cdot:· div:÷ pm:± le:≤ leq:≤ ge:≥ geq:≥ lt:< gt:> ne:≠ neq:≠ approx:≈ in:∈ notin:∉ to:→
  rightarrow:→ Rightarrow:⇒ implies:⇒ land:and lor:or`);

const SYMBOLS = new Map([
  ...LETTERS,
  ...OPERATORS.map(([name, sign]) => [name, ` ${sign} `] as const),
  ...[',', ';', ':', ' ', 'quad', 'qquad'].map((name) => [name, ' '] as const),
  ...['!', 'displaystyle', 'textstyle', 'big', 'bigl', 'bigr', 'Big', 'Bigl', 'Bigr'].map(
    (name) => [name, ''] as const,
  ),
  ['\\', '; '],
]);
const STYLES = new Set(['text', 'textrm', 'textit', 'mathrm', 'mathit', 'mathbf', 'operatorname']);
const ACCENTS = new Map(
  Object.entries({
    bar: '\u0304',
    overline: '\u0304',
    hat: '\u0302',
    dot: '\u0307',
    ddot: '\u0308',
    tilde: '\u0303',
  }),
);
const POWERS = new Map(Object.entries({ 2: '²', 3: '³', 4: '⁴', '°': '°', '′': '′' }));

const tidy = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/([([]) | ([)\],])/g, '$1$2')
    .trim();

const ONE_PIECE = /^(√?@|\|[^|]*\||[\d.]*|\p{L}[\p{M}′']*(_(@|[\p{L}\d,]+))?)[²³⁴°]?$/u;

/** In brackets, unless it is a single number, symbol or bracket already. */
function bracketed(text: string): string {
  let outline = text;
  while (/\([^()]*\)/.test(outline)) outline = outline.replace(/\([^()]*\)/g, '@');
  return ONE_PIECE.test(outline) ? text : `(${text})`;
}

/** Reads the small part of TeX that sheets use, one token at a time. */
class FormulaReader {
  private readonly tokens: string[];

  constructor(tex: string) {
    this.tokens = (tex.match(/\\[a-zA-Z]+|\\.|[^]/gu) ?? []).reverse();
  }

  /** Up to `end`, or to the end of the formula. */
  run(end?: string): string {
    let text = '';
    for (let token = this.tokens.pop(); token !== undefined && token !== end; token = this.tokens.pop()) {
      text += this.piece(token, text);
    }
    return text;
  }

  private argument(): string {
    while (this.tokens.at(-1) === ' ') this.tokens.pop();
    return tidy(this.piece(this.tokens.pop() ?? '', ''));
  }

  private ahead(): string {
    return this.tokens.findLast((token) => !/^(\s|\\[,;: !])$/.test(token)) ?? '';
  }

  /** A space keeps what follows out of the subscript or the power. */
  private script(mark: string): string {
    const text = this.argument();
    const gap = /^([\p{L}\d(]|\\[a-z]{2})/iu.test(this.tokens.at(-1) ?? '') ? ' ' : '';
    if (mark === '_') return `_${/^[\p{L}\d,]+$/u.test(text) ? text : `(${text})`}${gap}`;
    return (POWERS.get(text) ?? `^${/^-?[\d.]+$/.test(text) ? text : bracketed(text)}`) + gap;
  }

  private fraction(before: string): string {
    const text = `${bracketed(this.argument())} / ${bracketed(this.argument())}`;
    // On one line, a neighbouring factor would seem to belong above or below the stroke.
    const free =
      /(^|[-+=<>≤≥,;([|])\s*$/.test(before) &&
      /^([-+=<>,;)\]}]?|\\(right|[lg]eq?|quad|\\))$/.test(this.ahead());
    return free ? text : `(${text})`;
  }

  private functionName(name: string, before: string): string {
    const lead = /[\p{L}\d)²³]$/u.test(before) ? ' ' : '';
    return `${lead}${name}${/^([(^_]|\\left)?$/.test(this.ahead()) ? '' : ' '}`;
  }

  private piece(token: string, before: string): string {
    if (token === '{') return this.run('}');
    if (token === '^' || token === '_') return this.script(token);
    if (token === '&' || token === '~') return ' ';
    if (!token.startsWith('\\')) return token;

    const name = token.slice(1);
    if (/^[dt]?frac$/.test(name)) return this.fraction(before);
    if (name === 'sqrt' && this.tokens.at(-1) === '[') {
      this.tokens.pop();
      const degree = this.run(']');
      return `(${this.argument()})^(1/${degree})`;
    }
    if (name === 'sqrt') return `√(${this.argument()})`;
    if (name === 'left' || name === 'right') return this.argument().replace('.', '');
    if (name === 'begin' || name === 'end') {
      this.argument();
      return name === 'begin' ? '{ ' : ' }';
    }
    if (STYLES.has(name)) return this.piece(this.tokens.pop() ?? '', '');
    const accent = ACCENTS.get(name);
    if (accent) return this.argument() + accent;
    return SYMBOLS.get(name) ?? (name.length > 1 ? this.functionName(name, before) : name);
  }
}

/** A formula in TeX, as one line of plain text. */
export const formulaText = (tex: string): string => tidy(new FormulaReader(tex).run());
