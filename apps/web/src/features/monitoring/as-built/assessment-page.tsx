import type { Sheet } from '@hullmark/checks';
import { nameOfHullPlace } from '@hullmark/survey';
import { Alert, Anchor, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useParams } from 'react-router';
import { api, http } from '../../../api/client';
import { WhoWhen } from '../../../components/dates';
import { NotFoundPage } from '../../../components/dead-ends';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { SheetBody } from '../../calculations/sheet-body';
import { FileLink, RevisionLink } from '../../documents/links';
import { projectPath, useProject } from '../../projects/project';
import { type Assessment, AssessmentBadge, figuresOf } from './assessment';
import { RetryButton, ReviewButton } from './assessment-actions';

function AsBuiltSheet({ assessmentId }: { assessmentId: string }) {
  const path = { projectId: useProject().id, assessmentId };
  const query = useQuery({
    queryKey: ['as-built-sheet', assessmentId],
    queryFn: async ({ signal }) => {
      const { data = '' } = await http.GET(
        '/api/v1/projects/{projectId}/as-built-assessments/{assessmentId}/sheet',
        {
          params: { path },
          parseAs: 'text',
          signal,
        },
      );
      return JSON.parse(data) as Sheet;
    },
    staleTime: 'static',
  });
  return (
    <Panel title="Sheet">
      <QueryBoundary query={query}>{(sheet) => <SheetBody sheet={sheet} />}</QueryBoundary>
    </Panel>
  );
}

function AssessmentDetails({ assessment }: { assessment: Assessment }) {
  const { id, status, source, revision, fit, reason, input, review, reviewed } = assessment;
  const project = useProject();
  const mayReview = useSession().hasRole('reviewer') && status === 'needs-review';
  const figures = figuresOf(assessment);
  const facts = {
    'As designed': figures?.designed,
    'As built': figures?.asBuilt,
    Required: figures?.limit,
    Joint: `${fit.joint}, ${fit.thickness} and ${fit.otherThickness} mm`,
    Offset: (
      <Anchor
        component={Link}
        to={projectPath(project, 'monitoring', 'inspections', assessment.inspectionId)}
      >
        {fit.offset} mm, as inspected
      </Anchor>
    ),
    Analysis: revision ? <RevisionLink revision={revision} /> : source.analysis,
    Input: input && <FileLink file={input} />,
  };
  return (
    <>
      <PageHeader
        title={`${source.row}, as built`}
        description={nameOfHullPlace(assessment)}
        badges={<AssessmentBadge status={status} />}
        back={{ to: projectPath(project, 'monitoring', 'as-built'), label: 'As-built fatigue' }}
        actions={
          mayReview ? (
            <ReviewButton assessmentId={id} />
          ) : (
            status === 'failed-to-run' && <RetryButton assessmentId={id} />
          )
        }
      />
      <Stack>
        {reason && <Alert color="yellow">{reason}</Alert>}
        <Panel title="Assessment">
          <Facts facts={facts} inline />
        </Panel>
        {review && reviewed && (
          <Panel title={`Found ${review.finding.replace('-', ' ')}`} actions={<WhoWhen act={reviewed} />}>
            <Prose>{review.justification}</Prose>
          </Panel>
        )}
        {figures && <AsBuiltSheet assessmentId={id} />}
      </Stack>
    </>
  );
}

export function AssessmentPage() {
  const { assessmentId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/as-built-assessments/{assessmentId}', {
    params: { path: { projectId: useProject().id, assessmentId } },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(assessment) => <AssessmentDetails assessment={assessment} />}
    </QueryBoundary>
  );
}
