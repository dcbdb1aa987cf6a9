import { Anchor, Button, List, Text } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { Panel } from '../../../components/panel';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { type Project, projectPath, useProject } from '../../projects/project';
import { boardPath } from '../board/board';
import { nonConformitiesPath } from '../non-conformities/non-conformity';
import { IssueDialog } from './statement-dialogs';

function pathOf(project: Project, hull: string, blocker: Schema<'Blocker'>): string {
  const { code, nonConformityId, documentId, commentId, locationId, place } = blocker;
  if (nonConformityId) return nonConformitiesPath(project, nonConformityId);
  if (documentId)
    return projectPath(project, 'documents', documentId) + (commentId ? `?comment=${commentId}` : '');
  if (code === 'entry-unconfirmed')
    return `${projectPath(project, 'monitoring', 'inspections')}?${String(new URLSearchParams({ hull, q: place ?? '' }))}`;
  if (locationId) return boardPath(project, hull, { locationId, q: place });
  return code === 'cm-not-sought' ? projectPath(project) : projectPath(project, 'monitoring', 'plan');
}

export function ReadinessPanel({ hull, isIssued }: { hull: string; isIssued: boolean }) {
  const project = useProject();
  const approves = useSession().hasRole('approver');
  const [issuing, setIssuing] = useState(false);
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/hulls/{hull}/statement-readiness', {
    params: { path: { projectId: project.id, hull } },
  });
  const isClear = query.data?.blockers.length === 0;
  return (
    <Panel
      title={`What blocks hull ${hull}`}
      actions={
        approves &&
        !isIssued && (
          <Button size="xs" disabled={!isClear} onClick={() => setIssuing(true)}>
            Issue statement
          </Button>
        )
      }
    >
      <QueryBoundary query={query}>
        {({ blockers }) =>
          isClear ? (
            <Text>
              Nothing. {isIssued ? 'Its statement is current.' : 'The statement waits for an approver.'}
            </Text>
          ) : (
            <List size="sm" spacing={6}>
              {blockers.map((blocker, index) => (
                <List.Item key={index}>
                  <Anchor component={Link} to={pathOf(project, hull, blocker)}>
                    {blocker.message}
                  </Anchor>
                </List.Item>
              ))}
            </List>
          )
        }
      </QueryBoundary>
      {issuing && query.data && <IssueDialog readiness={query.data} onClose={() => setIssuing(false)} />}
    </Panel>
  );
}
