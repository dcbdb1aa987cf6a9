import { LARGEST_PAGE, type Page } from './types';

/** The whole of a list, for where a missing row would mislead. */
export async function everyItem<Row>(
  fetchPage: (query: { limit: number; cursor?: string }) => Promise<{ data?: Page<Row> }>,
): Promise<Row[]> {
  const rows: Row[] = [];
  let cursor: string | undefined;
  do {
    const { data } = await fetchPage({ limit: LARGEST_PAGE, cursor });
    rows.push(...(data?.items ?? []));
    cursor = data?.next ?? undefined;
  } while (cursor);
  return rows;
}
