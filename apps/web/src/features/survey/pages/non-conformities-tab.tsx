import { Badge, Group, Paper, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { Prose } from '../../../components/prose';
import { EmptyState } from '../../../components/query-boundary';
import { nonConformityStatusNames } from '../../monitoring/statuses';
import { placeAddress } from '../addresses';
import type { KeptNonConformity } from '../store/records';
import classes from '../survey.module.css';
import { useHull } from './hull-page';

export const NonConformity = ({ number, repaired, description, remedy }: KeptNonConformity) => (
  <Stack gap={4}>
    <Group gap="xs">
      <Text fw={600}>Non-conformity {number}</Text>
      <Badge color={repaired ? 'yellow' : 'red'}>
        {nonConformityStatusNames[repaired ? 'repaired' : 'open']}
      </Badge>
    </Group>
    <Prose>{description}</Prose>
    <Prose>{`Remedy: ${remedy}`}</Prose>
  </Stack>
);

export function NonConformitiesTab() {
  const { project, nonConformities } = useHull();
  if (nonConformities.length === 0) return <EmptyState title="None was open at the last fetch" />;
  return (
    <Stack gap="xs">
      {nonConformities.map((each) => (
        <Paper
          key={each.id}
          component={Link}
          to={placeAddress(project.id, each)}
          withBorder
          p="sm"
          className={classes.row}
        >
          <Text c="dimmed">
            {each.locationId} · {each.place}
          </Text>
          <NonConformity {...each} />
        </Paper>
      ))}
    </Stack>
  );
}
