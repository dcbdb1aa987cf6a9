import { Anchor, Box, Button, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { Link } from 'react-router';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, DataTable } from '../../components/data-table';
import { DateTime } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { societyRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { documentPath } from '../documents/document';
import { type Project, projectPath, useProject } from '../projects/project';

type Entry = Schema<'TimelineEntry'>;

const topicNames: Record<Entry['topic'], string> = {
  submissions: 'Submissions',
  sheets: 'Sheets',
  comments: 'Comments',
  decisions: 'Decisions',
  monitoring: 'Monitoring',
  project: 'Project',
};

function subjectPath(
  project: Project,
  { documentId, revisionId, commentId, letterId }: Entry,
): string | undefined {
  if (!documentId || !revisionId) return letterId && projectPath(project, 'letters', letterId);
  return documentPath(project, documentId, {
    revision: revisionId,
    ...(commentId && { comment: commentId }),
  });
}

const unbroken = { whiteSpace: 'nowrap' } as const;

const columnsIn = (project: Project): Column<Entry>[] => [
  {
    heading: 'When',
    width: 150,
    cell: ({ act }) => (
      <Box style={unbroken}>
        <DateTime value={act.at} />
      </Box>
    ),
  },
  { heading: 'Who', cell: ({ act }) => act.by },
  {
    heading: 'What',
    cell(entry) {
      const path = subjectPath(project, entry);
      return path ? (
        <Anchor component={Link} to={path}>
          {entry.summary}
        </Anchor>
      ) : (
        entry.summary
      );
    },
  },
  { heading: 'Topic', visibleFrom: 'md', cell: ({ topic }) => <Text c="dimmed">{topicNames[topic]}</Text> },
  {
    heading: 'Register',
    unheaded: true,
    align: 'right',
    visibleFrom: 'sm',
    cell: ({ act }) => (
      <Anchor
        component={Link}
        to={`${projectPath(project, 'documents')}?asOf=${act.at}`}
        size="xs"
        style={unbroken}
      >
        Register at that time
      </Anchor>
    ),
  },
];

export function TimelinePage() {
  const project = useProject();
  const mayExport = useSession().hasRole(...societyRoles);
  const list = useListState({ topic: { label: 'Topic', options: topicNames } });
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/timeline', {
    params: { path: { projectId: project.id }, query: list.query },
  });
  return (
    <>
      <PageHeader
        title="Timeline"
        description="The project's record, newest first."
        actions={
          mayExport && (
            <Button
              component="a"
              href={`/api/v1/projects/${project.id}/export`}
              download
              variant="default"
              title="Every event and file, with the society's drafts and internal notes"
              leftSection={<IconDownload size={16} aria-hidden />}
            >
              Export the record
            </Button>
          )
        }
      />
      <DataTable
        label="Timeline"
        list={list}
        query={query}
        search="Search by document, letter or person"
        columns={columnsIn(project)}
        empty={<EmptyState title="Nothing has happened yet" />}
      />
    </>
  );
}
