import type { RowSource, SourceRequest } from '@hullmark/checks';
import type { NamedFile } from '../text-file';

export interface ResultsRequest extends Pick<SourceRequest, 'field' | 'options'> {
  file: NamedFile;
  /** What the table declares as its `results`, such as `plate-stresses`. */
  wanted: string;
  /** A further file that the reference names, such as its `model`. Its hash goes on the sheet. */
  attachment(name: string): NamedFile;
  report: Omit<SourceRequest['report'], 'file'>;
}

/** Reads the output of one FE program as a table. It may offer more columns than the table declares. */
export interface ResultsReader {
  /** As messages name it, such as "Nastran .f06". */
  format: string;
  /** The keys that a reference to such a file may have besides `file`. Others are refused. */
  keys: readonly string[];
  /** `head` is the first 64 kB of the file, as Latin-1. */
  recognises(file: { name: string; head: string }): boolean;
  /** Throws a `Refusal`, at once or from its batches, where it cannot give what is wanted. */
  read(request: ResultsRequest): RowSource | Promise<RowSource>;
}

/** Dropping the zero bytes lets a UTF-16 file be recognised too. */
export const knownBy =
  (ending: RegExp | undefined, content: RegExp): ResultsReader['recognises'] =>
  ({ name, head }) =>
    !/\.(csv|tsv|xlsx)$/i.test(name) &&
    (ending?.test(name) === true || content.test(head.replaceAll('\0', '')));
