import type { Sheet } from '@hullmark/checks';
import { compareSheets, comparisonHtml } from '@hullmark/sheet-view';
import { NativeSelect, Paper, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { http } from '../../api/client';
import { everyItem } from '../../api/every-item';
import { QueryBoundary } from '../../components/query-boundary';
import { workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { useChoice } from '../documents/use-choice';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';
import classes from './sheet-panel.module.css';
import { useSheet } from './sheet-query';

const route = '/api/v1/projects/{projectId}/calculations';

interface EarlierRun {
  id: string;
  name: string;
}

/** The document's sheets from before this one, newest first. */
export function useEarlierRuns({ id, revision: { documentId } }: Calculation): EarlierRun[] {
  const path = { projectId: useProject().id };
  const { data: runs = [] } = useQuery({
    queryKey: ['every', route, { params: { path, query: { documentId } } }],
    queryFn: ({ signal }) =>
      everyItem((page) => http.GET(route, { params: { path, query: { ...page, documentId } }, signal })),
    enabled: useSession().hasRole(...workingRoles),
  });
  return runs
    .slice(runs.findIndex((run) => run.id === id) + 1)
    .filter(({ status }) => status === 'completed')
    .map((run) => {
      const siblings = runs.filter(({ revision }) => revision.id === run.revision.id).reverse();
      const which = siblings.length > 1 ? `, run ${siblings.indexOf(run) + 1}` : '';
      return { id: run.id, name: `rev. ${run.revision.label}${which}` };
    });
}

/** The run to compare with is kept in the address. */
export function useComparedRun(runs: EarlierRun[]): [EarlierRun | undefined, (id: string) => void] {
  const [chosenId, choose] = useChoice('since');
  return [runs.find(({ id }) => id === chosenId), choose];
}

export function ComparisonChoice({ runs }: { runs: EarlierRun[] }) {
  const [compared, choose] = useComparedRun(runs);
  return (
    <NativeSelect
      size="xs"
      aria-label="Compare with an earlier sheet"
      value={compared?.id ?? ''}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
      data={[
        { value: '', label: compared ? 'No comparison' : 'Compare with…' },
        ...runs.map(({ id, name }) => ({ value: id, label: `Compare with ${name}` })),
      ]}
    />
  );
}

function Changes({ before, after }: { before: Sheet; after: Sheet }) {
  // `comparisonHtml` escapes every text that came from an input.
  const html = useMemo(() => ({ __html: comparisonHtml(compareSheets(before, after)) }), [before, after]);
  return <div className={classes.sheet} dangerouslySetInnerHTML={html} />;
}

export function Comparison({ run, sheet }: { run: EarlierRun; sheet: Sheet }) {
  const query = useSheet(run.id);
  const title = `Changes since ${run.name}`;
  return (
    <Paper component="section" aria-label={title} withBorder p="md" mb="lg">
      <Title order={3}>{title}</Title>
      <QueryBoundary query={query}>{(before) => <Changes before={before} after={sheet} />}</QueryBoundary>
    </Paper>
  );
}
