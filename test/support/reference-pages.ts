import { describeInput, expectationOf, isRequired } from '@hullmark/checks';

const NOTICE = '<!-- Written from the code by `npm run docs`. -->';

const cell = (text = '') => String(text).replace(/[|<*]/g, '\\$&').replace(/\s+/g, ' ');
const code = (name) => `\`${name}\``;
const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const page = (...parts) => `${[NOTICE, ...parts].filter(Boolean).join('\n\n')}\n`;

const checkLink = (id) => `[${code(id)}](../reference/${id.split('/')[0]}.md#${id.replace('/', '')})`;

const kinds = {
  check: 'Check',
  checklist: 'Checklist item',
  requirement: 'Requirement',
  descriptive: 'Descriptive',
  'not-covered': '**Not covered**',
};

export function coveragePage({ title, edition, coverage }) {
  const counts = Object.entries(kinds).map(([kind, name]) => [
    name,
    coverage.filter(({ as }) => as === kind).length,
  ]);
  const lines = coverage.map(({ clause, topic, as, by = [], remark }) => [
    cell(clause),
    cell(topic),
    kinds[as],
    by.map(as === 'requirement' ? code : checkLink).join(', '),
    cell(remark),
  ]);
  return page(
    `# Coverage: ${title}, ${edition}`,
    'A check works a clause out. A checklist item puts it to the reviewer. A requirement asks the yard for a document, and Hullmark does not work that out again.',
    table(['Clauses', 'Count'], counts),
    table(['Clause', 'Topic', 'Is', 'By', 'Remark'], lines),
  );
}

function standing(field) {
  if (isRequired(field)) return 'Required';
  if (!('default' in field)) return 'Optional';
  return `${cell([field.default].flat().join(', '))}${field.unconfirmed ? ' (unconfirmed)' : ''}`;
}

function* inputLines(fields, prefix = '') {
  for (const field of fields) {
    const path = prefix + field.name;
    const takes = field.columns ? 'a table' : field.kind === 'group' ? 'a group' : expectationOf(field);
    yield [
      code(path),
      cell([field.label, field.description].filter(Boolean).join('. ')),
      cell(takes),
      standing(field),
    ];
    yield* inputLines(field.fields ?? field.columns ?? [], field.columns ? `${path}[].` : `${path}.`);
  }
}

const withUnit = ({ name, unit }) => `${code(name)}${unit ? ` (${cell(unit)})` : ''}`;

function checkSection(check, { values, tables, writtenTables }) {
  const results = [
    ...Object.entries(values).map(([name, { label, unit }]) => [withUnit({ name, unit }), cell(label)]),
    ...Object.entries({ ...tables, ...writtenTables }).map(([name, { title, columns, sha256 }]) => [
      `${code(name)} (${sha256 ? 'written table' : 'table'})`,
      `${cell(title)}: ${columns.map(withUnit).join(', ')}`,
    ]),
  ];
  return [
    `## ${check.id}`,
    `${check.title} (${check.clause}). Revision ${check.revision}. [Example](../../examples/${check.id}.yaml).`,
    table(['Input', 'Meaning', 'Takes', 'Default'], [...inputLines(describeInput(check))]),
    results.length > 0 && table(["The example's results", 'Meaning'], results),
  ];
}

/** `sheets` has the sheet of each check's example, by the check's id. */
export const referencePage = ({ title, edition, checks }, sheets) =>
  page(
    `# Checks: ${title}, ${edition}`,
    ...checks.flatMap((check) => checkSection(check, sheets.get(check.id))),
  );
