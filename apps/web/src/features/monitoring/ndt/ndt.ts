import type { NdtVerdict } from '@hullmark/survey';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { type Project, projectPath, useProject } from '../../projects/project';

export type NdtRecord = Schema<'NdtRecordView'>;

export const reportingRoles = ['yard', 'surveyor'] as const;

export const verdictNames: Record<NdtVerdict, string> = {
  accepted: 'Accepted',
  'not-judged': 'Cannot be judged',
  rejected: 'Rejected',
};

export const ndtPath = (project: Project, ...parts: string[]): string =>
  projectPath(project, 'monitoring', 'ndt', ...parts);

export const useNdtRecord = (recordId: string) =>
  api.useQuery('get', '/api/v1/projects/{projectId}/ndt-records/{recordId}', {
    params: { path: { projectId: useProject().id, recordId } },
  });

export const ownTimeZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;
