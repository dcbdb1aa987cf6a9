import { formatUtilisation } from '@hullmark/checks';
import { verdictNames } from '@hullmark/sheet-view';
import { Badge, Group, Text } from '@mantine/core';
import type { Calculation } from './calculation';
import { StaleBadge } from './stale';

const verdictColours: Record<NonNullable<Calculation['verdict']>, string> = {
  pass: 'green',
  fail: 'red',
  incomplete: 'yellow',
  calculated: 'blue',
  'not-applicable': 'gray',
};

function VerdictBadge({ calculation: { status, verdict } }: { calculation: Calculation }) {
  if (verdict) return <Badge color={verdictColours[verdict]}>{verdictNames[verdict]}</Badge>;
  if (status === 'cancelled') return <Badge color="orange">Cancelled</Badge>;
  return status === 'failed-to-run' ? (
    <Badge color="red">Failed to run</Badge>
  ) : (
    <Badge color="gray">Pending</Badge>
  );
}

/** A verdict is never shown without its stale mark. */
export function SheetBadges({ calculation }: { calculation: Calculation }) {
  return (
    <Group gap={4} wrap="nowrap">
      <VerdictBadge calculation={calculation} />
      <StaleBadge reasons={calculation.staleReasons} />
    </Group>
  );
}

export function Utilisation({ calculation: { utilisation, verdict } }: { calculation: Calculation }) {
  if (utilisation === undefined) return null;
  return (
    <Text span {...(verdict === 'fail' && { c: 'red.8', fw: 600 })}>
      {formatUtilisation(utilisation)}
    </Text>
  );
}
