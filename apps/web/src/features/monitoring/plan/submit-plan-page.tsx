import type { Sheet } from '@hullmark/checks';
import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { http } from '../../../api/client';
import { PageHeader } from '../../../components/page-header';
import { QueryBoundary } from '../../../components/query-boundary';
import { PrivateSheet } from '../../analyses/draft-editor';
import { projectPath, useProject } from '../../projects/project';
import type { Carried } from '../../transmittals/entry';
import { uploadFile } from '../../transmittals/upload-file';
import { planPath, useWorkingList } from './plan';

async function preCheck(projectId: string, signal: AbortSignal): Promise<{ file: File; sheet: Sheet }> {
  const params = { path: { projectId } };
  const { data: plan } = await http.GET('/api/v1/projects/{projectId}/working-list/file', { params, signal });
  const file = new File([JSON.stringify(plan, null, 2)], 'monitoring plan.json');
  const { sha256, name } = await uploadFile(projectId, file, signal);
  const body = { file: { sha256, name } };
  const { data } = await http.POST('/api/v1/projects/{projectId}/pre-checks', { params, body, signal });
  return { file, sheet: data?.sheet as unknown as Sheet };
}

/** The very file that was pre-checked goes into the transmittal. */
export function SubmitPlanPage() {
  const project = useProject();
  const list = useWorkingList().data;
  const query = useQuery({
    queryKey: ['plan pre-check', project.id, list?.version],
    queryFn: ({ signal }) => preCheck(project.id, signal),
    enabled: list !== undefined,
    staleTime: Infinity,
    gcTime: 0,
  });
  const state: Carried | undefined = query.data && { analysis: { file: query.data.file, attachments: [] } };
  const search = list?.submitted ? `?revise=${list.submitted.documentId}` : '';
  return (
    <>
      <PageHeader
        back={{ to: planPath(project), label: 'Plan' }}
        title="Pre-check the working list"
        description="This sheet is yours alone. The review begins once the plan is submitted."
        actions={
          state && (
            <Button component={Link} to={projectPath(project, 'transmittals', 'new') + search} state={state}>
              Submit in a transmittal
            </Button>
          )
        }
      />
      <QueryBoundary query={query}>{({ sheet }) => <PrivateSheet sheet={sheet} />}</QueryBoundary>
    </>
  );
}
