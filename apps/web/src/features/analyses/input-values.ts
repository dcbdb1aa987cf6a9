import {
  accepts,
  converted,
  expectationOf,
  type Field,
  isBlank,
  isLink,
  isLinkAmongRows,
  isRecord,
  isRequired,
  type ValueField,
  withUnit,
} from '@hullmark/checks';

/** An input as it is being written: a file's own data, with text wherever a person has typed. */
export type Values = Record<string, unknown>;

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export const unitOf = (field: Field): string => ('unit' in field ? field.unit : '');

export const headingOf = (field: Field): string =>
  unitOf(field) ? `${field.label} (${unitOf(field)})` : field.label;

export function defaultText(field: ValueField): string | undefined {
  const value = field.default;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === undefined ? undefined : [value].flat().join('; ');
}

/** Not at a bare comma: 1,5 may be one and a half, so it stays whole and is refused. */
export const listFrom = (text: string): string[] => text.split(/,?\s+|;/).filter(Boolean);

/** What is wrong with a value, or unusual about it, by the same rules as the server's. */
export function remarkOn(field: ValueField, raw: unknown): { fault?: string; warning?: string } {
  if (isBlank(raw) || isLink(raw)) return {};
  const value = converted(field, raw);
  if (!accepts(field, value)) {
    const hint =
      'unit' in field && /\d,\d/.test([raw].flat().map(textOf).join(' ')) ? ' Use a decimal point.' : '';
    return { fault: `Expected ${expectationOf(field)}.${hint}` };
  }
  if (!('plausible' in field) || !field.plausible) return {};
  const [low, high] = field.plausible;
  const usual = [value].flat().every((item) => Number(item) >= low && Number(item) <= high);
  return usual
    ? {}
    : { warning: `Outside the usual ${low} to ${withUnit(high, field.unit)}. Check its unit.` };
}

function written(field: Field | undefined, value: unknown): unknown {
  if (!field) return value;
  if (isBlank(value)) return undefined;
  if ('fields' in field) return isRecord(value) ? inputFrom(field.fields, value) : value;
  if (field.kind !== 'table') return converted(field, value);
  if (!Array.isArray(value)) return value;
  return value.map((row: unknown) =>
    isRecord(row) && !isLinkAmongRows(field, row) ? inputFrom(field.columns, row) : row,
  );
}

/** So that what a group lacks is named field by field. */
const emptyGroups = (fields: readonly Field[]): Values =>
  Object.fromEntries(
    fields.filter((field) => field.kind === 'group' && isRequired(field)).map(({ name }) => [name, {}]),
  );

/**
 * The input as its file will hold it. A blank is left out, so that the check applies and reports its own default.
 * What the check does not know stays in: dropped, a misspelt field would silently give way to a default.
 */
export const inputFrom = (fields: readonly Field[], values: Values): Values =>
  Object.fromEntries(
    Object.entries({ ...emptyGroups(fields), ...values })
      .map(([name, value]): [string, unknown] => [
        name,
        written(
          fields.find((field) => field.name === name),
          value,
        ),
      ])
      .filter(([, value]) => value !== undefined),
  );

export const strayNames = (fields: readonly Field[], values: Values): string[] =>
  Object.keys(values).filter(
    (name) => values[name] !== undefined && !fields.some((field) => field.name === name),
  );
