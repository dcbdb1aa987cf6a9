import { Matching, Numeric, Text } from './fields';

export class PageQuery {
  @Numeric({ min: 1, max: 1000, whole: true, optional: true, description: '100 unless given.' })
  limit?: number;

  @Matching(/^\d{1,9}$/, 'the "next" of an earlier page', { optional: true })
  cursor?: string;
}

export class SearchQuery extends PageQuery {
  @Text({ min: 0, max: 200, optional: true, description: 'Words that must all occur, in any case.' })
  q?: string;
}

export interface Page<T> {
  items: T[];
  next: string | null;
  total?: number;
}

export const windowOf = ({ cursor, limit = 100 }: PageQuery): { skip: number; take: number } => ({
  skip: Number(cursor ?? 0),
  take: limit,
});

/** Only the rows on the page are turned into views. */
export function pageOf<T, V>(all: readonly T[], query: PageQuery, view: (row: T) => V): Page<V> {
  const { skip, take } = windowOf(query);
  const end = skip + take;
  return {
    items: all.slice(skip, end).map((row) => view(row)),
    next: end < all.length ? String(end) : null,
    total: all.length,
  };
}

export function matches({ q }: SearchQuery, ...texts: (string | undefined)[]): boolean {
  if (!q) return true;
  const haystack = texts.join(' ').toLowerCase();
  return q
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}
