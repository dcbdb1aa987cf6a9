import { Stack } from '@mantine/core';
import { useParams, useSearchParams } from 'react-router';
import { api } from '../../api/client';
import { NotFoundPage } from '../../components/dead-ends';
import { PageHeader } from '../../components/page-header';
import { QueryBoundary } from '../../components/query-boundary';
import { CalculationPanels } from '../calculations/calculation-panels';
import { EvidencePanel } from '../calculations/evidence-panel';
import { SheetBadges } from '../calculations/sheet-status';
import { CommentsPanel } from '../comments/comments-panel';
import { DecisionActions } from '../decisions/decision-actions';
import { DecisionPanel, RecommendationPanel } from '../decisions/decision-panels';
import { projectPath, useProject } from '../projects/project';
import { SubmitButton } from '../transmittals/submit-button';
import { type DocumentDetail, fileUrl, kindNames, type Revision, revisionName } from './document';
import classes from './document-page.module.css';
import { PdfView } from './pdf-view';
import { RevisionPanel, SupersededNotice } from './revision-panel';
import { StateBadge } from './state-badge';

function Desk({ document, revision }: { document: DocumentDetail; revision: Revision }) {
  const project = useProject();
  const { calculation, recommendation, decision, file } = revision;
  const latest = revision.id === document.revision.id;
  // The evidence is that of the latest revision.
  const evidence = latest ? document.evidence : [];
  return (
    <>
      <PageHeader
        back={{ to: projectPath(project, 'documents'), label: 'Documents' }}
        title={`${document.number} ${revision.title}`}
        badges={
          <>
            {latest && <StateBadge state={document.state} />}
            {calculation && <SheetBadges calculation={calculation} />}
          </>
        }
        actions={
          <>
            <SubmitButton revising={document.id} />
            <DecisionActions document={document} offered={latest} />
          </>
        }
      />
      <div className={classes.desk}>
        <Stack>
          <SupersededNotice document={document} revision={revision} />
          <div className={classes.summary}>
            <RevisionPanel document={document} revision={revision} />
            {recommendation && <RecommendationPanel recommendation={recommendation} />}
            {decision && <DecisionPanel decision={decision} />}
          </div>
          {evidence.length > 0 && <EvidencePanel evidence={evidence} />}
          {calculation ? (
            <CalculationPanels key={calculation.id} calculation={calculation} />
          ) : (
            <PdfView
              title={`${kindNames[document.kind]} ${revisionName(document.number, revision.label)}`}
              url={fileUrl(project, file)}
              fileName={file.name}
            />
          )}
        </Stack>
        {/* Focusable, so that the keyboard can scroll it. */}
        <div className={classes.beside} tabIndex={0}>
          <CommentsPanel documentId={document.id} revision={revision} />
        </div>
      </div>
    </>
  );
}

export function DocumentPage() {
  const { documentId = '' } = useParams();
  const revisionId = useSearchParams()[0].get('revision');
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/documents/{documentId}', {
    params: { path: { projectId: useProject().id, documentId } },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(document) => {
        const revision = revisionId
          ? document.revisions.find(({ id }) => id === revisionId)
          : document.revision;
        return revision ? (
          <Desk key={document.id} document={document} revision={revision} />
        ) : (
          <NotFoundPage />
        );
      }}
    </QueryBoundary>
  );
}
