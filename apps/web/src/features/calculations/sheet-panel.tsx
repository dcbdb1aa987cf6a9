import 'katex/dist/katex.min.css';
import type { Sheet } from '@hullmark/checks';
import { sheetHtml } from '@hullmark/sheet-view';
import { Box, Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { http } from '../../api/client';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';
import { useProject } from '../projects/project';

const sheetRoute = '/api/v1/projects/{projectId}/calculations/{calculationId}/sheet';

/** `sheetHtml` escapes every text that came from an input. */
const typesetSheet = (sheet: Sheet) => ({ __html: sheetHtml(sheet) });

export function SheetPanel({ calculationId }: { calculationId: string }) {
  const projectId = useProject().id;
  const query = useQuery({
    queryKey: ['sheet', calculationId],
    queryFn: async ({ signal }) => {
      const { data = '' } = await http.GET(sheetRoute, {
        params: { path: { projectId, calculationId } },
        parseAs: 'text',
        signal,
      });
      return JSON.parse(data) as Sheet;
    },
    select: typesetSheet,
    // A stored sheet never changes.
    staleTime: 'static',
  });
  const download = (
    <Button
      component="a"
      href={`/api/v1/projects/${projectId}/calculations/${calculationId}/sheet`}
      download
      size="xs"
      variant="default"
      leftSection={<IconDownload size={14} aria-hidden />}
    >
      Download as JSON
    </Button>
  );
  return (
    <Panel title="Sheet" actions={download}>
      <QueryBoundary query={query}>{(html) => <Box fz={13} dangerouslySetInnerHTML={html} />}</QueryBoundary>
    </Panel>
  );
}
