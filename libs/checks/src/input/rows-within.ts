import type { Field } from './field';
import { isRecord } from './values';

type Values = Record<string, unknown>;

/**
 * Moves rows that are written inside another table's rows to the table that is declared `within` it.
 * What cannot be moved stays as it was written, and is refused there.
 */
export function withInnerRowsLifted(fields: readonly Field[], raw: Values): Values {
  return fields.reduce((values, field) => {
    if (field.kind !== 'table' || !field.within) return values;
    const { table, column } = field.within;
    const [outer, own] = [values[table], values[field.name] ?? []];
    if (!Array.isArray(outer) || !Array.isArray(own)) return values;
    const lifted: Values[] = [];
    const rows = outer.map((row: unknown) => {
      if (!isRecord(row)) return row;
      const { [field.name]: inner, ...cells } = row;
      if (!Array.isArray(inner) || !inner.every(isRecord) || inner.some((each) => column in each)) return row;
      for (const each of inner) lifted.push({ [column]: row.id, ...each });
      return cells;
    });
    const gathered = [...(own as unknown[]), ...lifted];
    return { ...values, [table]: rows, ...(lifted.length > 0 && { [field.name]: gathered }) };
  }, raw);
}
