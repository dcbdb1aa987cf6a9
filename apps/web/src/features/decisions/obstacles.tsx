import { Alert, List, Text } from '@mantine/core';
import type { Schema } from '../../api/types';

type Obstacle = Schema<'Obstacle'>;

function Listed({ title, color, obstacles }: { title: string; color: string; obstacles: Obstacle[] }) {
  if (obstacles.length === 0) return null;
  return (
    <Alert color={color} p="sm" title={title}>
      <List size="sm">
        {obstacles.map(({ message }, index) => (
          <List.Item key={index}>{message}</List.Item>
        ))}
      </List>
    </Alert>
  );
}

export function Obstacles({ obstacles }: { obstacles: Obstacle[] }) {
  if (obstacles.length === 0)
    return (
      <Text role="status" c="green.8" fw={500}>
        Nothing on the record stands in the way of this outcome.
      </Text>
    );
  return (
    <>
      <Listed
        color="red"
        title="This outcome cannot be issued until these are settled"
        obstacles={obstacles.filter(({ justifiable }) => !justifiable)}
      />
      <Listed
        color="yellow"
        title="This outcome needs a justification"
        obstacles={obstacles.filter(({ justifiable }) => justifiable)}
      />
    </>
  );
}
