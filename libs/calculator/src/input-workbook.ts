import {
  cellText,
  describeInput,
  didYouMean,
  isRecord,
  matchName,
  squashed,
  type Field,
  type TableField,
  type TableLine,
} from '@hullmark/checks';
import {
  fileRefused,
  linesOfWorksheet,
  parseYaml,
  worksheetNamed,
  type CheckFile,
  type Workbook,
  type XlsxSheet,
} from '@hullmark/formats';
import { checkNamed } from './check-named';

export const INPUT_SHEET = 'Input';

/** A worksheet or a row whose name starts with this is a remark, and is not read. */
export const REMARK = '#';

interface Entry {
  place: string;
  path: string;
  value: string | number;
  unit: string;
}

type Values = Record<string, unknown>;

function entriesOf(name: string, sheet: XlsxSheet): Entry[] {
  const lines = linesOfWorksheet(name, sheet);
  const headingsOf = (line?: TableLine) => line?.cells.map((cell) => squashed(cellText(cell))) ?? [];
  const start = lines.findIndex((line) =>
    ['field', 'value', 'unit'].every((each) => headingsOf(line).includes(each)),
  );
  const headings = headingsOf(lines[start]);
  if (start < 0)
    throw fileRefused(
      name,
      'shape',
      `${name}, sheet ${sheet.name}: expected a row with the headings Field, Value and Unit.`,
    );
  return lines.slice(start + 1).flatMap(({ line, cells }) => {
    const place = `${name}, sheet ${sheet.name}, row ${line}`;
    const [field, value = '', unit] = ['field', 'value', 'unit'].map(
      (heading) => cells[headings.indexOf(heading)],
    );
    const path = cellText(field);
    if (path.startsWith(REMARK)) return [];
    const [fault] = [value, unit].filter((cell) => typeof cell === 'object');
    if (fault) throw fileRefused(name, 'wrong-value', `${place}: ${path} ${fault.fault}.`);
    return cellText(value) === ''
      ? []
      : [{ place, path, value: typeof value === 'number' ? value : cellText(value), unit: cellText(unit) }];
  });
}

/** The groups that lead to a dotted path's field, and that field last. */
function fieldsAlong(fields: readonly Field[], path: string, refuse: (problem: string) => Error): Field[] {
  let within = fields;
  return path.split('.').map((part) => {
    const match = matchName(within, part);
    if (!match || match.unit !== undefined) {
      const advice = didYouMean(
        part,
        within.map(({ name }) => name),
      );
      throw refuse(`${JSON.stringify(path.slice(0, 100))} is not a known field. ${advice}`);
    }
    within = 'fields' in match.field ? match.field.fields : [];
    return match.field;
  });
}

/** A template has a worksheet for every table, and one that is left with only its headings is not given. */
const isUnfilled = ({ columns }: TableField, { rows: [first, second] }: XlsxSheet): boolean =>
  !second && (first?.cells ?? []).every((cell) => !cell || matchName(columns, cell.text));

/** The input in a workbook laid out as a template is: a row for each field, and a worksheet for each table. */
export function inputOfWorkbook(name: string, workbook: Workbook): CheckFile {
  const main = worksheetNamed(workbook, INPUT_SHEET);
  const entries = main ? entriesOf(name, main) : [];
  const id = entries.find(({ path }) => squashed(path) === 'check');
  if (!id) {
    const message = `${name} is not a check's input; expected a worksheet "${INPUT_SHEET}" with a row "check", as in a template.`;
    throw fileRefused(name, 'shape', message);
  }
  const check = checkNamed(String(id.value).toLowerCase());
  const input: Values = {};
  const used = new Set([main]);
  const given = new Set<string>();

  function valueOf(field: Field, { place, value }: Entry): unknown {
    if (field.kind !== 'text' && field.kind !== 'id' && /^[[{]/.test(String(value)))
      return parseYaml(place, String(value));
    if (field.kind === 'quantities')
      return typeof value === 'number' ? [value] : value.split(/;|,\s/).filter((item) => item.trim());
    if (field.kind === 'file') return { file: String(value) };
    if (field.kind !== 'table') return value;
    const sheet = worksheetNamed(workbook, String(value));
    used.add(sheet);
    return sheet && isUnfilled(field, sheet) ? undefined : { file: name, sheet: String(value) };
  }

  for (const entry of entries.filter((each) => each !== id)) {
    const refuse = (problem: string) => fileRefused(name, 'wrong-value', `${entry.place}: ${problem}`);
    const groups = fieldsAlong(describeInput(check), entry.path, refuse);
    const path = groups.map((each) => each.name).join('.');
    if (given.has(path)) throw refuse(`${path} is given twice.`);
    given.add(path);
    const field = groups.pop();
    const value = field && valueOf(field, entry);
    if (!field || value === undefined) continue;
    const parent = groups.reduce((values, group) => {
      const inner = (values[group.name] ??= {});
      if (!isRecord(inner)) throw refuse(`${group.name} is a group, but an earlier row gives it a value.`);
      return inner;
    }, input);
    const earlier = parent[field.name];
    if (field.kind === 'file' && isRecord(earlier) && isRecord(value)) {
      Object.assign(earlier, value);
      continue;
    }
    if (field.name in parent) throw refuse(`${path} is given twice.`);
    const unit = entry.unit.replace(/^\[(.*)\]$/, '$1');
    if (unit && field.kind === 'table') throw refuse(`state the units of ${path} in its headings.`);
    parent['unit' in field && unit ? `${field.name} [${unit}]` : field.name] = value;
  }

  const stray = workbook.sheets.find(
    (sheet) => !used.has(sheet) && sheet.rows.length > 1 && !sheet.name.startsWith(REMARK),
  );
  if (stray) {
    const message = `${name}: no row of "${INPUT_SHEET}" names the worksheet "${stray.name}". Give it as a table's value, or start its name with ${REMARK} if it is not input.`;
    throw fileRefused(name, 'unknown-field', message);
  }
  return { check: check.id, input };
}
