import { Anchor, Button, Stack } from '@mantine/core';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../../../api/client';
import { NotFoundPage } from '../../../components/dead-ends';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { useProject } from '../../projects/project';
import { AsBuiltPanel } from '../as-built/assessment';
import { EntryDialog } from '../inspections/entry-dialog';
import { inspectionsPath } from '../inspections/inspection';
import { ConcessionDialog } from './concession-dialog';
import { History } from './history';
import { kindNames, nonConformitiesPath, type NonConformity } from './non-conformity';
import { StatusBadge } from './non-conformity-columns';
import { RepairDialog } from './repair-dialog';

const nextSteps: Partial<Record<NonConformity['status'], string>> = {
  open: 'The yard repairs it and reports the repair, or a reviewer concedes it.',
  repaired: 'A pass that is observed after the repair closes it.',
};

function Detail({ nonConformity }: { nonConformity: NonConformity }) {
  const project = useProject();
  const { hasRole } = useSession();
  const { number, status, hull, locationId, place, locationTitle, cause, description, remedy } =
    nonConformity;
  const [dialog, setDialog] = useState<'repair' | 'concede' | 'inspect'>();
  const close = () => setDialog(undefined);
  const entriesHere = new URLSearchParams({ hull, q: `${locationId} ${place}` }).toString();
  return (
    <>
      <PageHeader
        title={`Non-conformity ${number}`}
        description={description}
        badges={<StatusBadge status={status} />}
        back={{ to: nonConformitiesPath(project), label: 'Non-conformities' }}
        actions={
          status in nextSteps && (
            <>
              {hasRole('yard') && <Button onClick={() => setDialog('repair')}>Report a repair</Button>}
              {hasRole('surveyor') && cause.stage && (
                <Button onClick={() => setDialog('inspect')}>Re-inspect</Button>
              )}
              {hasRole('reviewer') && <Button onClick={() => setDialog('concede')}>Concede</Button>}
            </>
          )
        }
      />
      <Stack>
        <Panel title="Finding">
          <Facts
            facts={{
              Hull: hull,
              Location: `${locationId} ${locationTitle ?? ''}`,
              Place: (
                <Anchor component={Link} to={`${inspectionsPath(project)}?${entriesHere}`}>
                  {place}
                </Anchor>
              ),
              Kind: kindNames[cause.kind],
              "The plan's remedy": <Prose>{remedy}</Prose>,
              Next: nextSteps[status],
            }}
          />
        </Panel>
        <AsBuiltPanel assessments={nonConformity.asBuilt} />
        <Panel title="History" flush>
          <History nonConformity={nonConformity} />
        </Panel>
      </Stack>
      {dialog === 'repair' && <RepairDialog nonConformity={nonConformity} onClose={close} />}
      {dialog === 'concede' && <ConcessionDialog nonConformity={nonConformity} onClose={close} />}
      {dialog === 'inspect' && cause.stage && (
        <EntryDialog at={{ hull, locationId, place, stage: cause.stage }} onClose={close} />
      )}
    </>
  );
}

export function NonConformityPage() {
  const { nonConformityId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/non-conformities/{nonConformityId}', {
    params: { path: { projectId: useProject().id, nonConformityId } },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(nonConformity) => <Detail key={nonConformity.id} nonConformity={nonConformity} />}
    </QueryBoundary>
  );
}
