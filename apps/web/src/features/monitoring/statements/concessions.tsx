import { List } from '@mantine/core';
import type { Schema } from '../../../api/types';
import { Prose } from '../../../components/prose';

export function Concessions({ concessions }: Pick<Schema<'StatementView'>, 'concessions'>) {
  if (concessions.length === 0) return 'None';
  return (
    <List size="sm" spacing="xs">
      {concessions.map(({ number, locationId, place, description, justification, grantedBy }) => (
        <List.Item key={number}>
          <b>
            Non-conformity {number}, at {locationId}, {place}
          </b>
          <Prose>{`${description}\nAccepted by ${grantedBy}: ${justification}`}</Prose>
        </List.Item>
      ))}
    </List>
  );
}
