import { Textarea } from '@mantine/core';
import { api } from '../../api/client';
import { ifMatch } from '../../api/if-match';
import { notifyDone } from '../../components/notify';
import { useProject } from '../projects/project';
import { type Judgement, useAssessment } from './judgement';
import { JudgementDialog } from './judgement-dialog';

/** The assessment speaks as if its caller were the approver. */
const approversOwn = new Set(['not-recommended', 'own-recommendation']);

export function RecommendDialog({ judgement }: { judgement: Judgement }) {
  const { form, seen } = judgement;
  const params = { path: { projectId: useProject().id }, header: ifMatch(seen) };
  const recommend = api.useMutation('post', '/api/v1/projects/{projectId}/recommendations', {
    onSuccess: () => notifyDone(`Your recommendation on ${seen.number} is with the approver.`),
  });
  const assessment = useAssessment(judgement, recommend.error);
  const obstacles = assessment.obstacles?.filter(({ code }) => !approversOwn.has(code));
  const needsReasons = obstacles?.some(({ justifiable }) => justifiable);
  return (
    <JudgementDialog
      verb="Recommend on"
      action="Send recommendation"
      judgement={judgement}
      assessment={{ ...assessment, obstacles }}
      send={({ outcome, note }) =>
        recommend.mutateAsync({ params, body: { revisionId: seen.revision.id, outcome, note } })
      }
    >
      <Textarea
        label="Note to the approver"
        description={`${needsReasons ? 'Give the justification that you propose. ' : ''}The yard never sees it.`}
        required={needsReasons}
        autosize
        minRows={2}
        {...form.getInputProps('note')}
      />
    </JudgementDialog>
  );
}
