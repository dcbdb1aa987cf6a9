import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { spanOf, valueAtArea } from '@hullmark/rules-common';
import type { ComparativeInput } from './comparative-input';
import { spans, type Ship } from './ships';

/** Like ships are within this factor of each other. The nearest slip of a unit is a factor of ten. */
const ALIKE_WITHIN = 5;

/** What makes the two ships' figures unfit to compare. */
export function recordDoubts(
  input: ComparativeInput,
  reference: Ship,
  target: Ship,
  sheet: SheetBuilder,
): void {
  const warn = (text: string) => {
    sheet.note({ kind: 'warning', clause: '7.5', text });
  };
  const periodsOf = (loads: ComparativeInput['targetLoads'] = []) =>
    loads.flatMap((row) => row.returnPeriod ?? []);
  const longest = Math.max(...periodsOf(input.referenceLoads));
  const shortest = Math.min(...periodsOf(input.targetLoads));
  if (longest > shortest)
    sheet.incomplete(
      `The reference loads are for ${longest} years and the target's for only ${shortest}, which flatters the target.`,
    );

  if ([...reference.loads, ...target.capacities].some(([area]) => !spans(target.loads, area)))
    warn(`The target's loads cover only ${spanOf(target.loads)}. Other areas are not assessed.`);
  if (reference.capacities.some(([area]) => !spans(reference.loads, area)))
    warn(`The reference's loads cover only ${spanOf(reference.loads)}, so λ is found in that range.`);

  const margins = (input.targetLoads ?? []).map(
    ({ upper = 0, designPressure = Infinity }) => upper / designPressure,
  );
  const widest = Math.max(...margins);
  if (widest > input.safetyFactor)
    sheet.checklist({
      id: 'safety-factor',
      clause: '7.5',
      question: `The target's confidence interval reaches ${formatNumber(widest, 3)} times its load. Is a safety factor of only ${input.safetyFactor} agreed?`,
    });

  for (const curve of ['loads', 'capacities'] as const) {
    const odd = target[curve]
      .map(([area, value]) => value / valueAtArea(reference[curve], area))
      .find((ratio) => ratio > ALIKE_WITHIN || ratio < 1 / ALIKE_WITHIN);
    if (odd !== undefined)
      warn(`The target's ${curve} are ${formatNumber(odd)} times the reference's. Are both in one unit?`);
  }
}
