import { Anchor, Button, Code, Stack } from '@mantine/core';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../../api/client';
import { WhoWhen } from '../../components/dates';
import { NotFoundPage } from '../../components/dead-ends';
import { Facts } from '../../components/facts';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { PdfViewer } from '../../components/pdf-viewer/pdf-viewer';
import { Prose } from '../../components/prose';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { useSession } from '../../session/session';
import { projectPath, useProject } from '../projects/project';
import { EndedNotice } from './ended-notice';
import { type Letter, letterPdfUrl, pollWhileRendering } from './letter';
import { LetterLines } from './letter-lines';
import { StatusBadge } from './status-badge';
import { WithdrawDialog } from './withdraw-dialog';

function LetterActions({ letter }: { letter: Letter }) {
  const project = useProject();
  const [withdrawing, setWithdrawing] = useState(false);
  return (
    <>
      <Button
        component={Link}
        to={`${projectPath(project, 'letters', 'new')}?supersedes=${letter.id}`}
        variant="default"
      >
        Supersede
      </Button>
      <Button variant="default" onClick={() => setWithdrawing(true)}>
        Withdraw
      </Button>
      {withdrawing && <WithdrawDialog letter={letter} onClose={() => setWithdrawing(false)} />}
    </>
  );
}

function LetterDetail({ letter }: { letter: Letter }) {
  const project = useProject();
  const {
    number,
    issued,
    yardReference,
    remarks,
    recordHash,
    verificationUrl,
    supersedes,
    annexedSheets,
    ended,
    file,
  } = letter;
  const { hasRole } = useSession();
  return (
    <>
      <PageHeader
        back={{ to: projectPath(project, 'letters'), label: 'Letters' }}
        title={`Letter ${number}`}
        badges={<StatusBadge letter={letter} />}
        actions={hasRole('approver') && !ended && <LetterActions letter={letter} />}
      />
      <Stack>
        {ended && <EndedNotice number={number} ended={ended} />}
        <Panel title="Summary">
          <Facts
            facts={{
              Issued: <WhoWhen act={issued} />,
              "Yard's reference": yardReference,
              Decisions: <LetterLines letter={letter} />,
              Supersedes: supersedes.length > 0 && supersedes.join(', '),
              'Sheets annexed': annexedSheets > 0 && annexedSheets,
              Remarks: remarks !== '' && <Prose>{remarks}</Prose>,
              'Public page': (
                <Anchor href={verificationUrl} style={{ overflowWrap: 'anywhere' }}>
                  {verificationUrl}
                </Anchor>
              ),
              'Record hash': <Code style={{ overflowWrap: 'anywhere' }}>{recordHash}</Code>,
            }}
          />
        </Panel>
        {file ? (
          <PdfViewer title="As issued" file={{ url: letterPdfUrl(project, letter), name: file.name }} />
        ) : (
          <Panel title="As issued">
            {letter.rendering === 'failed' ? (
              <EmptyState title="The PDF could not be rendered">
                The letter is on the record all the same. The society's admin can try again, under Parked
                messages.
              </EmptyState>
            ) : (
              <EmptyState title="The PDF is being rendered">
                The letter is already on the record. The PDF will appear here.
              </EmptyState>
            )}
          </Panel>
        )}
      </Stack>
    </>
  );
}

export function LetterPage() {
  const { letterId = '' } = useParams();
  const query = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/letters/{letterId}',
    {
      params: { path: { projectId: useProject().id, letterId } },
    },
    { refetchInterval: ({ state }) => pollWhileRendering(state.data && [state.data]) },
  );
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(letter) => <LetterDetail letter={letter} />}
    </QueryBoundary>
  );
}
