import { declarationOf, Table, type InputClass } from '../input/declaration';
import type { RowStream } from './row-stream';

/** A table of any length, whose rows are validated and judged as they are read and are never all held. */
export function StreamedTable<Row extends object>(
  row: InputClass<Row>,
  options: Parameters<typeof Table>[1],
) {
  if ([...declarationOf(row).fields.values()].some(({ kind }) => kind === 'id')) {
    throw new Error(`The names in a streamed table may repeat: use @Text in ${row.name}, not @Id.`);
  }
  const declare = Table(row, { ...options, streamed: true });
  return <Name extends string>(
    target: Partial<Record<Name, RowStream<Row> | undefined>> & { constructor: object },
    name: Name,
  ): void => {
    declare<never>(target, name as never);
  };
}
