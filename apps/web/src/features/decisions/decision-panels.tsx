import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../api/types';
import { WhoWhen } from '../../components/dates';
import { Facts } from '../../components/facts';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { StaleAlert } from '../calculations/stale';
import { projectPath, useProject } from '../projects/project';
import { OutcomeBadge } from './outcome-badge';
import { outcomeNames } from './outcomes';

/** In plain words and not a badge, which could be taken for the decision. */
export function RecommendationFacts({
  recommendation: { outcome, recommended, note },
}: {
  recommendation: Schema<'Recommendation'>;
}) {
  return (
    <Facts
      facts={{
        Recommended: <b>{outcomeNames[outcome]}</b>,
        By: <WhoWhen act={recommended} />,
        Note: note !== '' && <Prose>{note}</Prose>,
      }}
    />
  );
}

export const RecommendationPanel = ({ recommendation }: { recommendation: Schema<'Recommendation'> }) => (
  <Panel
    title="Recommendation"
    actions={
      <Text size="xs" c="dimmed">
        The yard does not see this
      </Text>
    }
  >
    <RecommendationFacts recommendation={recommendation} />
  </Panel>
);

export function DecisionPanel({ decision }: { decision: Schema<'DecisionView'> }) {
  const { outcome, decided, letterId, letterNumber, override, staleReasons } = decision;
  const letter = (
    <Anchor component={Link} to={projectPath(useProject(), 'letters', letterId)}>
      {letterNumber}
    </Anchor>
  );
  return (
    <Panel title="Decision" actions={<OutcomeBadge outcome={outcome} />}>
      <Facts
        facts={{
          Decided: <WhoWhen act={decided} />,
          Letter: letter,
          Despite: override?.grounds.map((ground) => <Text key={ground}>{ground}</Text>),
          Justification: override && <Prose>{override.justification}</Prose>,
        }}
      />
      <StaleAlert title="This decision is stale" reasons={staleReasons} mt="sm" />
    </Panel>
  );
}
