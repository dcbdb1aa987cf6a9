import { Alert, List, Text } from '@mantine/core';
import type { Schema } from '../../api/types';

type Obstacle = Schema<'Obstacle'>;

function Listed({ title, color, lines }: { title: string; color: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <Alert color={color} p="sm" title={title}>
      <List size="sm">
        {lines.map((line, index) => (
          <List.Item key={index}>{line}</List.Item>
        ))}
      </List>
    </Alert>
  );
}

export function Obstacles({ obstacles, warnings = [] }: { obstacles: Obstacle[]; warnings?: string[] }) {
  const messagesOf = (justifiable: boolean) =>
    obstacles.filter((obstacle) => obstacle.justifiable === justifiable).map(({ message }) => message);
  return (
    <>
      {obstacles.length === 0 && (
        <Text role="status" c="green.8" fw={500}>
          Nothing on the record stands in the way of this outcome.
        </Text>
      )}
      <Listed
        color="red"
        title="This outcome cannot be issued until these are settled"
        lines={messagesOf(false)}
      />
      <Listed color="yellow" title="This outcome needs a justification" lines={messagesOf(true)} />
      <Listed color="orange" title="Read the sheets' warnings first" lines={warnings} />
    </>
  );
}
