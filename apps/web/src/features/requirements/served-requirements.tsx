import { Stack } from '@mantine/core';
import { api } from '../../api/client';
import { LARGEST_PAGE } from '../../api/types';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import { RequirementLink } from './requirement-link';

/** On a document's page, so that whoever decides it sees what the decision will count towards. */
export function ServedRequirements({ documentId }: { documentId: string }) {
  const { data, error } = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/requirements',
    { params: { path: { projectId: useProject().id }, query: { documentId, limit: LARGEST_PAGE } } },
    { enabled: useSession().hasRole(...workingRoles) },
  );
  if (!data?.items.length) return <ProblemAlert error={error} />;
  return (
    <Panel title="Counts towards">
      <Stack gap="xs">
        {data.items.map((requirement) => (
          <RequirementLink key={requirement.id} requirement={requirement} />
        ))}
      </Stack>
    </Panel>
  );
}
