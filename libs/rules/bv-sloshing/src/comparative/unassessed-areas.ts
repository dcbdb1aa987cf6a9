import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { isSameArea, spanOf, valueAtArea } from '@hullmark/rules-common';
import { isQuiet, type ComparativeInput } from './comparative-input';
import { spans, type Ship } from './ships';

const clause = '7.5';

/**
 * Sizes at which the target has no load: it was quiet there, or only the reference was measured. Pressure falls
 * with area (6.9), so a smaller area's load bounds a larger one's, and nothing bounds that of a smaller.
 */
export function judgeUnassessedAreas(
  { targetLoads = [], referenceLoads = [] }: ComparativeInput,
  { reference, target }: Record<'reference' | 'target', Ship>,
  { factor, tangentArea }: { factor: number; tangentArea: number },
  sheet: SheetBuilder,
): void {
  for (const { area } of referenceLoads.filter(isQuiet)) {
    const text = `The reference had no impact on ${area} m². Leaving that size out cannot lower λ.`;
    sheet.note({ kind: 'information', clause, text });
  }
  const quiet = targetLoads.filter(isQuiet).map(({ area }) => area);
  const unmeasured = reference.loads
    .map(([area]) => area)
    .filter((area) => !spans(target.loads, area) && !quiet.some((other) => isSameArea(other, area)));
  const open: number[] = [];
  for (const area of [...quiet, ...unmeasured].sort((a, b) => a - b)) {
    const [smaller, load] = target.loads.findLast(([known]) => known < area) ?? [];
    if (smaller === undefined || load === undefined) {
      sheet.incomplete(
        `The target has no load on ${area} m², and smaller areas meet higher pressures. Its loads cover only ${spanOf(target.loads)}.`,
      );
      continue;
    }
    const [bound, capacity] = [factor * load, valueAtArea(target.capacities, area)];
    if (bound <= capacity) {
      const text = `The target has no load on ${area} m². It is at most that on ${smaller} m², ${formatNumber(bound)} when factored, which is within the capacity of ${formatNumber(capacity)}.`;
      sheet.note({ kind: 'information', clause, text });
    } else if (quiet.includes(area) || area === tangentArea || !Number.isNaN(capacity)) open.push(area);
  }
  if (open.length === 0) return;
  sheet.checklist({
    id: 'unassessed-areas',
    clause,
    question: `The target has no load on ${open.join(', ')} m², and the load on a smaller area does not show its capacity to suffice there. Can the assessment do without?`,
  });
}
