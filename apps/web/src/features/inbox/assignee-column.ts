import type { Column } from '../../components/data-table';
import type { Document } from '../documents/document';

export const assigneeColumn: Column<Document> = {
  heading: 'Assigned to',
  visibleFrom: 'md',
  cell: ({ assignee }) => assignee?.name,
};
