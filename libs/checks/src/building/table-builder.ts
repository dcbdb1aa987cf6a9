import type { Criterion, SheetColumn, SheetRow, SheetTable, SheetValue, Working } from '../sheet';
import { highestUtilisation, judge, type CriterionSpec } from './criterion';
import { addOnce, type Ledger } from './ledger';
import { term, type Term } from './working';

/** A column holds numbers if it has a `unit` (empty for a ratio), and text if it has none. */
export type ColumnSpec = Omit<SheetColumn, 'name' | 'unit'> & { unit?: string };
export type Columns = Record<string, ColumnSpec>;

export type Cells<Declared extends Columns> = {
  [Name in keyof Declared]?:
    (NonNullable<Declared[Name]> extends { unit: string } ? number : string) | undefined;
};

type NumberColumn<Declared extends Columns> = string &
  { [Name in keyof Declared]: Declared[Name] extends { unit: string } ? Name : never }[keyof Declared];

export type NumberSpec = SheetValue & { value: number };

export const termOf = ({ symbol, label, value, unit }: NumberSpec): Term =>
  term(symbol ?? `\\text{${label}}`, value, unit);

interface RowRecord {
  cells: Map<string, number | string>;
  steps: SheetValue[];
  criteria: Criterion[];
  isIncomplete?: boolean;
}

export class RowBuilder<Declared extends Columns = Columns> {
  constructor(
    private readonly ledger: Ledger,
    private readonly columns: Columns,
    private readonly at: { table: string; row: string },
    private readonly words: string,
    private readonly record: RowRecord,
  ) {}

  /** Fills cells without showing their working. An `undefined` cell stays empty. */
  set(cells: Cells<Declared>): this {
    for (const [name, value] of Object.entries<number | string | undefined>(cells)) {
      const { label } = this.column(name);
      if (value !== undefined && this.ledger.admits(value, `${this.words}: ${label}`)) {
        addOnce(this.record.cells, 'cell', name, value);
      }
    }
    return this;
  }

  /** Fills a cell, and shows how in the row's steps. */
  value(name: NumberColumn<Declared>, value: number, working?: Working): Term {
    const { label, unit = '', symbol, clause } = this.column(name);
    if (Number.isFinite(value)) addOnce(this.record.cells, 'cell', name, value);
    return this.step({ value, unit, label, symbol, clause, working });
  }

  /** An intermediate result that has no column. */
  step(step: NumberSpec): Term {
    if (this.ledger.admits(step.value, `${this.words}: ${step.label}`)) this.record.steps.push(step);
    return termOf(step);
  }

  criterion(spec: CriterionSpec): void {
    const criterion = judge(spec, this.at);
    this.record.criteria.push(addOnce(this.ledger.criteria, 'criterion', criterion.id, criterion));
    this.settle();
  }

  incomplete(reason: string): void {
    this.ledger.gaps.add(`${this.words}: ${reason}`);
    this.leaveOpen();
    this.settle();
  }

  /** Leaves the row without a utilisation, where the sheet already says why. */
  leaveOpen(): void {
    this.record.isIncomplete = true;
  }

  /** Says why this row needs no criterion. */
  notApplicable(reason: string): void {
    this.ledger.note({ kind: 'information', text: `${this.words}: ${reason}` });
    this.settle();
  }

  private settle(): void {
    const { table, row } = this.at;
    this.ledger.settledRows.set(table, (this.ledger.settledRows.get(table) ?? new Set<string>()).add(row));
  }

  private column(name: string): ColumnSpec {
    const column = this.columns[name];
    if (!column) throw new Error(`The table "${this.at.table}" has no column "${name}".`);
    return column;
  }
}

export class TableBuilder<Declared extends Columns = Columns> {
  private readonly rows = new Map<string, RowRecord>();

  constructor(
    private readonly ledger: Ledger,
    private readonly name: string,
    private readonly title: string,
    private readonly columns: Declared,
    private readonly totalRows = 0,
    private readonly whole = false,
  ) {
    addOnce(ledger.tables, 'table', name, () => this.finished());
  }

  /** Starts a row. `key` goes in the first column, and no other row may have it. */
  row(key: string | number, cells: Cells<Declared> = {}): RowBuilder<Declared> {
    const [first] = Object.entries(this.columns);
    if (!first) throw new Error(`The table "${this.name}" has no columns.`);
    const at = { table: this.name, row: String(key) };
    const record = addOnce(this.rows, 'row', at.row, { cells: new Map(), steps: [], criteria: [] });
    const words = `${this.title}, ${typeof key === 'number' ? `${first[1].label} ${key}` : key}`;
    const row = new RowBuilder<Declared>(this.ledger, this.columns, at, words, record);
    return row.set({ ...cells, [first[0]]: key });
  }

  private finishedRow({ cells, criteria, isIncomplete }: RowRecord): SheetRow {
    const utilisation = isIncomplete ? null : highestUtilisation(criteria);
    const row: SheetRow = {};
    for (const name of Object.keys(this.columns)) {
      const value = name === 'utilisation' && criteria.length > 0 ? utilisation : cells.get(name);
      if (value !== undefined && value !== null) row[name] = value;
    }
    return row;
  }

  private finished(): SheetTable {
    const steps = [...this.rows].flatMap(([key, row]) =>
      row.steps.length > 0 ? [[key, row.steps] as const] : [],
    );
    return {
      title: this.title,
      columns: Object.entries(this.columns).map(([name, column]) => ({ name, unit: '', ...column })),
      rows: [...this.rows.values()].map((row) => this.finishedRow(row)),
      ...(this.totalRows > this.rows.size && { totalRows: this.totalRows }),
      ...(this.whole && { whole: true }),
      ...(steps.length > 0 && { steps: Object.fromEntries(steps) }),
    };
  }
}
