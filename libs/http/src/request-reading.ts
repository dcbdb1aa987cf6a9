import { type Fault, invalid } from '@hullmark/refusal';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { type ValidationError, validateSync } from 'class-validator';

export type RequestClass = new () => object;
type Reading = (value: unknown, inQuery: boolean) => unknown;

const MOST_FAULTS = 50;
const READING = Symbol('reading');

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function declareReading(
  prototype: object,
  key: string | symbol,
  reading: Reading = (value) => value,
): void {
  Reflect.defineMetadata(READING, reading, prototype, key);
}

/** Descends only into declared fields, so the depth of what a caller sends costs nothing. */
export function instantiate(type: RequestClass, given: Record<string, unknown>, inQuery: boolean): object {
  const instance = new type() as Record<string, unknown>;
  for (const [key, value] of Object.entries(given)) {
    const reading = Reflect.getMetadata(READING, instance, key) as Reading | undefined;
    if (reading) instance[key] = reading(value, inQuery);
    else if (key in instance) throw invalid('request-invalid', `There is no field "${key}".`);
    else instance[key] = null;
  }
  return instance;
}

function shown(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (isRecord(value)) return 'an object';
  if (Array.isArray(value) && (value.length > 5 || value.some((item) => typeof item === 'object')))
    return `a list of ${value.length}`;
  const text = JSON.stringify(value);
  return text.length > 80 ? `${text.slice(0, 60)}… (${text.length - 2} characters)` : text;
}

function* faultsOf(errors: readonly ValidationError[], parent: string): Generator<Fault> {
  for (const { property, value, constraints, children = [] } of errors) {
    const path = /^\d+$/.test(property)
      ? `${parent}[${property}]`
      : [parent, property].filter(Boolean).join('.');
    const got = /password/i.test(property) ? '' : `, got ${shown(value)}`;
    if (constraints?.['expected'])
      yield { path, message: `${path}: expected ${constraints['expected']}${got}.` };
    else if (constraints) yield { path, message: `${path}: there is no such field.` };
    else yield* faultsOf(children, path);
  }
}

/** `given` as an instance of `type`, or a refusal that names every field at fault. */
export function readRequest<T extends object>(type: new () => T, given: unknown, inQuery = false): T {
  if (!isRecord(given))
    throw invalid('request-invalid', `The body: expected a JSON object, got ${shown(given)}.`);
  const request = instantiate(type, given, inQuery);
  const errors = validateSync(request, {
    whitelist: true,
    forbidNonWhitelisted: true,
    stopAtFirstError: true,
  });
  const faults = [...faultsOf(errors, '')].slice(0, MOST_FAULTS);
  if (faults.length > 0)
    throw invalid('request-invalid', faults.map((fault) => fault.message).join(' '), faults);
  return request as T;
}

export class RequestPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (!metatype || (type !== 'body' && type !== 'query')) return value;
    return readRequest(metatype as RequestClass, value, type === 'query');
  }
}
