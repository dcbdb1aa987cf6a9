import { Box, type MantineBreakpoint, Paper, Table, VisuallyHidden } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Page } from '../api/types';
import { ListToolbar, Pager } from './list-controls';
import type { ListState } from './list-state';
import { EmptyState, QueryBoundary, type QueryState } from './query-boundary';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  align?: 'right';
  width?: number | string;
  /** Left out on a narrower screen. */
  visibleFrom?: MantineBreakpoint;
  /** The heading is only for screen readers, as over a row's buttons. */
  unheaded?: boolean;
}

interface RowsProps<Row> {
  /** Names the table for a screen reader. */
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
}

/** Rows that are all at hand. */
export function RowsTable<Row extends { id: string }>({ label, columns, rows }: RowsProps<Row>) {
  return (
    // Focusable, so that the keyboard can scroll it.
    <Box tabIndex={0} pos="relative" style={{ overflowX: 'auto' }}>
      <Table aria-label={label} highlightOnHover highlightOnHoverColor="gray.0" tabularNums>
        <Table.Thead bg="gray.0">
          <Table.Tr>
            {columns.map(({ heading, align, width, visibleFrom, unheaded }) => (
              <Table.Th
                key={heading}
                scope="col"
                ta={align}
                w={width}
                visibleFrom={visibleFrom}
                fz="xs"
                fw={600}
                c="dimmed"
              >
                {unheaded ? <VisuallyHidden>{heading}</VisuallyHidden> : heading}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={row.id}>
              {columns.map(({ heading, cell, align, visibleFrom }) => (
                <Table.Td key={heading} ta={align} visibleFrom={visibleFrom}>
                  {cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Box>
  );
}

interface Props<Row> extends Omit<RowsProps<Row>, 'rows'> {
  list: ListState;
  query: QueryState<Page<Row>>;
  /** The search box's label. Without one there is no box. */
  search?: string;
  /** For a list with no rows at all. */
  empty: ReactNode;
}

/** One of the API's lists, with its search, filters and pages. */
export function DataTable<Row extends { id: string }>({ list, query, search, empty, ...table }: Props<Row>) {
  // The last rows stay while the next are fetched, so that the page does not jump at each key.
  const [last, setLast] = useState(query.data);
  if (query.data && query.data !== last) setLast(query.data);
  const page = query.data ?? (query.error ? undefined : last);
  return (
    <div>
      {(search !== undefined || list.filters.length > 0) && <ListToolbar list={list} search={search} />}
      <Paper withBorder aria-busy={!query.data && !query.error} style={{ overflow: 'hidden' }}>
        <QueryBoundary
          query={{ data: page, error: query.error, refetch: query.refetch }}
          empty={
            list.narrowed || list.rowsBefore > 0 ? (
              <EmptyState title="Nothing matches">Try other words or filters, or an earlier page.</EmptyState>
            ) : (
              empty
            )
          }
        >
          {({ items }) => <RowsTable {...table} rows={items} />}
        </QueryBoundary>
      </Paper>
      {page && <Pager list={list} page={page} />}
    </div>
  );
}
