import type { Sheet } from '@hullmark/checks';
import { useQuery } from '@tanstack/react-query';
import { http } from '../../api/client';
import { useProject } from '../projects/project';

export function useSheet(calculationId: string) {
  const projectId = useProject().id;
  return useQuery({
    queryKey: ['sheet', calculationId],
    queryFn: async ({ signal }) => {
      const { data = '' } = await http.GET(
        '/api/v1/projects/{projectId}/calculations/{calculationId}/sheet',
        {
          params: { path: { projectId, calculationId } },
          parseAs: 'text',
          signal,
        },
      );
      return JSON.parse(data) as Sheet;
    },
    enabled: calculationId !== '',
    // A stored sheet never changes.
    staleTime: 'static',
  });
}
