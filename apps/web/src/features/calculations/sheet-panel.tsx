import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';
import { SheetRemarks } from '../comments/sheet-remarks';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';
import { SheetBody } from './sheet-body';
import { Comparison, ComparisonChoice, useComparedRun, useEarlierRuns } from './sheet-comparison';
import { useSheet } from './sheet-query';

function Download({ path, children }: { path: string; children: string }) {
  return (
    <Button
      component="a"
      href={`/api/v1/projects/${useProject().id}/${path}`}
      download
      size="xs"
      variant="default"
      leftSection={<IconDownload size={14} aria-hidden />}
    >
      {children}
    </Button>
  );
}

export function SheetPanel({ calculation }: { calculation: Calculation }) {
  const query = useSheet(calculation.id);
  const runs = useEarlierRuns(calculation);
  const [compared] = useComparedRun(runs);
  const actions = (
    <>
      {runs.length > 0 && <ComparisonChoice runs={runs} />}
      {calculation.fullTables.map(({ sha256, name }, _, all) => (
        <Download key={sha256} path={`files/${sha256}`}>
          {all.length === 1 ? 'Download the full table' : `Download ${name}`}
        </Download>
      ))}
      <Download path={`calculations/${calculation.id}/sheet`}>Download as JSON</Download>
    </>
  );
  return (
    <Panel title="Sheet" actions={actions}>
      <QueryBoundary query={query}>
        {(sheet) => (
          <>
            {compared && <Comparison run={compared} sheet={sheet} />}
            <SheetBody
              key={calculation.id}
              sheet={sheet}
              above={(element) => <SheetRemarks calculation={calculation} sheet={sheet} element={element} />}
            />
          </>
        )}
      </QueryBoundary>
    </Panel>
  );
}
