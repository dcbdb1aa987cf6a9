import { type Field, isRecord } from '@hullmark/checks';
import { http } from '../../api/client';
import type { Schema } from '../../api/types';
import type { Document } from '../documents/document';
import { isWorkbook } from '../transmittals/entry';
import type { UploadQueue } from '../transmittals/upload-queue';
import { inputFrom, type Values } from './input-values';

/** An analysis that has not been submitted. */
export interface Draft {
  check: string;
  values: Values;
  attachments: File[];
  /** The file that was opened, until the form is changed: it goes in as it is, comments and all. */
  file?: File;
  /** The document of which it will be the next revision. */
  revising?: Pick<Document, 'id' | 'number'>;
}

const isInput = ({ name }: File): boolean => /\.(json|ya?ml)$/i.test(name);

async function draftOf(
  projectId: string,
  queue: UploadQueue,
  file: File,
  attachments: File[],
): Promise<Draft> {
  const { data } = await http.POST('/api/v1/projects/{projectId}/pre-checks/input', {
    params: { path: { projectId } },
    body: { file: await queue.referenceTo(file) },
  });
  if (!data || !isRecord(data.input))
    throw new Error(`${file.name}: expected "input" to be a group of fields.`);
  // Once the form is changed, a workbook's tables are still read from the workbook.
  return {
    check: data.check,
    values: data.input,
    attachments: isWorkbook(file) ? [...attachments, file] : attachments,
    file,
  };
}

export function draftOfFiles(projectId: string, queue: UploadQueue, files: File[]): Promise<Draft> {
  const [file, other] = files.filter(files.some(isInput) ? isInput : isWorkbook);
  if (!file || other) throw new Error('Choose one JSON, YAML or xlsx input, with any tables that it names.');
  return draftOf(
    projectId,
    queue,
    file,
    files.filter((each) => each !== file),
  );
}

export async function draftOfRevision(
  projectId: string,
  queue: UploadQueue,
  { id, number, revision }: Document,
): Promise<Draft> {
  async function fetched({ sha256, name }: Schema<'StoredFile'>): Promise<File> {
    const { data } = await http.GET('/api/v1/projects/{projectId}/files/{sha256}', {
      params: { path: { projectId, sha256 } },
      parseAs: 'blob',
    });
    return new File(data ? [data] : [], name);
  }
  const attachments = await Promise.all(revision.attachments.map(fetched));
  return {
    ...(await draftOf(projectId, queue, await fetched(revision.file), attachments)),
    revising: { id, number },
  };
}

function tableFilesOf(fields: readonly Field[], values: Values): string[] {
  return fields.flatMap((field) => {
    const value = values[field.name];
    if (!isRecord(value)) return [];
    if (field.kind === 'group') return tableFilesOf(field.fields, value);
    const own = typeof value.file === 'string' ? [fileNameOf(value.file)] : [];
    return field.kind === 'file' ? [...own, ...tableFilesOf(field.fields, value)] : own;
  });
}

/** A browser knows a file without its folder. */
export const fileNameOf = (path: string): string => path.normalize().replace(/^.*[\\/]/, '');

/** What is pre-checked, and what is submitted: the input's file, and the tables that it still names. */
export function filesOfDraft(draft: Draft, fields: readonly Field[]): { file: File; attachments: File[] } {
  const { check, values, attachments, revising } = draft;
  const named = tableFilesOf(fields, values);
  const text = () => `${JSON.stringify({ check, input: inputFrom(fields, values) }, null, 2)}\n`;
  return {
    file: draft.file ?? new File([text()], `${(revising?.number ?? check).replace(/[\\/]/g, '-')}.json`),
    attachments: attachments.filter((file) => file !== draft.file && named.includes(fileNameOf(file.name))),
  };
}
