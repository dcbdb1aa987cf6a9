import type { JointKind, LocationReason, SourceRow } from '@hullmark/survey';
import { useQuery } from '@tanstack/react-query';
import { api, http } from '../../../api/client';
import { everyItem } from '../../../api/every-item';
import type { Schema } from '../../../api/types';
import { type Project, projectPath, useProject } from '../../projects/project';

export type Spot = Schema<'HotSpotView'>;
export type WorkingList = Schema<'WorkingListView'>;

export const reasonNames: Record<LocationReason, string> = {
  strength: 'Strength',
  fatigue: 'Fatigue',
  'mandatory-detail': 'Mandatory detail',
  'hard-to-build': 'Hard to build',
  'known-to-crack': 'Known to crack',
};

export const jointNames: Record<JointKind, string> = {
  butt: 'Butt',
  cruciform: 'Cruciform',
  tee: 'Tee',
  lap: 'Lap',
};

export const planPath = (project: Project, ...parts: string[]): string =>
  projectPath(project, 'monitoring', 'plan', ...parts.map(encodeURIComponent));

export const sourceOf = ({ analysis, table, row }: SourceRow): SourceRow => ({ analysis, table, row });

export const sourceName = ({ analysis, row }: SourceRow): string => `${row} (${analysis})`;

/** Every detail of the latest sheets, hot or not: a location may come from any of them. */
export function useSpots(enabled = true) {
  const route = '/api/v1/projects/{projectId}/hot-spots';
  const path = { projectId: useProject().id };
  return useQuery({
    queryKey: ['every', route, { params: { path } }],
    queryFn: ({ signal }) =>
      everyItem((page) => http.GET(route, { params: { path, query: { ...page, all: true } }, signal })),
    enabled,
  });
}

export function useApprovedLocations() {
  const route = '/api/v1/projects/{projectId}/critical-locations';
  const path = { projectId: useProject().id };
  return useQuery({
    queryKey: ['every', route, { params: { path } }],
    queryFn: ({ signal }) => everyItem((query) => http.GET(route, { params: { path, query }, signal })),
  });
}

export const useWorkingList = () =>
  api.useQuery('get', '/api/v1/projects/{projectId}/working-list', {
    params: { path: { projectId: useProject().id } },
  });
