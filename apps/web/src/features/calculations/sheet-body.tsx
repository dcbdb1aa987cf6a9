import 'katex/dist/katex.min.css';
import type { Sheet } from '@hullmark/checks';
import { sheetHtml } from '@hullmark/sheet-view';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { AnimationPlayer } from './animation-player';
import classes from './sheet-panel.module.css';

interface Props {
  sheet: Sheet;
  /** What goes above the sheet, given the element that holds its HTML. */
  above?: (element: HTMLElement) => ReactNode;
}

/** A typeset sheet, with a player in the place of each animation's stills. */
export function SheetBody({ sheet, above }: Props) {
  // `sheetHtml` escapes every text that came from an input.
  const html = useMemo(() => ({ __html: sheetHtml(sheet, { titleLevel: 3 }) }), [sheet]);
  const [shown, setShown] = useState<{ element: HTMLElement; sheet: Sheet } | null>(null);
  // Called again for each new sheet, once its HTML is in the page.
  const ref = useCallback((element: HTMLElement | null) => setShown(element && { element, sheet }), [sheet]);
  const element = shown?.sheet === sheet ? shown.element : undefined;
  const players = sheet.animations?.map((animation, index) => {
    const slot = element?.querySelector(`[data-animation="${index}"]`);
    return slot && createPortal(<AnimationPlayer animation={animation} />, slot, index);
  });
  return (
    <>
      {element && above?.(element)}
      <div ref={ref} className={classes.sheet} dangerouslySetInnerHTML={html} />
      {players}
    </>
  );
}
