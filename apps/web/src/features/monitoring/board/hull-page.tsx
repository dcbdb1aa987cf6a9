import { Button, Stack } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { api } from '../../../api/client';
import { DataTable } from '../../../components/data-table';
import { NotFoundPage } from '../../../components/dead-ends';
import { useListState } from '../../../components/list-state';
import { PageHeader } from '../../../components/page-header';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { RevisionLink } from '../../documents/links';
import { projectPath, useProject } from '../../projects/project';
import { placeStatusNames } from '../statuses';
import { NONE, type Place, statementsPath } from './board';
import { placeColumns } from './place-columns';
import { PlotsPanel } from './plots-panel';
import { ReportsPanel } from './reports-panel';
import { SurveyCommentsPanel } from './survey-comments-panel';

/** All the places are at hand, so they are narrowed and paged here. */
function Places({ hull, places }: { hull: string; places: Place[] }) {
  const options = (field: 'tank' | 'block') =>
    Object.fromEntries(places.map((place) => [place[field] ?? NONE, place[field] ?? 'None given']));
  const locations = Object.fromEntries(
    places.map(({ locationId, title }) => [locationId, `${locationId}: ${title}`]),
  );
  const list = useListState({
    locationId: { label: 'Location', options: locations },
    tank: { label: 'Tank', options: options('tank') },
    block: { label: 'Block', options: options('block') },
    status: { label: 'Status', options: placeStatusNames },
  });
  const words = list.search.toLowerCase();
  const found = places.filter(
    (place) =>
      place.place.toLowerCase().includes(words) &&
      (['locationId', 'tank', 'block', 'status'] as const).every(
        (field) => !list.query[field] || list.query[field] === (place[field] ?? NONE),
      ),
  );
  const end = list.rowsBefore + list.query.limit;
  const data = {
    items: found.slice(list.rowsBefore, end),
    next: end < found.length ? String(end) : null,
    total: found.length,
  };
  return (
    <>
      <DataTable
        label="Places"
        search="Search places"
        list={list}
        query={{ data, error: null, refetch: () => Promise.resolve() }}
        columns={placeColumns(useProject(), hull)}
        empty={
          <EmptyState title="No places yet">
            They come from the monitoring plan, once it is approved.
          </EmptyState>
        }
      />
      {found[0] && (
        <PlotsPanel key={found[0].locationId} hull={hull} locations={locations} first={found[0].locationId} />
      )}
    </>
  );
}

export function HullPage() {
  const { hull = '' } = useParams();
  const project = useProject();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/hulls/{hull}/places', {
    params: { path: { projectId: project.id, hull } },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {({ plan, items }) => (
        <>
          <PageHeader
            back={{ to: projectPath(project, 'monitoring', 'board'), label: 'Progress' }}
            title={`Hull ${hull}`}
            description={
              plan && (
                <>
                  Held against the plan <RevisionLink revision={plan} />
                </>
              )
            }
            actions={
              <Button component={Link} to={statementsPath(project, hull)} variant="default">
                CM statement
              </Button>
            }
          />
          <Stack>
            <Places hull={hull} places={items} />
            <SurveyCommentsPanel hull={hull} />
            <ReportsPanel hull={hull} />
          </Stack>
        </>
      )}
    </QueryBoundary>
  );
}
