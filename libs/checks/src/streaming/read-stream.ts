import { notSupplied } from '../input/data-file';
import type { InputClass } from '../input/declaration';
import type { TableField } from '../input/field';
import type { Findings } from '../input/findings';
import { readTableField } from '../input/read-table';
import { readTableReference } from '../input/table-reference';
import { isRecord, squashed } from '../input/values';
import { RowStream, type Scan } from './row-stream';
import { SourceReading } from './source-reading';
import type { Streams } from './streams';

function fileScan(
  type: InputClass,
  field: TableField,
  path: string,
  name: string,
  options: Record<string, unknown>,
  findings: Findings,
  streams: Streams,
): Scan<object> {
  return async function* (visit) {
    let unit: unknown;
    const tableOptions = () => {
      const reference = readTableReference({ file: name, ...options }, path, findings);
      unit = reference?.unit;
      return reference?.options ?? {};
    };
    try {
      const request = { name, field, options, tableOptions, report: streams.reportOn(field, findings) };
      const source = await (streams.open?.(request) ?? notSupplied(name));
      const reading = new SourceReading({ type, field, path, name, unit }, source, findings, visit);
      for await (const batch of source.batches) {
        streams.signal?.throwIfAborted();
        reading.take(batch);
        if (findings.faultCount > 0) break;
        yield;
      }
      reading.end();
    } catch (error) {
      findings.adopt(error, path);
    }
    if (findings.faultCount > 0) throw findings.refusal();
    // The last rows of a short file are read only at its end.
    yield;
  };
}

/** A list is validated at once, as any table is, and a file as it is read. */
export async function readStreamedField(
  type: InputClass,
  field: TableField,
  path: string,
  given: unknown,
  findings: Findings,
  streams: Streams,
): Promise<RowStream> {
  const stated = Object.entries(isRecord(given) ? given : {});
  const [key, name] = stated.find(([each]) => squashed(each) === 'file') ?? [];
  let rows: RowStream;
  if (typeof name === 'string') {
    const options = Object.fromEntries(stated.filter(([each]) => each !== key));
    const scan = fileScan(type, field, path, name.trim(), options, findings, streams);
    rows = new RowStream(type, field.columns, scan, options);
  } else {
    const list = await readTableField(type, { ...field, judged: false }, path, given, findings, notSupplied);
    rows = new RowStream(type, field.columns, (visit) => [list.map(visit)], list);
  }
  streams.tables.push({ field, rows });
  return rows;
}
