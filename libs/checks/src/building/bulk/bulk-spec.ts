import type { SheetColumn, Working } from '../../sheet';
import type { CriterionSpec } from '../criterion';
import type { RowBuilder } from '../table-builder';

export type BulkCriterion = Pick<CriterionSpec, 'label' | 'clause' | 'unit' | 'relation' | 'reason'> & {
  /** The headings of its two columns, where the criterion's label and "Limit" will not do. */
  demand?: { label: string; symbol?: string };
  limit?: { label: string; symbol?: string };
};

/** What a check says of one row. A row of which it says nothing leaves the sheet incomplete. */
export interface RowJudgement<Id extends string = string> {
  criterion(id: Id, demand: number, limit: number): void;
  /** Rows are counted by their reason, so leave the row's own name and figures out of it. */
  incomplete(reason: string): void;
  notApplicable(reason: string): void;
}

export interface BulkSpec<Row, Id extends string = string> {
  title: string;
  /** The columns that name a row, such as its element and load case. */
  key: readonly (keyof Row & string)[];
  /** The column by which rows are counted. */
  groupBy?: keyof Row & string;
  /** Each gives two columns: `ID`, its demand, and `IDLimit`. */
  criteria: Record<Id, BulkCriterion>;
  /** For a second table on one sheet: `beam` gives `beamRowsChecked` and so on. */
  prefix?: string;
  /** Called for every row, so keep it to arithmetic. `row` is reused: do not keep it. */
  judge(row: Row, judgement: RowJudgement<NoInfer<Id>>): void;
  /** Called for the rows that the sheet shows. Records any steps, and returns each criterion's working. */
  working?(row: Row, shown: Pick<RowBuilder, 'step'>): Partial<Record<NoInfer<Id>, Working>>;
}

export interface BulkSummary {
  /** The rows that passed or failed. */
  rowsChecked: number;
  rowsFailed: number;
  rowsIncomplete: number;
  rowsNotApplicable: number;
  /** Undefined where no row has a finite one. */
  maxUtilisation: number | undefined;
}

export type FullRow = (string | number | undefined)[];

/** Takes every row of a table that is judged in bulk, with its result, a batch at a time. */
export type FullTableWriter = (
  table: string,
  columns: Pick<SheetColumn, 'name' | 'unit'>[],
) => Promise<(rows: FullRow[]) => Promise<void>>;
