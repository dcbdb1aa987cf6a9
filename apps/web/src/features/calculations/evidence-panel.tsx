import { Group, Stack, Text } from '@mantine/core';
import { Panel } from '../../components/panel';
import { RevisionLink } from '../documents/links';
import { type Calculation, unsettledDefaults } from './calculation';
import { SheetBadges, Utilisation } from './sheet-status';

function cautionsOf(calculation: Calculation): string[] {
  const unsettled = unsettledDefaults(calculation).length;
  return unsettled > 0
    ? [...calculation.staleReasons, `Unconfirmed defaults that nobody has accepted: ${unsettled}.`]
    : calculation.staleReasons;
}

/** The side pane is too narrow for columns, so each sheet's verdict stands under its name. */
const Evidence = ({ calculation }: { calculation: Calculation }) => (
  <Stack component="li" gap={4}>
    <div>
      <RevisionLink revision={calculation.revision} titled />
    </div>
    <Group gap="xs" justify="space-between">
      <SheetBadges calculation={calculation} />
      {calculation.utilisation !== undefined && (
        <Text>
          <Text span c="dimmed">
            Utilisation
          </Text>{' '}
          <Utilisation calculation={calculation} />
        </Text>
      )}
    </Group>
    {cautionsOf(calculation).map((caution) => (
      <Text key={caution} size="xs" c="orange.8">
        {caution}
      </Text>
    ))}
  </Stack>
);

export const EvidencePanel = ({ evidence }: { evidence: Calculation[] }) => (
  <Panel title="Sheets that it rests on">
    <Stack component="ul" gap="md" m={0} p={0}>
      {evidence.map((calculation) => (
        <Evidence key={calculation.id} calculation={calculation} />
      ))}
    </Stack>
  </Panel>
);
