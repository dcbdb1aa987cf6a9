import { linesOfFile } from '../file-lines';
import { fileRefused } from '../refuse';
import type { NamedFile } from '../text-file';

export const MOTIONS = ['surge', 'sway', 'heave', 'roll', 'pitch', 'yaw'];
const MOST_LINES = 5_000_000;

export interface Line {
  number: number;
  /** Trimmed, with single spaces. */
  text: string;
}

export interface RaoValue {
  line: number;
  /** 1 to 6. */
  mode: number;
  /** Degrees from the x axis to where the waves go, so 180 is head seas. */
  heading: number;
  /** rad/s. */
  frequency: number;
  /** m/m or deg/m. */
  amplitude: number;
  /** Degrees. */
  phase: number;
}

export interface RaoFile {
  values: RaoValue[];
  phaseSense: 'lead' | 'lag';
  /** Knots. */
  speed: number;
  /** m. None if deep or not stated. */
  waterDepth?: number;
  /** Whose motions these are, in m. */
  reference?: readonly number[];
  /** Where the wave's phase is zero, as the file prints it. */
  waveReference?: string;
  /** How the file was read, for the sheet. */
  reading: string;
}

export interface RaoText {
  name: string;
  lines: readonly Line[];
  /** What the input states beside the file's name. */
  options: Record<string, unknown>;
}

/** The lines that are not blank. */
export async function linesIn(file: NamedFile): Promise<Line[]> {
  const lines: Line[] = [];
  let number = 0;
  for await (const batch of linesOfFile(file)) {
    for (const line of batch) {
      // DOS programs end a file with Ctrl-Z.
      const text = line.replaceAll('\x1a', '').replace(/\s+/g, ' ').trim();
      number++;
      if (text !== '') lines.push({ number, text });
    }
    if (number > MOST_LINES)
      throw fileRefused(file.name, 'too-large', `${file.name} has over ${MOST_LINES} lines.`);
  }
  return lines;
}

export const raoRefused = ({ name }: Pick<RaoText, 'name'>, problem: string, line?: Line) =>
  fileRefused(name, 'wrong-value', `${name}${line ? `, line ${line.number}` : ''}: ${problem}`);

/** Fortran may write D for E, and leaves the letter out before an exponent of three digits. */
export function numberOf(word: string): number {
  const [, digits, exponent, long] =
    /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:[ED]([-+]?\d+)|([-+]\d{3}))?$/i.exec(word) ?? [];
  return digits === undefined ? NaN : Number(`${digits}e${exponent ?? long ?? 0}`);
}

export const beginsWithNumber = ({ text }: Line): boolean => /^[-+]?\.?\d/.test(text);

/** A line of nothing but numbers, as many as one of `counts`. */
export function numbersOn(source: RaoText, line: Line, ...counts: number[]): number[] {
  const words = line.text.split(' ');
  const numbers = words.map(numberOf);
  const bad = words[numbers.findIndex((number) => !Number.isFinite(number))];
  if (bad !== undefined)
    throw raoRefused(source, `${JSON.stringify(bad.slice(0, 40))} is not a number.`, line);
  if (!counts.includes(numbers.length))
    throw raoRefused(source, `it has ${numbers.length} numbers; expected ${counts.join(' or ')}.`, line);
  return numbers;
}

/** The pattern's first group, on the first line that has it. */
export function stated({ lines }: RaoText, pattern: RegExp): string | undefined {
  const line = lines.find(({ text }) => pattern.test(text));
  return line && pattern.exec(line.text)?.[1]?.trim();
}

export function statedNumber(source: RaoText, pattern: RegExp, what: string): number {
  const number = numberOf(stated(source, pattern) ?? '');
  if (!Number.isFinite(number))
    throw raoRefused(source, `it does not state ${what}; expected the whole file, as the program wrote it.`);
  return number;
}

/** A depth of zero or less, like a word, stands for deep water. */
export function statedDepth(source: RaoText, pattern: RegExp): number | undefined {
  const depth = numberOf(stated(source, pattern) ?? '');
  return depth > 0 ? depth : undefined;
}

/** These programs work in any unit of length, which only gravity betrays. */
export function requireMetres(source: RaoText, pattern: RegExp): void {
  const gravity = statedNumber(source, pattern, 'gravity');
  if (Math.abs(gravity - 9.81) > 0.2)
    throw raoRefused(source, `gravity is ${gravity}; expected 9.81, for a model in metres.`);
}

export function numberOption(
  source: RaoText,
  key: string,
  holds: (value: number) => boolean,
  expected: string,
): number {
  const given = source.options[key];
  const value = typeof given === 'string' ? numberOf(given.trim()) : given;
  if (typeof value === 'number' && Number.isFinite(value) && holds(value)) return value;
  const problem = given === undefined ? '' : `${JSON.stringify(given).slice(0, 40)} will not do. `;
  throw raoRefused(source, `${problem}State "${key}" beside "file": ${expected}.`);
}

/** Which of a file's bodies is the ship. */
export const chosenBody = (source: RaoText, bodies: number): number =>
  bodies <= 1 && source.options.body === undefined
    ? 1
    : numberOption(
        source,
        'body',
        (body) => Number.isInteger(body) && body >= 1 && body <= bodies,
        `the ship's number among the file's bodies, from 1 to ${bodies}`,
      );
