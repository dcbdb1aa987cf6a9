import { randomId } from '@mantine/hooks';
import type { Document } from '../documents/document';

/** A drawing revision that an analysis can name. */
export interface Model {
  /** The revision's id, or the key of its entry in this transmittal. */
  id: string;
  number: string;
  label: string;
  title: string;
  source: 'transmittal' | 'register' | 'superseded';
}

/** One document of a transmittal that is being written. Fields are named as in the request. */
export interface Entry {
  key: string;
  file: File | null;
  number: string;
  title: string;
  kind: Document['kind'];
  revision: string;
  changeSummary: string;
  attachments: File[];
  /** Null until the yard chooses: those of the previous revision then stand in. */
  models: Model[] | null;
}

export interface TransmittalValues {
  reference: string;
  note: string;
  documents: Entry[];
}

/** The project's documents by `keyOf` their numbers. */
export type Register = ReadonlyMap<string, Document>;

/** Numbers that differ only in case are the same. */
export const keyOf = (number: string): string => number.trim().toUpperCase();

export const newEntry = (given: Partial<Entry>): Entry => ({
  key: randomId(),
  file: null,
  number: '',
  title: '',
  kind: 'drawing',
  revision: '',
  changeSummary: '',
  attachments: [],
  models: null,
  ...given,
});

/** A file goes to an entry that is waiting for one of its kind, or else starts its own. */
export function withFiles(entries: readonly Entry[], files: readonly File[]): Entry[] {
  const next = [...entries];
  for (const file of files) {
    const analysis = /\.(json|ya?ml)$/i.test(file.name);
    const waiting = next.find((entry) => !entry.file && (entry.kind === 'analysis') === analysis);
    if (waiting) next[next.indexOf(waiting)] = { ...waiting, file };
    else next.push(newEntry({ file, kind: analysis ? 'analysis' : 'drawing' }));
  }
  return next;
}
