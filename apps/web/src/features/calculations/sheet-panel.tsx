import 'katex/dist/katex.min.css';
import type { Sheet } from '@hullmark/checks';
import { sheetHtml } from '@hullmark/sheet-view';
import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMemo, useState } from 'react';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';
import { SheetRemarks } from '../comments/sheet-remarks';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';
import { Comparison, ComparisonChoice, useComparedRun, useEarlierRuns } from './sheet-comparison';
import classes from './sheet-panel.module.css';
import { useSheet } from './sheet-query';

function TypesetSheet({ calculation, sheet }: { calculation: Calculation; sheet: Sheet }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  // `sheetHtml` escapes every text that came from an input.
  const html = useMemo(() => ({ __html: sheetHtml(sheet, { titleLevel: 3 }) }), [sheet]);
  return (
    <>
      {element && <SheetRemarks calculation={calculation} sheet={sheet} element={element} />}
      <div ref={setElement} className={classes.sheet} dangerouslySetInnerHTML={html} />
    </>
  );
}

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
            <TypesetSheet key={calculation.id} calculation={calculation} sheet={sheet} />
          </>
        )}
      </QueryBoundary>
    </Panel>
  );
}
