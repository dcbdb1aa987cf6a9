import { getMetadataStorage, registerDecorator } from 'class-validator';
import type { InputFile } from './data-file';
import {
  isScalar,
  type ChoiceField,
  type Field,
  type FileField,
  type FlagField,
  type GroupField,
  type QuantitiesField,
  type QuantityField,
  type TableField,
  type TextField,
} from './field';
import { accepts, type ValueField } from './values';

export type InputClass<Input extends object = object> = new () => Input;

export interface CrossFieldRule {
  path: string;
  holds(input: object): boolean;
  expected(input: object): string;
}

export interface Declaration {
  fields: Map<string, Field>;
  /** The class of each group, and the row class of each table. */
  classes: Map<string, InputClass>;
  rules: CrossFieldRule[];
}

/** The name under which class-validator reports a value that does not fit its declaration. */
export const DECLARED = 'declared';

const declarations = new WeakMap<object, Declaration>();

/** A class starts from a copy of what the class that it extends has declared. */
export function declarationOf(type: object): Declaration {
  let declaration = declarations.get(type);
  if (!declaration) {
    const parent = Object.getPrototypeOf(type) as object | null;
    const inherited = parent ? declarationOf(parent) : undefined;
    declaration = {
      fields: new Map(inherited?.fields),
      classes: new Map(inherited?.classes),
      rules: [...(inherited?.rules ?? [])],
    };
    declarations.set(type, declaration);
  }
  return declaration;
}

export const fieldsOf = (type: object): Field[] => [...declarationOf(type).fields.values()];

type Options<Declared extends Field> = Omit<Declared, 'kind' | 'name' | 'fields' | 'columns'>;

/** Fits only a property of the type `Value`. */
type FieldDecorator<Value> = <Name extends string>(
  target: Partial<Record<Name, Value | undefined>> & { constructor: object },
  name: Name,
) => void;

function valueField<Value>(make: (name: string) => ValueField): FieldDecorator<Value> {
  return (target: object, name: string) => {
    const field = make(name);
    const where = `${target.constructor.name}.${name}`;
    if (field.default !== undefined && !accepts(field, field.default)) {
      throw new Error(`The default of ${where} does not fit its own declaration.`);
    }
    if (field.unconfirmed && field.default === undefined) {
      throw new Error(`${where} is marked unconfirmed but has no default.`);
    }
    declarationOf(target.constructor).fields.set(name, field);
    registerDecorator({
      name: DECLARED,
      target: target.constructor,
      propertyName: name,
      validator: { validate: (value: unknown) => accepts(field, value) },
    });
  };
}

function nestedField<Value>(type: InputClass, make: (name: string) => Field): FieldDecorator<Value> {
  return (target: object, name: string) => {
    const { fields, classes } = declarationOf(target.constructor);
    fields.set(name, make(name));
    classes.set(name, type);
  };
}

export const Quantity = (options: Options<QuantityField>) =>
  valueField<number>((name) => ({ kind: 'quantity', name, ...options }));

export const Quantities = (options: Options<QuantitiesField>) =>
  valueField<readonly number[]>((name) => ({ kind: 'quantities', name, ...options }));

export const Choice = (options: Options<ChoiceField>) =>
  valueField<string | number>((name) => ({ kind: 'choice', name, ...options }));

export const Flag = (options: Options<FlagField>) =>
  valueField<boolean>((name) => ({ kind: 'flag', name, ...options }));

export const Text = (options: Options<TextField>) =>
  valueField<string>((name) => ({ kind: 'text', name, ...options }));

export const Id = (options: Pick<TextField, 'label' | 'description' | 'aliases'>) =>
  valueField<string>((name) => ({ kind: 'id', name, ...options }));

export const Group = <Input extends object>(type: InputClass<Input>, options: Options<GroupField>) =>
  nestedField<Input>(type, (name) => ({ kind: 'group', name, ...options, fields: fieldsOf(type) }));

/** A file that the check reads for itself, written `{ "file": PATH, …options }`. */
export function DataFile(options: Options<FileField>): FieldDecorator<InputFile>;
export function DataFile<Stated extends object>(
  type: InputClass<Stated> | undefined,
  options: Options<FileField>,
): FieldDecorator<InputFile<Stated>>;
export function DataFile(...given: [Options<FileField>] | [InputClass | undefined, Options<FileField>]) {
  const [type = Object, options] = given.length === 1 ? [undefined, ...given] : given;
  const fields = fieldsOf(type);
  if (fields.some(({ name }) => name === 'file'))
    throw new Error(`${type.name} cannot have an option "file".`);
  return nestedField<InputFile>(type, (name) => ({ kind: 'file', name, ...options, fields }));
}

export function Table<Row extends object>(
  row: InputClass<Row>,
  { judged = true, ...options }: Omit<Options<TableField>, 'judged'> & { judged?: boolean },
) {
  const fields = fieldsOf(row);
  const columns = fields.filter(isScalar);
  if (columns.length < fields.length) throw new Error(`A column of ${row.name} is not a single value.`);
  if (columns.slice(1).some(({ kind }) => kind === 'id')) {
    throw new Error(`The @Id of ${row.name} must be its first column.`);
  }
  const constraints = getMetadataStorage().getTargetValidationMetadatas(row, '', true, false);
  if (constraints.some(({ name }) => name !== DECLARED)) {
    throw new Error(`Rows are validated by column: use @Rule on ${row.name}, not class-validator's own.`);
  }
  return nestedField<readonly Row[]>(row, (name) => ({ kind: 'table', name, ...options, columns, judged }));
}

/**
 * A condition between fields, tried once they are all valid on their own.
 * Where it does not hold, the field at `path` (which may be dotted) is refused with "expected …".
 */
export function Rule<Input extends object>(
  path: (keyof Input & string) | `${keyof Input & string}.${string}`,
  holds: (input: Input) => boolean,
  expected: string | ((input: Input) => string),
) {
  return (type: InputClass<Input>): void => {
    declarationOf(type).rules.push({
      path,
      holds,
      expected: typeof expected === 'string' ? () => expected : expected,
    });
  };
}
