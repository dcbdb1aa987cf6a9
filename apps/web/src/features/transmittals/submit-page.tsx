import { Box } from '@mantine/core';
import { useLocation, useSearchParams } from 'react-router';
import { PageHeader } from '../../components/page-header';
import { QueryBoundary } from '../../components/query-boundary';
import { projectPath, useProject } from '../projects/project';
import { isCarried } from './entry';
import { useRegister } from './register';
import { TransmittalForm } from './transmittal-form';

export function SubmitPage() {
  const project = useProject();
  const revisedId = useSearchParams()[0].get('revise');
  const state: unknown = useLocation().state;
  const query = useRegister();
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
            carried={isCarried(state) ? state.analysis : undefined}
            revising={[...register.values()].find(({ id }) => id === revisedId)}
          />
        )}
      </QueryBoundary>
    </Box>
  );
}
