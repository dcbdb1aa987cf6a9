import { useLocation, useParams, useSearchParams } from 'react-router';
import { documentPath } from '../documents/document';
import { useProject } from '../projects/project';
import type { Comment } from './comment';

/** What the reader asked to see of the comment that the address points at. */
type Wanted = 'card' | 'row';

export function useSelection() {
  const [params] = useSearchParams();
  const { key, state } = useLocation() as { key: string; state: unknown };
  const project = useProject();
  const { documentId } = useParams();
  /** Not so for a sheet beside a drawing, whose comments are on the analysis's own page. */
  const isListed = ({ revision }: Comment): boolean => revision.documentId === documentId;
  return {
    isListed,
    selectedId: params.get('comment'),
    /** Differs at each following of a link, even of the same one. */
    visit: key,
    wantsCard: state === 'card',
    /** The props of a `Link` that selects a comment and keeps the rest of the address. */
    selecting: (comment: Comment, wanted: Wanted) => {
      if (!isListed(comment))
        return { to: documentPath(project, comment.revision.documentId, { comment: comment.id }) };
      const search = new URLSearchParams(params);
      search.set('comment', comment.id);
      return { to: { search: search.toString() }, state: wanted, replace: true, preventScrollReset: true };
    },
  };
}
