import { api } from '../../../api/client';
import { DataTable } from '../../../components/data-table';
import { useListState } from '../../../components/list-state';
import { PageHeader } from '../../../components/page-header';
import { EmptyState } from '../../../components/query-boundary';
import { useProject } from '../../projects/project';
import { PlaceCell } from '../inspections/entry-parts';
import { hullFilter } from '../inspections/inspection';
import { assessmentStatusNames, lifeColumns } from './assessment';

export function AssessmentsPage() {
  const project = useProject();
  const list = useListState({
    hull: hullFilter(project),
    status: { label: 'Status', options: assessmentStatusNames },
  });
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/as-built-assessments', {
    params: { path: { projectId: project.id }, query: list.query },
  });
  return (
    <>
      <PageHeader
        title="As-built fatigue"
        description="The fatigue life of each detail, with the misalignment that was measured."
      />
      <DataTable
        label="Assessments"
        list={list}
        query={query}
        columns={[{ heading: 'Place', cell: (assessment) => <PlaceCell at={assessment} /> }, ...lifeColumns]}
        empty={
          <EmptyState title="No assessments yet">
            One is made for each misalignment recorded at a location that came from a fatigue sheet.
          </EmptyState>
        }
      />
    </>
  );
}
