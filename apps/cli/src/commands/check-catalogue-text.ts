import {
  describeInput,
  expectationOf,
  isRequired,
  withUnit,
  type Field,
  type Pack,
  type PackedCheck,
} from '@hullmark/checks';
import { formulaText } from './check-formula-text';
import { aligned, indented, PAGE_WIDTH, section, wrapped } from './terminal-text';

export function catalogueText(packs: readonly Pack[]): string[] {
  return [
    ...packs
      .filter(({ checks }) => checks.length > 0)
      .flatMap(({ title, edition, appliesFrom, checks }) => [
        ...wrapped(`${title}, ${edition}; for contracts from ${appliesFrom}`),
        ...indented(
          aligned([
            { cells: checks.map(({ id }) => id) },
            { cells: checks.map((check) => `${check.title} (${check.clause})`) },
          ]),
        ),
        '',
      ]),
    'For the inputs of one: hullmark checks ID',
  ];
}

function presenceOf(field: Field): string {
  if (!('default' in field)) return isRequired(field) ? 'required' : 'optional';
  const value = withUnit(String(field.default), 'unit' in field ? field.unit : '');
  return `${field.unconfirmed ? 'unconfirmed ' : ''}default ${value}`;
}

function fieldLines(field: Field, prefix: string): string[] {
  const path = prefix + field.name;
  const symbol = 'symbol' in field && field.symbol ? `, ${formulaText(field.symbol)}` : '';
  const usual = 'plausible' in field && field.plausible ? `; usually ${field.plausible.join(' to ')}` : '';
  const details = [
    field.kind === 'group' ? undefined : `Takes ${expectationOf(field)}${usual}.`,
    field.description,
  ].flatMap((text) => (text ? wrapped(text, '    ', PAGE_WIDTH - 2) : []));
  return [
    `${path}: ${field.label}${symbol} (${presenceOf(field)})`,
    ...details,
    ...('fields' in field ? field.fields.flatMap((each) => fieldLines(each, `${path}.`)) : []),
    ...(field.kind === 'table' ? field.columns.flatMap((each) => fieldLines(each, `${path}[].`)) : []),
  ];
}

export const inputText = (check: PackedCheck): string[] => [
  `${check.title} (${check.id}, revision ${check.revision})`,
  ...wrapped(`${check.pack.title}, ${check.pack.edition}: ${check.clause}`),
  ...section(
    'Input',
    describeInput(check).flatMap((field) => fieldLines(field, '')),
  ),
];
