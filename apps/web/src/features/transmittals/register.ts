import { useQuery } from '@tanstack/react-query';
import { http } from '../../api/client';
import { everyItem } from '../../api/every-item';
import type { Document } from '../documents/document';
import { useProject } from '../projects/project';
import { keyOf, type Register } from './entry';

const route = '/api/v1/projects/{projectId}/documents';

const registerOf = (documents: Document[]): Register =>
  new Map(documents.map((document) => [keyOf(document.number), document]));

export function useRegister(kind?: Document['kind']) {
  const path = { projectId: useProject().id };
  return useQuery({
    queryKey: ['every', route, { params: { path, query: { kind } } }],
    queryFn: ({ signal }) =>
      everyItem((page) => http.GET(route, { params: { path, query: { ...page, kind } }, signal })),
    select: registerOf,
    // A form starts from the register, so it must not start from one kept since an earlier visit.
    gcTime: 0,
  });
}
