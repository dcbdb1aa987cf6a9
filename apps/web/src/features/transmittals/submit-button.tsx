import { Button } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useSession } from '../../session/session';
import { projectPath, useProject } from '../projects/project';

/** Leads a yard to a new transmittal, begun with the document that it is `revising`. */
export function SubmitButton({ revising }: { revising?: string }) {
  const pathname = projectPath(useProject(), 'transmittals', 'new');
  if (!useSession().hasRole('yard')) return null;
  return (
    <Button
      component={Link}
      to={{ pathname, search: revising && `?revise=${revising}` }}
      leftSection={<IconUpload size={16} aria-hidden />}
    >
      {revising ? 'Submit a new revision' : 'Submit a transmittal'}
    </Button>
  );
}
