import type { RowBuilder, SheetBuilder, Working } from '@hullmark/checks';
import type { Finding, Outcome } from './finding';

export interface CriterionHeading {
  label: string;
  clause: string;
  unit: string;
}

/** The closing columns of a table of members or joints. */
export const outcomeColumns = {
  utilisation: { label: 'Utilisation', unit: '' },
  verdict: { label: 'Verdict' },
} as const;

/** The sheet judges the figures again: no bound on the demand fails, and no figure is incomplete. */
export function recordFinding(
  row: Pick<RowBuilder, 'criterion'>,
  finding: Finding,
  heading: CriterionHeading,
  working?: Working,
): void {
  const figures =
    'reason' in finding
      ? {
          reason: finding.reason,
          ...(finding.verdict === 'fail' ? { demand: Infinity, limit: 1 } : { demand: NaN, limit: NaN }),
        }
      : { demand: finding.demand, limit: finding.limit, working };
  row.criterion({ id: finding.id, relation: '<=', ...heading, ...figures });
}

/** A bar for each row, by its place in the table. A row with no figure is marked on the limit line. */
export function plotUtilisations(sheet: SheetBuilder, subject: string, outcomes: Outcome[]): void {
  const numbered = outcomes.map((outcome, index) => ({ ...outcome, x: index + 1 }));
  const bars = (label: string, verdict: Outcome['verdict']) => ({
    label,
    style: 'bars' as const,
    points: numbered.flatMap<[number, number]>(({ x, utilisation, ...row }) =>
      row.verdict === verdict && utilisation !== undefined ? [[x, utilisation]] : [],
    ),
  });
  const marks = (label: string, verdict: Outcome['verdict']) => ({
    label,
    style: 'points' as const,
    points: numbered
      .filter((row) => row.verdict === verdict && row.utilisation === undefined)
      .map<[number, number]>(({ x }) => [x, 1]),
  });
  const limit: [number, number][] = [
    [0.5, 1],
    [outcomes.length + 0.5, 1],
  ];
  sheet.plot({
    title: `Utilisation of each ${subject}`,
    x: { label: `No. of the ${subject}`, unit: '' },
    y: { label: 'Utilisation', unit: '' },
    series: [
      bars('Passes', 'pass'),
      bars('Fails', 'fail'),
      marks('Fails, with no figure', 'fail'),
      marks('Not judged', 'incomplete'),
      { label: 'Limit', style: 'dashed' as const, points: limit },
    ].filter(({ points }) => points.length > 0),
  });
}
