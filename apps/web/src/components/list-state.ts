import { useSearchParams } from 'react-router';

const PAGE_SIZE = 50;

export interface Filter {
  label: string;
  /** Each value of the query parameter, with its name for people. */
  options: Record<string, string>;
}

export interface ListState<Chosen = object> {
  /** To pass as the call's `params.query`. */
  query: { limit: number; cursor?: string; q?: string } & Chosen;
  filters: (Filter & { name: string; value: string })[];
  search: string;
  narrowed: boolean;
  rowsBefore: number;
  /** Sets the search (`q`) or a filter, and goes back to the first page. */
  narrow: (name: string, value: string) => void;
  clear: () => void;
  nextPage: (cursor: string) => void;
  previousPage: () => void;
}

/** A list's search, filters and page, kept in the address so that it can be shared and survives a reload. */
export function useListState<Filters extends Record<string, Filter>>(
  declared?: Filters,
): ListState<
  string extends keyof Filters ? object : { [Name in keyof Filters]?: keyof Filters[Name]['options'] }
> {
  const [params, setParams] = useSearchParams();
  const search = params.get('q') ?? '';
  // A cursor only leads forward, so the way back is the trail of those that led here.
  const trail = params.getAll('after');
  const filters = Object.entries<Filter>(declared ?? {}).map(([name, filter]) => {
    const value = params.get(name) ?? '';
    return { ...filter, name, value: Object.hasOwn(filter.options, value) ? value : '' };
  });
  const chosen = filters.filter(({ value }) => value);

  function change(values: Record<string, string[]>, replace = false): void {
    const next = new URLSearchParams(window.location.search);
    for (const [name, list] of Object.entries(values)) {
      next.delete(name);
      for (const value of list.filter(Boolean)) next.append(name, value);
    }
    setParams(next, { replace, preventScrollReset: replace });
  }

  const query = {
    ...Object.fromEntries(chosen.map(({ name, value }) => [name, value])),
    limit: PAGE_SIZE,
    cursor: trail.at(-1),
    q: search || undefined,
  };
  return {
    query: query as ReturnType<typeof useListState<Filters>>['query'],
    filters,
    search,
    narrowed: search !== '' || chosen.length > 0,
    rowsBefore: trail.length * PAGE_SIZE,
    narrow: (name, value) => change({ [name]: [value], after: [] }, true),
    clear: () =>
      change({ ...Object.fromEntries(filters.map(({ name }) => [name, []])), q: [], after: [] }, true),
    nextPage: (cursor) => change({ after: [...trail, cursor] }),
    previousPage: () => change({ after: trail.slice(0, -1) }),
  };
}
