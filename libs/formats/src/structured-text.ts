import { messageOf } from '@hullmark/refusal';
import jsonc from 'jsonc-parser';
import { CST, isCollection, isScalar, Lexer, parseDocument, visit } from 'yaml';
import { fileRefused, placeIn } from './refuse';

const DEEPEST = 16;
/** A value takes far more memory than the two bytes that can write it, and a list or a group most of all. */
const MOST_CONTAINERS = 200_000;
const MOST_JSON_VALUES = 2_000_000;
const MOST_YAML_TOKENS = 1_000_000;
const MOST_ALIASES = 10_000;
const TOO_DEEP = `lists and groups are nested more than ${DEEPEST} deep.`;

const tooMany = (limit: string): string => `more than the limit of ${limit}. Give a long table as a file.`;

const givenTwice = (key: string): string => `${JSON.stringify(key.slice(0, 100))} is given twice.`;

/**
 * What would not print back as it was written stays text, for the field to read by its own type.
 * Otherwise the id 1.10 would turn into 1.1, and 007 into 7.
 */
const asWritten = (value: unknown, source: string): unknown =>
  value === null || ((typeof value === 'number' || typeof value === 'boolean') && String(value) === source)
    ? value
    : source;

const inWords = (errorName: string): string => errorName.replace(/\B[A-Z]/g, ' $&').toLowerCase();

/** Comments and trailing commas are allowed, since they can be read in only one way. */
export function parseJson(name: string, text: string): unknown {
  const refused = (code: string, offset: number, problem: string) =>
    fileRefused(name, code, `${placeIn(name, text, offset)}: ${problem}`);
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [];
  let key = '';
  let [containers, values] = [0, 0];
  const add = (value: unknown, offset: number) => {
    if (++values > MOST_JSON_VALUES)
      throw refused('too-large', offset, tooMany(`${MOST_JSON_VALUES} values`));
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: (typeof open)[number], offset: number) => {
    if (open.length === DEEPEST) throw refused('too-deep', offset, TOO_DEEP);
    if (++containers > MOST_CONTAINERS)
      throw refused('too-large', offset, tooMany(`${MOST_CONTAINERS} lists and groups`));
    add(container, offset);
    open.push(container);
  };
  jsonc.visit(
    text,
    {
      onObjectBegin: (offset) => begin(Object.create(null) as Record<string, unknown>, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (property, offset) => {
        if (property in (open.at(-1) ?? {})) throw refused('duplicate', offset, givenTwice(property));
        key = property;
      },
      onLiteralValue: (value: unknown, offset, length) =>
        add(
          typeof value === 'number' ? asWritten(value, text.slice(offset, offset + length)) : value,
          offset,
        ),
      onError: (code, offset, length) => {
        const found = length > 0 ? text.slice(offset, offset + Math.min(length, 40)) : 'the end of the file';
        throw refused(
          'syntax',
          offset,
          `not valid JSON: ${inWords(jsonc.printParseErrorCode(code))} at ${found}`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}

/** The parser builds all of a document before it reports anything, at hundreds of bytes a token. */
function refuseTooMuchYaml(name: string, text: string): void {
  let [tokens, depth, offset] = [0, 0, 0];
  const refused = (code: string, problem: string) =>
    fileRefused(name, code, `${placeIn(name, text, offset)}: ${problem}`);
  for (const token of new Lexer().lex(text)) {
    // These marks are the lexer's own, and stand nowhere in the text.
    if (token === CST.SCALAR || token === CST.DOCUMENT || token === CST.FLOW_END) continue;
    if (token === ']' || token === '}') depth--;
    if ((token === '[' || token === '{') && ++depth > DEEPEST) throw refused('too-deep', TOO_DEEP);
    if (++tokens > MOST_YAML_TOKENS)
      throw refused('too-large', tooMany(`${MOST_YAML_TOKENS} words, signs and spaces`));
    offset += token.length;
  }
}

export function parseYaml(name: string, text: string): unknown {
  const at = (offset: number | undefined, problem: string) =>
    `${placeIn(name, text, offset ?? 0)}: ${problem}`;
  // Text copied from a web page has no-break spaces where YAML needs plain ones.
  const plain = text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00a0', ' ');
  refuseTooMuchYaml(name, plain);
  // The parser's own search for duplicate keys takes quadratic time.
  const document = parseDocument(plain, {
    merge: true,
    stringKeys: true,
    uniqueKeys: false,
    prettyErrors: false,
  });
  // One slip sets off a train of errors, of which only the first points at it.
  const [error] = [...document.errors, ...document.warnings];
  if (error?.code === 'RESOURCE_EXHAUSTION') throw fileRefused(name, 'too-deep', at(error.pos[0], TOO_DEEP));
  if (error) {
    const problem = error.code === 'MULTIPLE_DOCS' ? 'a second document begins' : error.message;
    throw fileRefused(name, 'syntax', at(error.pos[0], `not valid YAML: ${problem}.`));
  }

  const refuseTooDeep = (offset: number | undefined, ancestors: readonly unknown[]) => {
    if (ancestors.filter(isCollection).length >= DEEPEST)
      throw fileRefused(name, 'too-deep', at(offset, TOO_DEEP));
  };
  visit(document, {
    Seq: (_key, list, ancestors) => refuseTooDeep(list.range?.[0], ancestors),
    Map(_key, map, ancestors) {
      refuseTooDeep(map.range?.[0], ancestors);
      const seen = new Set<string | undefined>();
      for (const { source, range } of map.items.map(({ key }) => key).filter(isScalar)) {
        if (seen.has(source)) throw fileRefused(name, 'duplicate', at(range?.[0], givenTwice(source ?? '')));
        seen.add(source);
      }
    },
    Scalar(key, scalar) {
      if (key !== 'key' && scalar.source !== undefined) scalar.value = asWritten(scalar.value, scalar.source);
    },
  });
  try {
    return document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (cause) {
    throw fileRefused(name, 'alias', `${name}: its aliases cannot be followed. ${messageOf(cause)}.`);
  }
}
