import { Alert, Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../api/types';
import { WhoWhen } from '../../components/dates';
import { Prose } from '../../components/prose';
import { projectPath, useProject } from '../projects/project';

export function EndedNotice({ number, ended }: { number: string; ended: Schema<'DecisionEnd'> }) {
  const project = useProject();
  const { how, act, reason, byLetterId, byLetterNumber } = ended;
  return (
    <Alert color="red" p="sm" title={`Letter ${number} has been ${how}, and none of its decisions stands`}>
      {reason && <Prose>{reason}</Prose>}
      {byLetterId && (
        <Text>
          <Anchor component={Link} to={projectPath(project, 'letters', byLetterId)} underline="always">
            {byLetterNumber}
          </Anchor>{' '}
          replaces it.
        </Text>
      )}
      <WhoWhen act={act} />
    </Alert>
  );
}
