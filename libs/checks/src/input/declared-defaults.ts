import type { UnconfirmedDefault } from '../sheet';
import type { Field } from './field';
import { unconfirmedDefaultOf } from './findings';

/** The unconfirmed defaults among `fields`, as a sheet would name them. */
export const unconfirmedDefaultsIn = (fields: readonly Field[]): UnconfirmedDefault[] =>
  fields.flatMap((field) => {
    if ('fields' in field) return unconfirmedDefaultsIn(field.fields);
    if (field.kind === 'table') return unconfirmedDefaultsIn(field.columns);
    return unconfirmedDefaultOf(field) ?? [];
  });
