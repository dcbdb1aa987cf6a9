import { describeInput, isRecord, type Field, type PackedCheck } from '@hullmark/checks';
import { stringify } from 'yaml';
import type { Values } from './example';
import { guideTo, MADE_UP } from './field-guide';

const inline = (value: unknown): string =>
  stringify(value, { collectionStyle: 'flow', lineWidth: 0, blockQuote: false }).trim();

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const comment = (text: string): string[] =>
  (text.match(/\S.{0,100}(?=\s|$)|\S+/g) ?? []).map((line) => `# ${line}`);

/** A field that the example leaves out stands as a comment, so that its default still applies. */
function linesOf(field: Field, value: unknown): string[] {
  const key = value === undefined ? `# ${field.name}:` : `${field.name}:`;
  const guide = comment(guideTo(field));
  if (field.kind === 'group') {
    const isEmpty = isRecord(value) && Object.keys(value).length === 0;
    return [...guide, isEmpty ? `${key} {}` : key, ...groupLines(field.fields, isRecord(value) ? value : {})];
  }
  if (field.kind === 'file') {
    const stated = isRecord(value) ? value : {};
    const file = stated.file === undefined ? '# file:' : `file: ${inline(stated.file)}`;
    return [...guide, key, ...indented([file]), ...groupLines(field.fields, stated)];
  }
  if (field.kind !== 'table') return [...guide, value === undefined ? key : `${key} ${inline(value)}`];
  const rows = Array.isArray(value) ? value : [];
  return [
    ...guide,
    ...field.columns.flatMap((column) => comment(`- ${column.name}: ${guideTo(column)}`)),
    value !== undefined && rows.length === 0 ? `${key} []` : key,
    ...indented(rows.map((row) => `- ${inline(row)}`)),
  ];
}

const groupLines = (fields: readonly Field[], values: Values): string[] =>
  indented(fields.flatMap((field) => linesOf(field, values[field.name])));

export const yamlTemplate = (check: PackedCheck, example: Values): string =>
  [
    ...comment(`${check.title} (${check.pack.title}, ${check.clause}). ${MADE_UP}`),
    `check: ${check.id}`,
    Object.keys(example).length === 0 ? 'input: {}' : 'input:',
    ...groupLines(describeInput(check), example),
    '',
  ].join('\n');
