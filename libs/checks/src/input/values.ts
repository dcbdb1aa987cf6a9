import { distance } from 'fastest-levenshtein';
import type { Measure, QuantitiesField, ScalarField } from './field';

export type ValueField = ScalarField | QuantitiesField;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FLAGS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');

/** Adding zero turns -0 into 0, so that both give one sheet. */
function numberFrom(raw: unknown): unknown {
  const text = typeof raw === 'string' ? raw.trim().replace('−', '-') : '';
  const value = DECIMAL.test(text) ? Number(text) : raw;
  return typeof value === 'number' && Number.isFinite(value) ? value + 0 : raw;
}

/** Reads what a cell or a form holds as text into the field's type. What it cannot read, it leaves as it is. */
export function converted(field: ValueField, raw: unknown): unknown {
  if (field.kind === 'quantity') return numberFrom(raw);
  if (field.kind === 'quantities') return Array.isArray(raw) ? raw.map(numberFrom) : raw;
  if (typeof raw !== 'string' && !(typeof raw === 'number' && Number.isFinite(raw))) return raw;
  const text = String(raw).trim().normalize();
  if (field.kind === 'flag') return FLAGS.get(text.toLowerCase()) ?? raw;
  if (field.kind !== 'choice') return text;
  const alike = field.options.filter((option) =>
    typeof option === 'number' ? option === numberFrom(text) : option.toLowerCase() === text.toLowerCase(),
  );
  return alike.length === 1 ? alike[0] : raw;
}

function isWithin({ min, max, above, below, integer }: Measure, value: unknown): boolean {
  return (
    typeof value === 'number' &&
    value >= (min ?? -Infinity) &&
    value <= (max ?? Infinity) &&
    value > (above ?? -Infinity) &&
    value < (below ?? Infinity) &&
    (!integer || Number.isInteger(value))
  );
}

export function accepts(field: ValueField, value: unknown): boolean {
  if (value === undefined) return field.optional === true;
  switch (field.kind) {
    case 'quantity':
      return isWithin(field, value);
    case 'quantities':
      return Array.isArray(value) && value.length > 0 && value.every((item) => isWithin(field, item));
    case 'choice':
      return field.options.some((option) => option === value);
    case 'flag':
      return typeof value === 'boolean';
    case 'text':
      return typeof value === 'string' && value.length <= 1000;
    case 'id':
      return typeof value === 'string' && value.length <= 100;
  }
}

/** A user's value as a message quotes it: short, and on one line. */
export function quoted(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'number') return String(value);
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  if (isRecord(value)) return 'a group of fields';
  const text = JSON.stringify(value);
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export const squashed = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** A sentence that offers the known name nearest to a mistyped one, or else all of them. */
export function didYouMean(name: string, known: readonly string[]): string {
  const typed = squashed(name.slice(0, 100));
  const [nearest] = known
    .map((candidate) => ({ candidate, edits: distance(typed, squashed(candidate)) }))
    .sort((a, b) => a.edits - b.edits);
  return nearest && nearest.edits <= Math.max(1, Math.ceil(typed.length / 3))
    ? `Did you mean "${nearest.candidate}"?`
    : `Expected one of ${known.join(', ')}.`;
}
