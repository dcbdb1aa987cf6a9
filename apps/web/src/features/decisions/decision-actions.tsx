import { Button, Text } from '@mantine/core';
import { useSession } from '../../session/session';
import type { DocumentDetail } from '../documents/document';
import { DecideDialog } from './decide-dialog';
import { useJudgement } from './judgement';
import { RecommendDialog } from './recommend-dialog';

/** `offered` is false while an earlier revision is on the page. An open dialog stays, to say what has changed. */
export function DecisionActions({ document, offered }: { document: DocumentDetail; offered: boolean }) {
  const { hasRole } = useSession();
  const recommending = useJudgement(document);
  const deciding = useJudgement(document);
  const { recommendation, decision } = document.revision;
  const judged = Boolean(recommendation ?? decision);
  const approver = offered && hasRole('approver');
  return (
    <>
      {offered && hasRole('reviewer') && (
        <Button variant={judged ? 'default' : 'filled'} onClick={() => recommending.open()}>
          {judged ? 'Recommend again' : 'Recommend'}
        </Button>
      )}
      {approver && recommendation && (
        <Button onClick={() => deciding.open(recommendation.outcome)}>Decide</Button>
      )}
      {approver && !judged && <Text c="dimmed">Awaiting a reviewer's recommendation</Text>}
      {recommending.judgement && <RecommendDialog judgement={recommending.judgement} />}
      {deciding.judgement && <DecideDialog judgement={deciding.judgement} />}
    </>
  );
}
