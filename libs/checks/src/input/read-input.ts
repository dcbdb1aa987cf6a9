import { validateSync } from 'class-validator';
import { readStreamedField } from '../streaming/read-stream';
import { Streams } from '../streaming/streams';
import { findDataFile, notSupplied, type FileFinder } from './data-file';
import { declarationOf, DECLARED, type InputClass } from './declaration';
import { expectationOf, isRequired, type FileField, type QuantityField, type Scalar } from './field';
import type { TableReader } from './file-rows';
import { Findings, headingOf, shown, type PlaceOf } from './findings';
import { keyReaderFor } from './keys';
import { followLinks, type SheetReader } from './link';
import { readTableField } from './read-table';
import { withInnerRowsLifted } from './rows-within';
import { accepts, isBlank, isRecord, quoted } from './values';

/** Where an input's files and linked sheets come from. */
export interface InputSources {
  readTable?: TableReader;
  readSheet?: SheetReader;
  findFile?: FileFinder;
  streams?: Streams;
}

function validateValues(group: Record<string, unknown>, placeOf: PlaceOf, findings: Findings): void {
  const { fields } = declarationOf(group.constructor);
  for (const { property, constraints = {} } of validateSync(group, { forbidUnknownValues: false })) {
    const field = fields.get(property);
    const place = placeOf(property);
    const value = group[property];
    if (findings.unread.has(place.path)) continue;
    if (field?.kind === 'quantities' && DECLARED in constraints && Array.isArray(value) && value.length > 0) {
      const each: QuantityField = { ...field, kind: 'quantity', default: undefined, optional: false };
      value.forEach((item: unknown, index) => {
        const at = { path: `${place.path}[${index}]`, words: `${place.words}, number ${index + 1},` };
        if (!accepts(each, item)) findings.misfit(at, item, expectationOf(each));
      });
    } else if (field && DECLARED in constraints) {
      findings.misfit(place, value, expectationOf(field));
    } else {
      const message = `${place.words} is ${quoted(value)}: ${Object.values(constraints).join('; ')}.`;
      findings.fault(place.path, 'wrong-value', message);
    }
  }
}

async function readDataFile(
  type: InputClass,
  field: FileField,
  path: string,
  given: unknown,
  findings: Findings,
  sources: InputSources,
): Promise<object | undefined> {
  if (!isRecord(given)) {
    findings.misfit({ path, words: path }, given, expectationOf(field));
    return undefined;
  }
  const { file, ...stated } = given;
  const name = typeof file === 'string' ? file.trim() : '';
  if (name) findings.given[path] = { value: name, label: field.label, unit: '' };
  else findings.misfit({ path, words: `${path}.file` }, file, 'the name of a file');
  const options = await readGroup(type, `${path}.`, stated, findings, sources);
  return name ? findDataFile(name, options, path, findings, sources.findFile) : undefined;
}

async function readGroup(
  type: InputClass,
  prefix: string,
  raw: Record<string, unknown>,
  findings: Findings,
  sources: InputSources,
): Promise<object> {
  const { fields, classes, rules } = declarationOf(type);
  const placeOf: PlaceOf = (name) => ({ path: prefix + name, words: prefix + name });
  const group = Object.create(type.prototype as object) as Record<string, unknown>;
  const setbacks = () => findings.faultCount + findings.unread.size;
  const before = setbacks();
  const declared = [...fields.values()];
  const values = keyReaderFor(declared, findings)(withInnerRowsLifted(declared, raw), placeOf);

  for (const [name, field] of fields) {
    const path = prefix + name;
    const written = isBlank(values[name]) ? undefined : values[name];
    const given =
      'fields' in field ? written : await followLinks(field, path, written, findings, sources.readSheet);
    if (findings.unread.has(path)) continue;
    const nested = classes.get(name);
    if (!('fields' in field) && field.kind !== 'table') {
      const value = findings.take(field, given, placeOf);
      if (value === undefined) continue;
      group[name] = value;
      if (accepts(field, value))
        findings.given[path] = { value: shown(value as Scalar), ...headingOf(field) };
    } else if (!nested || (given === undefined && field.optional)) {
      continue;
    } else if (field.kind === 'table' && field.streamed) {
      group[name] = await readStreamedField(
        nested,
        field,
        path,
        given,
        findings,
        sources.streams ?? new Streams(),
      );
    } else if (field.kind === 'table') {
      group[name] = await readTableField(
        nested,
        field,
        path,
        given,
        findings,
        sources.readTable ?? notSupplied,
      );
    } else if (field.kind === 'file') {
      group[name] = await readDataFile(nested, field, path, given, findings, sources);
    } else if (isRecord(given) || (given === undefined && !isRequired(field))) {
      group[name] = await readGroup(nested, `${path}.`, given ?? {}, findings, sources);
    } else {
      findings.misfit(placeOf(name), given, expectationOf(field));
    }
  }

  validateValues(group, placeOf, findings);
  if (setbacks() === before) findings.applyRules(rules, group, placeOf);
  return group;
}

/** Turns plain data into a valid instance of `type` with its defaults, or refuses it with every fault. */
export async function readInput<Input extends object>(
  type: InputClass<Input>,
  raw: unknown,
  sources: InputSources = {},
): Promise<{ input: Input; findings: Findings }> {
  const findings = new Findings();
  if (!isRecord(raw)) {
    const names = [...declarationOf(type).fields.keys()].join(', ');
    findings.misfit({ path: 'input', words: 'input' }, raw, `a group of the fields ${names}`);
    throw findings.refusal();
  }
  const input = (await readGroup(type, '', raw, findings, sources)) as Input;
  if (findings.faultCount > 0) throw findings.refusal();
  return { input, findings };
}
