import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { api } from '../../api/client';
import { NotFoundPage } from '../../components/dead-ends';
import { PageHeader } from '../../components/page-header';
import { QueryBoundary } from '../../components/query-boundary';
import { PreCheckButton } from '../analyses/pre-check-button';
import { CalculationPanels } from '../calculations/calculation-panels';
import { EvidencePanel } from '../calculations/evidence-panel';
import { SheetBadges } from '../calculations/sheet-status';
import { CommentsPanel } from '../comments/comments-panel';
import { DecisionActions } from '../decisions/decision-actions';
import { DecisionPanel, RecommendationPanel } from '../decisions/decision-panels';
import { DrawingView } from '../drawings/drawing-view';
import { TurnsPanel } from '../inbox/turns-panel';
import { EndedNotice } from '../letters/ended-notice';
import { UncoveredAlert } from '../monitoring/plan/source-links';
import { projectPath, useProject } from '../projects/project';
import { ServedRequirements } from '../requirements/served-requirements';
import { SubmitButton } from '../transmittals/submit-button';
import { type DocumentDetail, type Revision } from './document';
import classes from './document-page.module.css';
import { RevisionLink } from './links';
import { RevisionPanel, SupersededNotice } from './revision-panel';
import { type Companion, CompanionChoice, ModelledDrawing } from './side-by-side';
import { StateBadge } from './state-badge';
import { useChoice } from './use-choice';

/** Focusable, so that the keyboard can scroll it. */
const Pane = ({ children }: { children: ReactNode }) => (
  <div className={classes.pane} tabIndex={0}>
    {children}
  </div>
);

function Desk({ document, revision }: { document: DocumentDetail; revision: Revision }) {
  const project = useProject();
  const { calculation, recommendation, decision } = revision;
  const last = decision ? undefined : revision.earlierDecisions[0];
  const latest = revision.id === document.revision.id;
  // The evidence is that of the latest revision.
  const evidence = latest ? document.evidence : [];
  const companions: Companion[] = calculation
    ? revision.models.map((model) => ({ revision: model }))
    : evidence.map((each) => ({ revision: each.revision, calculation: each }));
  const [besideId] = useChoice('beside');
  const beside = companions.find((each) => each.revision.id === besideId);
  const sheet = calculation ?? beside?.calculation;
  return (
    <div className={classes.page}>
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
            <PreCheckButton document={document} />
            <SubmitButton revising={document.id} />
            <DecisionActions document={document} offered={latest} />
          </>
        }
      />
      <Stack gap="xs" mb="sm">
        <SupersededNotice document={document} revision={revision} />
        {last?.ended && <EndedNotice number={last.letterNumber} ended={last.ended} />}
        {revision.check === 'irs-lng/monitoring-plan' && (
          <UncoveredAlert plan={{ ...revision, number: document.number }} />
        )}
        <RevisionPanel document={document} revision={revision} />
        <CompanionChoice companions={companions} />
      </Stack>
      <div className={classes.desk} data-paired={beside !== undefined}>
        {!calculation && <DrawingView document={document} revision={revision} />}
        {calculation && beside && <ModelledDrawing key={beside.revision.id} model={beside.revision} />}
        {sheet && (
          <Pane key={sheet.id}>
            {!calculation && <RevisionLink revision={sheet.revision} titled />}
            <CalculationPanels calculation={sheet} />
          </Pane>
        )}
        <Pane>
          {latest && <TurnsPanel document={document} />}
          {decision && <DecisionPanel decision={decision} />}
          {recommendation && <RecommendationPanel recommendation={recommendation} />}
          <CommentsPanel documentId={document.id} revision={revision} />
          <ServedRequirements documentId={document.id} />
          {evidence.length > 0 && <EvidencePanel evidence={evidence} />}
        </Pane>
      </div>
    </div>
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
