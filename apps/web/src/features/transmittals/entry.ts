import { randomId } from '@mantine/hooks';
import type { Document } from '../documents/document';
import { suggestionFrom } from './file-name';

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
  /** What was read from the file's name, and has been neither confirmed nor typed over. */
  suggested: ('number' | 'revision')[];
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
  suggested: [],
  ...given,
});

export const attachmentsOf = ({ kind, attachments }: Entry): File[] =>
  kind === 'analysis' ? attachments : [];

export const filesOf = (entry: Entry): File[] => [
  ...(entry.file ? [entry.file] : []),
  ...attachmentsOf(entry),
];

const numbersOf = (register: Register): string[] => [...register.values()].map(({ number }) => number);

/** Gives an entry its file, and fills from the file's name what the person has not settled. */
export function withFile(entry: Entry, file: File, register: Register): Entry {
  const suggestion = suggestionFrom(file.name, numbersOf(register));
  const open = (['number', 'revision'] as const).filter(
    (field) => suggestion[field] !== '' && (entry[field] === '' || entry.suggested.includes(field)),
  );
  const next = { ...entry, file, suggested: [...new Set([...entry.suggested, ...open])] };
  for (const field of open) next[field] = suggestion[field];
  const known = register.get(keyOf(next.number));
  if (next.title === '' || next.title === register.get(keyOf(entry.number))?.title)
    next.title = known?.title ?? (suggestion.number && suggestion.title);
  if (known && known.kind !== 'analysis' && next.kind !== 'analysis') next.kind = known.kind;
  return next;
}

const isTable = ({ name }: File): boolean => /\.(csv|tsv|xlsx)$/i.test(name);

export const isWorkbook = ({ name }: File): boolean => /\.xlsx$/i.test(name);

/** A file goes to an entry that is waiting for it, or else starts its own. Tables go with the only analysis. */
export function withFiles(entries: readonly Entry[], files: readonly File[], register: Register): Entry[] {
  const next = [...entries];
  for (const file of files.toSorted((a, b) => Number(isTable(a)) - Number(isTable(b)))) {
    const [only, other] = next.filter(({ kind }) => kind === 'analysis');
    // A workbook is a whole input, unless there is one in JSON or YAML to name it.
    const isWhole = isWorkbook(file) && (!only?.file || isWorkbook(only.file));
    if (isTable(file) && !isWhole && only && !other) {
      const attachments = [...only.attachments.filter(({ name }) => name !== file.name), file];
      next[next.indexOf(only)] = { ...only, attachments };
      continue;
    }
    const analysis = /\.(json|ya?ml|xlsx)$/i.test(file.name);
    const { number } = suggestionFrom(file.name, numbersOf(register));
    const waiting = next.find(
      (entry) =>
        !entry.file &&
        (entry.kind === 'analysis') === analysis &&
        (number === '' || keyOf(number) === keyOf(entry.number)),
    );
    if (waiting) next[next.indexOf(waiting)] = withFile(waiting, file, register);
    else next.push(withFile(newEntry({ kind: analysis ? 'analysis' : 'drawing' }), file, register));
  }
  return next;
}

/** What a pre-check hands to a new transmittal, as the state of its address. */
export interface Carried {
  analysis: { file: File; attachments: File[] };
}

export const isCarried = (state: unknown): state is Carried =>
  typeof state === 'object' && state !== null && 'analysis' in state;
