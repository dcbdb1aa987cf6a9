import { useLocation, useSearchParams } from 'react-router';

/** What the reader asked to see of the comment that the address points at. */
type Wanted = 'card' | 'row';

export function useSelection() {
  const [params] = useSearchParams();
  const { key, state } = useLocation() as { key: string; state: unknown };
  return {
    selectedId: params.get('comment'),
    /** Differs at each following of a link, even of the same one. */
    visit: key,
    wantsCard: state === 'card',
    /** The props of a `Link` that selects a comment and keeps the rest of the address. */
    selecting(commentId: string, wanted: Wanted) {
      const search = new URLSearchParams(params);
      search.set('comment', commentId);
      return { to: { search: search.toString() }, state: wanted, replace: true, preventScrollReset: true };
    },
  };
}
