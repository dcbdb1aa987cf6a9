import { api } from '../../../api/client';
import { DataTable } from '../../../components/data-table';
import { useListState } from '../../../components/list-state';
import { PageHeader } from '../../../components/page-header';
import { EmptyState } from '../../../components/query-boundary';
import { useProject } from '../../projects/project';
import { hullFilter } from '../inspections/inspection';
import { nonConformityStatusNames } from '../statuses';
import { kindNames } from './non-conformity';
import { nonConformityColumnsIn } from './non-conformity-columns';

export function NonConformitiesPage() {
  const project = useProject();
  const list = useListState({
    hull: hullFilter(project),
    status: { label: 'Status', options: nonConformityStatusNames },
    kind: { label: 'Kind', options: kindNames },
  });
  const { status } = list.query;
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/non-conformities', {
    params: { path: { projectId: project.id }, query: { ...list.query, status: status && [status] } },
  });
  return (
    <>
      <PageHeader
        title="Non-conformities"
        description="Each stays open until it passes after a repair, or a reviewer concedes it."
      />
      <DataTable
        label="Non-conformities"
        list={list}
        query={query}
        search="Search by number, place or finding"
        columns={nonConformityColumnsIn(project)}
        empty={
          <EmptyState title="No non-conformities">
            A missed tolerance, a rejected weld or a short as-built life raises one.
          </EmptyState>
        }
      />
    </>
  );
}
