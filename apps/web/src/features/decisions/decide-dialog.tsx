import { Paper, Text, Textarea } from '@mantine/core';
import { api } from '../../api/client';
import { ifMatch } from '../../api/if-match';
import { notifyDone } from '../../components/notify';
import { useProject } from '../projects/project';
import { RecommendationFacts } from './decision-panels';
import { type Judgement, useAssessment } from './judgement';
import { JudgementDialog } from './judgement-dialog';

export function DecideDialog({ judgement }: { judgement: Judgement }) {
  const { form, seen } = judgement;
  const { id: revisionId, recommendation } = seen.revision;
  const params = { path: { projectId: useProject().id }, header: ifMatch(seen) };
  const issue = api.useMutation('post', '/api/v1/projects/{projectId}/letters', {
    onSuccess: ({ number }) => notifyDone(`Letter ${number} has been issued.`),
  });
  const assessment = useAssessment(judgement, issue.error);
  const { obstacles = [] } = assessment;
  const needsJustification = obstacles.some(({ justifiable }) => justifiable);
  return (
    <JudgementDialog
      verb="Decide"
      action="Issue letter"
      judgement={judgement}
      assessment={assessment}
      barred={obstacles.some(({ justifiable }) => !justifiable)}
      send={({ outcome, justification, remarks }) =>
        issue.mutateAsync({
          params,
          body: {
            decisions: [{ revisionId, outcome, ...(needsJustification && { justification }) }],
            remarks,
          },
        })
      }
      lead={
        recommendation && (
          <Paper withBorder p="sm" bg="gray.0">
            <RecommendationFacts recommendation={recommendation} />
          </Paper>
        )
      }
    >
      {needsJustification && (
        <Textarea
          label="Justification"
          description="Why the outcome stands in spite of the above. The letter prints it."
          required
          maxLength={4000}
          autosize
          minRows={2}
          {...form.getInputProps('justification')}
        />
      )}
      <Textarea
        label="Remarks"
        description="Printed in the letter."
        autosize
        minRows={2}
        {...form.getInputProps('remarks')}
      />
      <Text size="xs" c="dimmed">
        The letter goes to the yard at once, over your name, and cannot be edited.
      </Text>
    </JudgementDialog>
  );
}
