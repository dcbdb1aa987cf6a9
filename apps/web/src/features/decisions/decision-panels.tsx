import { Alert, Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../api/types';
import { WhoWhen } from '../../components/dates';
import { Facts } from '../../components/facts';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import type { Calculation } from '../calculations/calculation';
import { revisionName } from '../documents/document';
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

/** How today's sheets differ from what the approver had. */
function changesSince({ calculationIds }: Schema<'Decision'>, sheets: Calculation[]): string[] {
  return sheets.flatMap(({ id, revision, staleReasons }) => {
    const name = revisionName(revision.number, revision.label);
    if (!calculationIds.includes(id)) return [`The sheet of ${name} came after this decision.`];
    return staleReasons.map((reason) => `The sheet of ${name} is stale. ${reason}`);
  });
}

export function DecisionPanel({ decision, sheets }: { decision: Schema<'Decision'>; sheets: Calculation[] }) {
  const { outcome, decided, letterId, letterNumber, override } = decision;
  const changes = changesSince(decision, sheets);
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
      {changes.length > 0 && (
        <Alert color="orange" p="xs" mt="sm">
          {changes.map((change) => (
            <Text key={change}>{change}</Text>
          ))}
        </Alert>
      )}
    </Panel>
  );
}
