import { ApiProperty } from '@nestjs/swagger';
import { isEmail, isISO8601, isUUID, ValidateBy, ValidateIf } from 'class-validator';
import { declareReading, instantiate, isRecord, type RequestClass } from './request-reading';

// One decorator a field: it reads, validates and documents, so that the three cannot drift apart.

interface FieldOptions {
  optional?: boolean;
  /** Makes the field a list of such values. */
  list?: { min?: number; max: number };
  description?: string;
}

interface FieldKind {
  /** Completes "expected …". */
  expected: string;
  accepts: (value: unknown) => boolean;
  read?: (value: unknown, inQuery: boolean) => unknown;
  schema: object;
}

function listOf(kind: FieldKind, { min = 0, max }: NonNullable<FieldOptions['list']>): FieldKind {
  return {
    expected: `a list of ${min} to ${max}, each ${kind.expected}`,
    accepts: (value) =>
      Array.isArray(value) && value.length >= min && value.length <= max && value.every(kind.accepts),
    read: (value, inQuery) => {
      const items = inQuery && !Array.isArray(value) ? [value] : value;
      return Array.isArray(items) && items.length <= max
        ? items.map((item: unknown) => kind.read?.(item, inQuery) ?? item)
        : items;
    },
    schema: { ...kind.schema, isArray: true, minItems: min, maxItems: max },
  };
}

function field(single: FieldKind, { optional, list, description }: FieldOptions): PropertyDecorator {
  const { expected, accepts, read, schema } = list ? listOf(single, list) : single;
  return (target, key) => {
    declareReading(target, key, read);
    if (optional) ValidateIf((_, value) => value !== undefined)(target, key);
    ValidateBy({ name: 'expected', validator: { validate: accepts, defaultMessage: () => expected } })(
      target,
      key,
    );
    ApiProperty({ ...schema, required: !optional, description })(target, key);
  };
}

const trimmed = (value: unknown): unknown =>
  typeof value === 'string' ? value.trim().normalize('NFC') : value;

/** Control characters and halves of a surrogate pair: PostgreSQL and PDFs cannot hold them as text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

interface TextOptions extends FieldOptions {
  min?: number;
  max: number;
  multiline?: boolean;
}

export const Text = ({ min = 1, max, multiline, ...options }: TextOptions): PropertyDecorator =>
  field(
    {
      expected: `${multiline ? 'text' : 'one line'} of ${min} to ${max} printable characters`,
      accepts: (value) =>
        typeof value === 'string' &&
        value.length >= min &&
        value.length <= max &&
        !UNPRINTABLE.test(multiline ? value.replace(/[\t\r\n]/g, '') : value),
      read: trimmed,
      schema: { type: String, minLength: min, maxLength: max },
    },
    options,
  );

const formatted =
  (expected: string, accepts: (text: string) => boolean, schema: object) =>
  (options: FieldOptions = {}) =>
    field(
      {
        expected,
        accepts: (value) => typeof value === 'string' && !UNPRINTABLE.test(value) && accepts(value),
        read: trimmed,
        schema: { type: String, ...schema },
      },
      options,
    );

export const Matching = (pattern: RegExp, expected: string, options?: FieldOptions): PropertyDecorator =>
  formatted(expected, (text) => pattern.test(text), { pattern: pattern.source })(options);

export const Id = formatted('a UUID', (text) => isUUID(text), { format: 'uuid' });

export const Email = formatted('an email address', (text) => isEmail(text), { format: 'email' });

export const Day = formatted(
  'a date as YYYY-MM-DD',
  (text) => /^[12]\d{3}-\d\d-\d\d$/.test(text) && isISO8601(text, { strict: true }),
  { format: 'date' },
);

export const Instant = formatted(
  'a date as YYYY-MM-DD, or a time with its zone, as 2026-03-02T17:00:00Z',
  (text) =>
    /^[12]\d{3}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/.test(text) &&
    isISO8601(text, { strict: true }),
  {},
);

/** For where the order of things within a day matters. */
export const ZonedTime = formatted(
  'a time with its zone, as 2026-03-02T17:00:00Z',
  (text) =>
    /^2\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.test(text) &&
    isISO8601(text, { strict: true }),
  { format: 'date-time' },
);

/** Taken exactly as typed. */
export const Password = (min: number, options: FieldOptions = {}): PropertyDecorator =>
  field(
    {
      expected: `a password of ${min} to 200 characters`,
      accepts: (value) => typeof value === 'string' && value.length >= min && value.length <= 200,
      schema: { type: String, format: 'password', minLength: min, maxLength: 200 },
    },
    options,
  );

export const Choice = (choices: readonly string[], options: FieldOptions = {}): PropertyDecorator =>
  field(
    {
      expected: `one of ${choices.join(', ')}`,
      accepts: (value) => typeof value === 'string' && choices.includes(value),
      schema: { type: String, enum: choices },
    },
    options,
  );

interface NumberOptions extends FieldOptions {
  min: number;
  max: number;
  whole?: boolean;
  unit?: string;
}

export const Numeric = ({ min, max, whole, unit, ...options }: NumberOptions): PropertyDecorator =>
  field(
    {
      expected: `a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit ? ` ${unit}` : ''}`,
      accepts: (value) =>
        typeof value === 'number' && value >= min && value <= max && (!whole || Number.isInteger(value)),
      read: (value, inQuery) =>
        inQuery && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value,
      schema: { type: whole ? 'integer' : Number, minimum: min, maximum: max },
    },
    { description: unit && `In ${unit}.`, ...options },
  );

export const Flag = (options: FieldOptions = {}): PropertyDecorator =>
  field(
    {
      expected: 'true or false',
      accepts: (value) => typeof value === 'boolean',
      read: (value, inQuery) =>
        inQuery && (value === 'true' || value === 'false') ? value === 'true' : value,
      schema: { type: Boolean },
    },
    options,
  );

export const Nested =
  (type: RequestClass, options: FieldOptions = {}): PropertyDecorator =>
  (target, key) => {
    const read = (value: unknown): unknown => (isRecord(value) ? instantiate(type, value, false) : value);
    field({ expected: 'an object', accepts: isRecord, read, schema: { type } }, options)(target, key);
  };
