import type { Schema } from '../../api/types';
import { type Project, projectPath } from '../projects/project';

export type Document = Schema<'DocumentView'>;
export type DocumentDetail = Schema<'DocumentDetailView'>;
export type Revision = Schema<'RevisionView'>;

export const kindNames: Record<Document['kind'], string> = {
  drawing: 'Drawing',
  analysis: 'Analysis',
  report: 'Report',
};

export const stateNames: Record<Document['state'], string> = {
  calculating: 'Calculating',
  'in-review': 'In review',
  'with-yard': 'With the yard',
  recommended: 'Recommended',
  decided: 'Decided',
};

export const revisionName = (number: string, label: string): string => `${number} rev. ${label}`;

/** Without a `revision`, the page follows the latest. */
export function documentPath(
  project: Project,
  documentId: string,
  place: { revision?: string; comment?: string; table?: string; row?: string } = {},
): string {
  const search = new URLSearchParams(place).toString();
  return projectPath(project, 'documents', documentId) + (search && `?${search}`);
}

export const fileUrl = (project: Project, { sha256, name }: Schema<'StoredFile'>): string =>
  `/api/v1/projects/${project.id}/files/${sha256}?name=${encodeURIComponent(name)}`;
