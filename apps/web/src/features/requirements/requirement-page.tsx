import { Button, Code, List, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useParams } from 'react-router';
import { api } from '../../api/client';
import { WhoWhen } from '../../components/dates';
import { NotFoundPage } from '../../components/dead-ends';
import { Facts } from '../../components/facts';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { QueryBoundary } from '../../components/query-boundary';
import { useSession } from '../../session/session';
import { projectPath, useProject } from '../projects/project';
import { LinkedDocuments } from './linked-documents';
import { about, groundNames, type Requirement, SOCIETY_NAME } from './requirement';
import { ReinstateDialog, WaiveDialog } from './requirement-dialogs';
import { RequirementBadge } from './status-badge';

const stepNames = { addition: 'Added', waiver: 'Waived', reinstatement: 'Reinstated' };

const Steps = ({ steps }: Pick<Requirement, 'steps'>) => (
  <Panel title="The society's record">
    <Stack gap="sm">
      {steps.map(({ kind, ground, reason, taken }, index) => (
        <div key={index}>
          <Text fw={600}>{ground ? `${stepNames[kind]}: ${groundNames[ground]}` : stepNames[kind]}</Text>
          <Prose>{reason}</Prose>
          <WhoWhen act={taken} />
        </div>
      ))}
    </Stack>
  </Panel>
);

function Details({ requirement }: { requirement: Requirement }) {
  const project = useProject();
  const { hasRole } = useSession();
  const [dialog, setDialog] = useState<'Waive' | 'Reinstate'>();
  const { title, status, source, clause, contents, notations, condition, checks, missingChecks, steps } =
    requirement;
  const pack = project.rulePacks.find(({ id }) => id === source);
  const action = status === 'waived' ? 'Reinstate' : 'Waive';
  const close = () => setDialog(undefined);
  return (
    <Stack maw={1000} gap={0}>
      <PageHeader
        back={{ to: projectPath(project, 'requirements'), label: 'Requirements' }}
        title={title}
        badges={<RequirementBadge status={status} />}
        actions={
          hasRole('reviewer', 'approver') &&
          status !== 'dropped' && (
            <Button variant="default" onClick={() => setDialog(action)}>
              {action}
            </Button>
          )
        }
      />
      <Stack>
        <Panel title="What is asked">
          <Facts
            facts={{
              Source: pack ? `${pack.title}, ${pack.edition}` : source === 'society' ? SOCIETY_NAME : source,
              Clause: clause || undefined,
              Needed: condition && `${condition} Otherwise the society waives it.`,
              Serves: notations.join(', ') || 'No notation',
              Checks:
                checks &&
                [checks, ...(requirement.alternatives ?? [])].map((set, index) => (
                  <div key={set.join()}>
                    {index > 0 && 'or'}
                    {set.map((check) => (
                      <div key={check}>
                        <Code>{check}</Code>
                        {missingChecks.includes(check) && ' is still to be linked'}
                      </div>
                    ))}
                  </div>
                )),
              Holds: contents.length > 0 && (
                <List size="sm">
                  {contents.map((point, index) => (
                    <List.Item key={index}>{point}</List.Item>
                  ))}
                </List>
              ),
            }}
          />
        </Panel>
        <LinkedDocuments requirement={requirement} />
        {steps.length > 0 && <Steps steps={steps} />}
      </Stack>
      {dialog === 'Waive' && <WaiveDialog requirement={requirement} onClose={close} />}
      {dialog === 'Reinstate' && <ReinstateDialog requirement={requirement} onClose={close} />}
    </Stack>
  );
}

export function RequirementPage() {
  const { requirementId: id = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/requirements/{requirementId}', {
    params: { path: about(useProject(), { id }) },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(requirement) => <Details key={requirement.id} requirement={requirement} />}
    </QueryBoundary>
  );
}
