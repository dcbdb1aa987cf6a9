import { formatComparison, formatUtilisation, type Criterion, type Sheet } from '@hullmark/checks';
import { relations } from './criteria';

/** The wording of a comment on a criterion that failed or could not be judged. */
export function commentOn({ pack, tables }: Sheet, criterion: Criterion): string {
  const { clause, label, at, verdict, relation, unit, utilisation, reason } = criterion;
  const [demand, limit] = formatComparison(criterion.demand, criterion.limit).map((figure) =>
    `${figure} ${unit}`.trim(),
  );
  const row = at && `${tables[at.table]?.columns[0]?.label ?? 'Row'} ${at.row}`;
  const figures = [
    criterion.demand !== null && `found ${demand}`,
    criterion.limit !== null && `required ${relations[relation]} ${limit}`,
    utilisation !== null && `utilisation ${formatUtilisation(utilisation)}`,
  ].filter(Boolean);
  const source = `${clause} of ${pack.title} (${pack.edition})`;
  return [
    `${[row, label].filter(Boolean).join(', ')}${figures.length > 0 ? `: ${figures.join('; ')}` : ''}.`,
    reason,
    verdict === 'fail'
      ? `This does not meet ${source}. Please revise the design or the analysis, and resubmit.`
      : `Compliance with ${source} has not been shown. Please submit what is needed to show it.`,
  ]
    .filter(Boolean)
    .join('\n');
}
