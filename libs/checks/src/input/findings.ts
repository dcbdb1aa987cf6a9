import { invalid, Refusal, type Fault } from '@hullmark/refusal';
import type { LinkedInput } from '../check';
import type {
  ChecklistItem,
  SheetLink,
  SheetNote,
  SheetTable,
  SheetValue,
  UnconfirmedDefault,
} from '../sheet';
import type { FoundFile } from './data-file';
import type { CrossFieldRule } from './declaration';
import { withUnit, type Scalar } from './field';
import { Unreadable } from './numbers';
import { didYouMean, isBlank, isRecord, quoted, readValue, type ValueField } from './values';

export const MOST_FAULTS = 100;
/** Here the reading stops: a large input that is wrong throughout would take a minute to count. */
const MOST_COUNTED = 1000;

/** Where a value stands: `path` for programs, and `words` for the person who must find it. */
export interface Place {
  path: string;
  words: string;
}

/** Gives the place of each field of one group or row. */
export type PlaceOf = (name: string) => Place;

/** A value as the sheet shows it. */
export function shown(value: Scalar | readonly number[]): number | string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'object' ? value.join(', ') : value;
}

export const unitOf = (field: ValueField): string => ('unit' in field ? field.unit : '');

export function unconfirmedDefaultOf(field: ValueField): UnconfirmedDefault | undefined {
  if (!field.unconfirmed || field.default === undefined) return undefined;
  const { id, source } = field.unconfirmed;
  return { id, label: field.label, value: shown(field.default), unit: unitOf(field), source };
}

export const headingOf = (field: ValueField) => ({
  label: field.label,
  unit: unitOf(field),
  ...('symbol' in field && { symbol: field.symbol }),
  ...(field.clause !== undefined && { clause: field.clause }),
});

/** All that reading one input turns up, besides the input itself. */
export class Findings {
  readonly given: Record<string, SheetValue> = {};
  readonly givenTables: Record<string, SheetTable> = {};
  readonly unconfirmed = new Map<string, UnconfirmedDefault>();
  readonly fileHashes = new Map<string, string>();
  readonly dataFiles = new Map<string, FoundFile>();
  /** What was converted in the table files, and what in them was not used. */
  readonly fileNotes = new Set<string>();
  /** The row ids that need a criterion, by the name of their table. */
  readonly rowsToJudge: { table: string; ids: string[] }[] = [];
  readonly links: SheetLink[] = [];
  readonly linkedInputs: LinkedInput[] = [];
  /** What linked sheets leave open, and so this one too. */
  readonly inheritedGaps = new Set<string>();
  readonly inheritedQuestions = new Map<string, ChecklistItem>();
  readonly linkNotes = new Map<string, SheetNote>();
  /** The analyses that links name. */
  readonly linkedNames = new Set<string>();
  /** The paths of links that gave nothing: their sheet is not to hand, or lacks what they ask for. */
  readonly unread = new Set<string>();
  faultCount = 0;
  private readonly faults: Fault[] = [];
  private readonly implausible = new Map<ValueField, { text: string; count: number }>();

  fault(path: string, code: string, message: string): void {
    if (this.faultCount++ < MOST_FAULTS) this.faults.push({ path, code, message });
    if (this.faultCount >= MOST_COUNTED) throw this.refusal();
  }

  /** Takes the faults of a file or a sheet that was refused. Any other error is thrown again. */
  adopt(error: unknown, path: string, { before = '', code }: { before?: string; code?: string } = {}): void {
    if (!(error instanceof Refusal)) throw error;
    for (const fault of error.faults.length > 0 ? error.faults : [error])
      this.fault(path, code ?? fault.code ?? 'unreadable', before + fault.message);
  }

  misfit({ path, words }: Place, value: unknown, expected: string): void {
    if (value instanceof Unreadable) {
      const written = value.written && ` is ${quoted(value.written)},`;
      this.fault(path, value.code, `${words}${written} ${value.cause}.`);
      return;
    }
    const code = value === undefined ? 'missing' : 'wrong-value';
    this.fault(path, code, `${words} is ${quoted(value)}; expected ${expected}.`);
  }

  refuseUnknown(raw: object, known: readonly string[], placeOf: PlaceOf): void {
    for (const name of Object.keys(raw).filter((key) => !known.includes(key))) {
      const { path, words } = placeOf(name.slice(0, 100));
      this.fault(path, 'unknown-field', `${words} is not a known field. ${didYouMean(name, known)}`);
    }
  }

  applyRules(rules: readonly CrossFieldRule[], input: object, placeOf: PlaceOf): void {
    for (const rule of rules) {
      if (rule.holds(input)) continue;
      const value = rule.path
        .split('.')
        .reduce<unknown>((within, name) => (isRecord(within) ? within[name] : undefined), input);
      this.misfit(placeOf(rule.path), value, rule.expected(input));
    }
  }

  /** The value that was given, in its field's type, or else the default. */
  take(field: ValueField, raw: unknown, placeOf: PlaceOf): unknown {
    if (!isBlank(raw)) {
      const value = readValue(field, raw);
      this.notePlausibility(field, value, placeOf);
      return value;
    }
    const figure = unconfirmedDefaultOf(field);
    if (figure) this.unconfirmed.set(figure.id, figure);
    return typeof field.default === 'object' ? [...field.default] : field.default;
  }

  private notePlausibility(field: ValueField, value: unknown, placeOf: PlaceOf): void {
    if (!('plausible' in field) || !field.plausible) return;
    const [low, high] = field.plausible;
    for (const item of Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (typeof item !== 'number' || (item >= low && item <= high)) continue;
      const entry = this.implausible.get(field) ?? {
        text: `${placeOf(field.name).words} is ${withUnit(item, field.unit)}, outside the usual ${low} to ${withUnit(high, field.unit)}`,
        count: 0,
      };
      entry.count++;
      this.implausible.set(field, entry);
    }
  }

  /** One warning a field or column, so that a long table in the wrong unit does not bury the sheet. */
  warnings(): SheetNote[] {
    return [...this.implausible.values()].map(({ text, count }) => ({
      kind: 'warning',
      text: `${text}${count > 1 ? ` (${count} such values in all)` : ''}. Check the value and its unit.`,
    }));
  }

  refusal(): Refusal {
    const count = this.faultCount === 1 ? '1 fault' : `${Math.min(this.faultCount, MOST_COUNTED)} faults`;
    const least = this.faultCount >= MOST_COUNTED ? 'at least ' : '';
    const listed = this.faultCount > MOST_FAULTS ? `; the first ${MOST_FAULTS} are listed` : '';
    return invalid('input-refused', `The input has ${least}${count}${listed}.`, this.faults);
  }
}
