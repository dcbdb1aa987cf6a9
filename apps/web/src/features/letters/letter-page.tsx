import { Code, Stack } from '@mantine/core';
import { useParams } from 'react-router';
import { api } from '../../api/client';
import { WhoWhen } from '../../components/dates';
import { NotFoundPage } from '../../components/dead-ends';
import { Facts } from '../../components/facts';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { PdfViewer } from '../../components/pdf-viewer/pdf-viewer';
import { Prose } from '../../components/prose';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { projectPath, useProject } from '../projects/project';
import { type Letter, letterPdfUrl } from './letter';
import { LetterLines } from './letter-lines';

function LetterDetail({ letter }: { letter: Letter }) {
  const project = useProject();
  const { number, issued, yardReference, remarks, recordHash, file } = letter;
  return (
    <>
      <PageHeader
        back={{ to: projectPath(project, 'letters'), label: 'Letters' }}
        title={`Letter ${number}`}
      />
      <Stack maw={1000}>
        <Panel title="Summary">
          <Facts
            facts={{
              Issued: <WhoWhen act={issued} />,
              "Yard's reference": yardReference,
              Decisions: <LetterLines letter={letter} />,
              Remarks: remarks !== '' && <Prose>{remarks}</Prose>,
              'Record hash': <Code style={{ overflowWrap: 'anywhere' }}>{recordHash}</Code>,
            }}
          />
        </Panel>
        {file ? (
          <PdfViewer title="As issued" file={{ url: letterPdfUrl(project, letter), name: file.name }} />
        ) : (
          <Panel title="As issued">
            <EmptyState title="The PDF is being rendered">
              The decisions already stand. The PDF will appear here.
            </EmptyState>
          </Panel>
        )}
      </Stack>
    </>
  );
}

export function LetterPage() {
  const { letterId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/letters/{letterId}', {
    params: { path: { projectId: useProject().id, letterId } },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(letter) => <LetterDetail letter={letter} />}
    </QueryBoundary>
  );
}
