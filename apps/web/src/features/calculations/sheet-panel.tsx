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

export function SheetPanel({ calculation }: { calculation: Calculation }) {
  const projectId = useProject().id;
  const query = useSheet(calculation.id);
  const runs = useEarlierRuns(calculation);
  const [compared] = useComparedRun(runs);
  const actions = (
    <>
      {runs.length > 0 && <ComparisonChoice runs={runs} />}
      <Button
        component="a"
        href={`/api/v1/projects/${projectId}/calculations/${calculation.id}/sheet`}
        download
        size="xs"
        variant="default"
        leftSection={<IconDownload size={14} aria-hidden />}
      >
        Download as JSON
      </Button>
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
