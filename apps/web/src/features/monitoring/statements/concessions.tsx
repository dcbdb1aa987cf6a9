import { List } from '@mantine/core';
import type { Schema } from '../../../api/types';
import { Prose } from '../../../components/prose';

export function Concessions({
  concessions,
  judgements,
}: Pick<Schema<'StatementView'>, 'concessions' | 'judgements'>) {
  if (concessions.length + judgements.length === 0) return 'None';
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
      {judgements.map(({ assessmentId, locationId, place, description, justification, acceptedBy }) => (
        <List.Item key={assessmentId}>
          <b>
            Fatigue life by judgement, at {locationId}, {place}
          </b>
          <Prose>{`${description}\nAccepted by ${acceptedBy}: ${justification}`}</Prose>
        </List.Item>
      ))}
    </List>
  );
}
