import { invalid, type Refusal } from '@hullmark/refusal';

export const refusedTower = (path: string, message: string): Refusal =>
  invalid('input-refused', 'The tower cannot be analysed.', [
    { path, code: 'wrong-value', message: `${path}: ${message}` },
  ]);

/** Finds rows by the name that another table gives, and refuses a name that none has. */
export function finderOf<Row extends { id: string }>(rows: readonly Row[], what: string) {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (id: string, path: string): Row => {
    const row = byId.get(id);
    if (!row) throw refusedTower(path, `there is no ${what} ${JSON.stringify(id)}.`);
    return row;
  };
}
