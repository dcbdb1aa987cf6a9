import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useSession } from '../../session/session';
import type { Document } from '../documents/document';
import { projectPath, useProject } from '../projects/project';

/** Opens an analysis's latest input in the form. */
export function PreCheckButton({ document }: { document: Pick<Document, 'id' | 'kind'> }) {
  const path = projectPath(useProject(), 'pre-check');
  if (!useSession().hasRole('yard') || document.kind !== 'analysis') return null;
  return (
    <Button component={Link} to={`${path}?revise=${document.id}`} variant="default">
      Pre-check a new revision
    </Button>
  );
}
