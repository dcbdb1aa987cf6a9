import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Comment } from './comment';
import { ImportRepliesButton } from './import-replies';
import { RaiseDraftsButton } from './raise-drafts';

interface Props {
  filters: { q?: string; kind?: string; status?: string };
  /** Those on the page. */
  comments: Comment[];
}

/** What can be done with the comments in view. */
export function ListActions({ filters: { q, kind, status }, comments }: Props) {
  const { hasRole } = useSession();
  const chosen = Object.entries({ q, kind, status }).flatMap(([name, value]) =>
    value ? [[name, value]] : [],
  );
  const address = `/api/v1/projects/${useProject().id}/comments/export?${new URLSearchParams(chosen).toString()}`;
  return (
    <>
      {comments.some((comment) => comment.status !== 'draft') && (
        <Button
          component="a"
          href={address}
          download
          variant="default"
          title="The raised comments that match the filters, without drafts or internal notes"
          leftSection={<IconDownload size={16} aria-hidden />}
        >
          Export to Excel
        </Button>
      )}
      {hasRole('yard') && <ImportRepliesButton />}
      {hasRole('reviewer') && <RaiseDraftsButton comments={comments} />}
    </>
  );
}
