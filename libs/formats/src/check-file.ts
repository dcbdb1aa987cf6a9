import { fileRefused } from './refuse';
import { parseJson, parseYaml } from './structured-text';
import { decoded, readBytes, type NamedFile } from './text-file';
import { isWorkbook, readWorkbook, type Workbook } from './workbook';

const JSON_MEGABYTES = 16;
const YAML_MEGABYTES = 2;
const SHAPE = 'expected { "check": ID, "input": { … } }';

export interface CheckFile {
  check: string;
  input: unknown;
}

const isYamlName = (name: string): boolean => /\.ya?ml$/i.test(name);

const isJson = (name: string, text: string): boolean =>
  /\.json$/i.test(name) || (!isYamlName(name) && /^\s*[{[]/.test(text));

/** Reads JSON or YAML, told apart by the name's ending or else by the first character, or opens a workbook. */
export async function readCheckFile(file: NamedFile): Promise<CheckFile | Workbook> {
  const { name } = file;
  const bytes = await readBytes(file, isYamlName(name) ? YAML_MEGABYTES : JSON_MEGABYTES);
  if (isWorkbook(bytes)) return readWorkbook(file, bytes);
  const text = await decoded(name, bytes);
  if (!isJson(name, text) && text.length > YAML_MEGABYTES * 2 ** 20) {
    throw fileRefused(
      name,
      'too-large',
      `${name} is larger than the limit of ${YAML_MEGABYTES} MB for YAML.`,
    );
  }
  const content = isJson(name, text) ? parseJson(name, text) : parseYaml(name, text);
  if (typeof content !== 'object' || content === null || Array.isArray(content)) {
    throw fileRefused(name, 'shape', `${name} is not a check file; ${SHAPE}.`);
  }
  const keys = Object.keys(content);
  const keyFor = (wanted: string) => keys.find((key) => key.trim().toLowerCase() === wanted) ?? wanted;
  const {
    [keyFor('check')]: check,
    [keyFor('input')]: input,
    ...others
  } = content as Record<string, unknown>;
  const problems = [
    ...(typeof check === 'string' ? [] : ['"check" does not name a check']),
    ...(input === undefined ? ['"input" is missing'] : []),
    ...Object.keys(others)
      .slice(0, 20)
      .map((key) => `${JSON.stringify(key.slice(0, 100))} is not known at the top level`),
  ];
  if (typeof check === 'string' && problems.length === 0) return { check: check.trim().toLowerCase(), input };
  throw fileRefused(name, 'shape', ...problems.map((problem) => `${name}: ${problem}; ${SHAPE}.`));
}
