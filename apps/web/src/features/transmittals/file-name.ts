/** What a file's name says of its document. Any part may be empty. */
export interface Suggestion {
  number: string;
  revision: string;
  title: string;
}

const LABEL = String.raw`[A-Z]{0,2}\d{1,2}[A-Z]?|[A-Z]{1,2}`;
const MARKED = new RegExp(
  String.raw`(?<![A-Z\d])(?:(?:revision|issue|rev)[ ._-]*(?<word>${LABEL})|R\.?(?<short>\d{1,2}))(?![A-Z\d])`,
  'gi',
);
/** After a known number, anything short is a label. */
const LEADING = /^[ _([-]+([A-Z]?\d{1,2}|[A-Z])(?=$|[ _)\]])/i;
/** A number is made of codes: parts with a digit, or in capitals. */
const NUMBER = /^(?:[A-Za-z]*\d[A-Za-z\d]*|[A-Z]+)(?:[-._](?:[A-Za-z]*\d[A-Za-z\d]*|[A-Z]+)(?![A-Za-z\d]))*/;
const DATE = /(?<![A-Z\d])20\d\d[-._]?(0[1-9]|1[0-2])[-._]?(0[1-9]|[12]\d|3[01])(?![A-Z\d])/gi;

/** Of the same length as `text`. A file's name cannot hold a slash, and yards swap the other separators freely. */
const levelled = (text: string): string =>
  text.replace(/[\s._/\\-]/g, '-').replace(/[a-z]/g, (letter) => letter.toUpperCase());

const tidied = (text: string): string =>
  text
    .replace(/[([]\s*[)\]]/g, '')
    .replace(/[_\s]+/g, ' ')
    .replace(/^[ .)\]-]+|[ .([-]+$/g, '');

/** The longest known number that stands whole in `stem`, and what follows it. */
function knownIn(stem: string, known: readonly string[]): [number: string, rest: string] | undefined {
  const text = levelled(stem);
  for (const number of known.toSorted((a, b) => b.length - a.length)) {
    const start = text.indexOf(levelled(number));
    if (start < 0) continue;
    const rest = stem.slice(start + number.length);
    // CT-1 is not the number of CT-10, nor of CT-1-02.
    const runsOn = /^([A-Z\d]|[.-]\d|_\d{3})/i.test(rest);
    if (!runsOn && !/[A-Z\d]$/i.test(stem.slice(0, start))) return [number, rest];
  }
  return undefined;
}

function numberIn(stem: string, marked: boolean): [number: string, rest: string] {
  const codes = NUMBER.exec(stem)?.[0] ?? '';
  // Words in capitals after the last figure are a title, and a short last part is a label.
  const figured = /^.*\d[A-Za-z\d]*/.exec(codes)?.[0] ?? '';
  const number = marked ? figured : figured.replace(/(?<=\d.*)_[A-Z]?\d{1,2}$/i, '');
  return [number, stem.slice(number.length)];
}

/** Reads names such as `H2501-CT-101_RevB Pump tower.pdf`, preferring the register's `known` numbers. */
export function suggestionFrom(fileName: string, known: readonly string[]): Suggestion {
  // The browser adds " (1)" to a second download, and macOS spells Hangul in its parts.
  const whole = fileName.normalize().replace(/( \(\d+\))?\.\w+$/, '');
  const number = knownIn(whole, known)?.[0];
  const from = number ? levelled(whole).indexOf(levelled(number)) + number.length : 0;
  const marks = [...whole.matchAll(MARKED)].filter(({ index }) => index >= from);
  const mark = marks.findLast(({ groups }) => groups?.word) ?? marks.find(({ index }) => index > 0);
  const stem = mark ? `${whole.slice(0, mark.index)} ${whole.slice(mark.index + mark[0].length)}` : whole;
  const undated = stem.replace(DATE, ' ').replace(/^[\s_-]+/, '');
  const [found, rest] = knownIn(stem, known) ?? numberIn(undated, mark !== undefined);
  const leading = found && !mark ? LEADING.exec(rest) : null;
  return {
    number: found,
    revision: (mark?.groups?.word ?? mark?.groups?.short ?? leading?.[1] ?? '').toUpperCase(),
    title: tidied(rest.slice(leading?.[0].length).replace(DATE, ' ')),
  };
}
