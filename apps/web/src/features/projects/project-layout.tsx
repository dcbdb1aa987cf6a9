import { Text } from '@mantine/core';
import { IconShip } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { api } from '../../api/client';
import { NotFoundPage } from '../../components/dead-ends';
import { TitleScope } from '../../components/page-header';
import { QueryBoundary } from '../../components/query-boundary';
import { SideLayout } from '../../components/side-layout';
import { type Project, ProjectContext, projectPath } from './project';
import { projectSections } from './project-sections';

const links = [{ path: '', label: 'Overview', icon: IconShip }, ...projectSections];

const Heading = ({ project }: { project: Project }) => (
  <>
    <Text size="xs" fw={600} c="dimmed">
      {project.reference}
    </Text>
    <Text fw={600} lh={1.3} lineClamp={3}>
      {project.name}
    </Text>
    <Text size="xs" c="dimmed" mt={4} visibleFrom="md">
      {project.yardName}
    </Text>
  </>
);

export function ProjectLayout() {
  const { projectId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}', { params: { path: { projectId } } });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />} quiet>
      {(project) => (
        <ProjectContext key={project.id} value={project}>
          <TitleScope value={project.reference}>
            <SideLayout
              label="Project"
              heading={<Heading project={project} />}
              base={projectPath(project)}
              links={links}
            />
          </TitleScope>
        </ProjectContext>
      )}
    </QueryBoundary>
  );
}
