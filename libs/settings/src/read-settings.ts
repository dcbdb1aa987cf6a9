import { readFileSync } from 'node:fs';
import { type Fault, invalid } from '@hullmark/refusal';
import type { Setting } from './setting';

export type Variables = Readonly<Record<string, string | undefined>>;
type Declared = Record<string, Setting<unknown>>;
type Values<Settings extends Declared> = { [Name in keyof Settings]: Settings[Name]['fallback'] };

/** What a group uses to refuse settings that are each in order, but do not go together. */
export interface Rules<Name extends string> {
  /** Notes a fault, and goes on. What the group then gives is never used. */
  refuse: (name: Name, why: string) => void;
  /** For what is allowed, but may not do what the operator thinks. */
  warn: (name: Name, why: string) => void;
  /** Refuses each of `names` that is set, since it would do nothing. `needed` completes "has no effect without …". */
  refuseWithout: (needed: string, names: readonly Name[]) => void;
  /** Refuses each of `names` that is not set, which may be another group's. `cause` completes "is required with …". */
  requireWith: (cause: string, names: readonly string[]) => void;
}

export interface SettingsGroup<Result> {
  declared: Declared;
  read(variables: Variables, faults: Fault[], warn: (warning: string) => void): Result | undefined;
}

export type SettingsOf<Groups extends Record<string, SettingsGroup<unknown>>> = {
  [Name in keyof Groups]: Groups[Name] extends SettingsGroup<infer Result> ? Result : never;
};

type Refuse = (name: string, why: string) => void;

function secretText(name: string, variables: Variables, refuse: Refuse): string | undefined {
  const fileName = `${name}_FILE`;
  const path = variables[fileName];
  if (!path) return variables[name];
  if (variables[name]) refuse(name, `set this or ${fileName}, not both`);
  try {
    const text = readFileSync(path, 'utf8').replace(/\r?\n$/, '');
    if (!text) refuse(fileName, 'the file that it names is empty');
    return text;
  } catch (error) {
    // Without the path, which may be the secret itself, put in the wrong variable.
    refuse(
      fileName,
      `the file that it names cannot be read (${(error as NodeJS.ErrnoException).code ?? ''})`,
    );
    return undefined;
  }
}

function valueOf(name: string, setting: Setting<unknown>, variables: Variables, refuse: Refuse): unknown {
  const text = setting.isSecret ? secretText(name, variables, refuse) : variables[name];
  if (!text) return setting.fallback;
  const value = setting.read(text);
  if (value === undefined) {
    // A key may be given in place of its path, and an address may carry a password where none belongs.
    const shown = text.includes('PRIVATE KEY') ? '…' : text.replace(/^(\w+:\/\/)?.*:.*@/s, '$1…@');
    const got = JSON.stringify(shown);
    refuse(name, `expected ${setting.expected}${setting.isSecret ? '' : `, got ${got}`}`);
  }
  return value;
}

/** Declares variables that belong together. `build` runs only once each is in order. An empty variable is not set. */
export function settingsGroup<Settings extends Declared, Result>(
  declared: Settings,
  build: (set: Values<Settings>, rules: Rules<keyof Settings & string>) => Result,
): SettingsGroup<Result> {
  return {
    declared,
    read(variables, faults, warn) {
      const before = faults.length;
      const refuse: Refuse = (path, why) => void faults.push({ path, message: `${path}: ${why}.` });
      const isSet = (name: string) =>
        Boolean(variables[name]) || Boolean(declared[name]?.isSecret && variables[`${name}_FILE`]);
      const values = Object.entries(declared).map(([name, setting]) => [
        name,
        valueOf(name, setting, variables, refuse),
      ]);
      if (faults.length > before) return undefined;
      return build(Object.fromEntries(values) as Values<Settings>, {
        refuse,
        warn: (name, why) => warn(`${name}: ${why}.`),
        refuseWithout(needed, names) {
          for (const name of names) if (isSet(name)) refuse(name, `has no effect without ${needed}`);
        },
        requireWith(cause, names) {
          for (const name of names) if (!isSet(name)) refuse(name, `is required with ${cause}`);
        },
      });
    },
  };
}

/** Reads every group, and refuses with all their faults at once. */
export function readSettings<Groups extends Record<string, SettingsGroup<unknown>>>(
  groups: Groups,
  variables: Variables,
  warn: (warning: string) => void = () => undefined,
): SettingsOf<Groups> {
  const faults: Fault[] = [];
  const read = Object.entries(groups).map(([name, group]) => [name, group.read(variables, faults, warn)]);
  if (faults.length > 0) {
    const heading = faults.length > 1 ? [`The settings have ${faults.length} faults.`] : [];
    throw invalid(
      'setting-invalid',
      [...heading, ...faults.map(({ message }) => message)].join('\n  '),
      faults,
    );
  }
  return Object.fromEntries(read) as SettingsOf<Groups>;
}
