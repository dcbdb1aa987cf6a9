import type { Field } from './field';
import type { Findings, PlaceOf } from './findings';
import { isLink, isLinkAmongRows } from './link';
import { matchName, type NameMatch } from './names';
import { DECIMAL_POINT, Unreadable } from './numbers';
import { withInnerRowsLifted } from './rows-within';
import { conversionOf } from './units';
import { isBlank, isRecord, quoted, readValue } from './values';

type Values = Record<string, unknown>;

/** Rows repeat their keys, so each key is matched once. */
function matcherFor(fields: readonly Field[]): (key: string) => NameMatch<Field> | undefined {
  const matches = new Map<string, NameMatch<Field> | undefined>();
  return (key) => {
    if (!matches.has(key)) {
      const match = matchName(fields, key);
      matches.set(key, match?.unit === undefined || 'unit' in match.field ? match : undefined);
    }
    return matches.get(key);
  };
}

/** A value whose key states a unit, in the declared unit. A link brings its own. */
function inDeclaredUnit({ field, unit }: NameMatch<Field>, value: unknown): unknown {
  if (unit === undefined || !('unit' in field) || isBlank(value) || isLink(value)) return value;
  const convert = conversionOf(unit, field.unit);
  if (convert) return readValue(field, value, DECIMAL_POINT, convert);
  return new Unreadable(
    '',
    'wrong-unit',
    `is in ${quoted(unit)}, which cannot be converted to ${field.unit || 'a plain number'}`,
  );
}

/** Gives a function that puts a group's or a row's values under their declared names, and refuses other keys. */
export function keyReaderFor(fields: readonly Field[], findings: Findings) {
  const matchOf = matcherFor(fields);
  const known = fields.map(({ name }) => name);
  return (raw: Values, placeOf: PlaceOf): Values => {
    const values = Object.create(null) as Values;
    for (const [key, value] of Object.entries(raw)) {
      const match = matchOf(key);
      if (!match) {
        findings.refuseUnknown({ [key]: value }, known, placeOf);
      } else if (match.field.name in values) {
        const { path, words } = placeOf(match.field.name);
        findings.fault(path, 'duplicate', `${words} is given twice, the second time as ${quoted(key)}.`);
      } else values[match.field.name] = inDeclaredUnit(match, value);
    }
    return values;
  };
}

/** An input with its keys as they are declared, for a form. What would be refused stays as it was written. */
export function withDeclaredKeys(fields: readonly Field[], given: unknown): unknown {
  if (!isRecord(given)) return given;
  const raw = withInnerRowsLifted(fields, given);
  const taken = new Set(Object.keys(raw));
  const matchOf = matcherFor(fields);
  return Object.fromEntries(
    Object.entries(raw).map(([key, written]) => {
      const match = matchOf(key);
      if (!match || (match.field.name !== key && taken.has(match.field.name))) return [key, written];
      const { field } = match;
      const value = inDeclaredUnit(match, written);
      if ([value].flat().some((item) => item instanceof Unreadable)) return [key, written];
      taken.add(field.name);
      if ('fields' in field) return [field.name, withDeclaredKeys(field.fields, value)];
      const isRows = field.kind === 'table' && Array.isArray(value);
      return [
        field.name,
        isRows
          ? value.map((row: unknown) =>
              isLinkAmongRows(field, row) ? row : withDeclaredKeys(field.columns, row),
            )
          : value,
      ];
    }),
  );
}
