import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router';
import { http } from '../../api/client';
import { everyItem } from '../../api/every-item';
import { PageHeader } from '../../components/page-header';
import { QueryBoundary } from '../../components/query-boundary';
import type { Document } from '../documents/document';
import { projectPath, useProject } from '../projects/project';
import { keyOf, type Register } from './entry';
import { TransmittalForm } from './transmittal-form';

const route = '/api/v1/projects/{projectId}/documents';

const registerOf = (documents: Document[]): Register =>
  new Map(documents.map((document) => [keyOf(document.number), document]));

export function SubmitPage() {
  const project = useProject();
  const revisedId = useSearchParams()[0].get('revise');
  const path = { projectId: project.id };
  const query = useQuery({
    queryKey: ['every', route, { params: { path } }],
    queryFn: ({ signal }) => everyItem((page) => http.GET(route, { params: { path, query: page }, signal })),
    select: registerOf,
    // The form starts from the register, so it must not start from one kept since an earlier visit.
    gcTime: 0,
  });
  return (
    <Box maw={1000}>
      <PageHeader
        back={{ to: projectPath(project, 'transmittals'), label: 'Transmittals' }}
        title="Submit a transmittal"
        description="Its documents go in together or not at all. Each analysis is calculated as soon as it is in."
      />
      <QueryBoundary query={query}>
        {(register) => (
          <TransmittalForm
            register={register}
            revising={[...register.values()].find(({ id }) => id === revisedId)}
          />
        )}
      </QueryBoundary>
    </Box>
  );
}
