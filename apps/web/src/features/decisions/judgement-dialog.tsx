import { Alert, Button, Radio, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { queryClient } from '../../api/query-client';
import { FormDialog } from '../../components/dialogs';
import { ProblemAlert } from '../../components/problem-alert';
import { revisionName } from '../documents/document';
import type { Assessment, Judgement, JudgementForm, JudgementValues } from './judgement';
import { Obstacles } from './obstacles';
import { type Outcome, outcomeMeanings, outcomeNames } from './outcomes';

const OutcomeChoice = ({ form }: { form: JudgementForm }) => (
  <Radio.Group label="Outcome" required {...form.getInputProps('outcome')}>
    <Stack gap={8} mt={6}>
      {(Object.keys(outcomeNames) as Outcome[]).map((outcome) => (
        <Radio
          key={outcome}
          value={outcome}
          label={outcomeNames[outcome]}
          description={outcomeMeanings[outcome]}
          styles={{ description: { marginTop: 0 } }}
        />
      ))}
    </Stack>
  </Radio.Group>
);

function ChangedNotice({ judgement: { seen, close } }: { judgement: Judgement }) {
  function lookAgain(): void {
    // The page itself may be behind, if live updates are down.
    void queryClient.invalidateQueries();
    close();
  }
  return (
    <Alert color="orange" p="sm" title={`${seen.number} has changed since you opened this`}>
      <Text>
        A revision, a comment, a sheet or a colleague's judgement has arrived. What you have written is kept
        for when you come back.
      </Text>
      <Button mt="xs" size="xs" onClick={lookAgain}>
        Look again
      </Button>
    </Alert>
  );
}

interface Props {
  verb: string;
  action: string;
  judgement: Judgement;
  assessment: Assessment;
  /** Whether an obstacle stops this person, or only warns them. */
  barred?: boolean;
  send: (values: JudgementValues & { outcome: Outcome }) => Promise<unknown>;
  lead?: ReactNode;
  children: ReactNode;
}

/** What recommending and deciding share: an outcome, its obstacles, and no acting on a version unseen. */
export function JudgementDialog({
  verb,
  action,
  judgement,
  assessment,
  barred = false,
  send,
  lead,
  children,
}: Props) {
  const { form, seen, close, finish } = judgement;
  const { changed, obstacles, warnings, error, retry } = assessment;

  async function submit({ outcome, ...texts }: JudgementValues): Promise<void> {
    if (outcome) await send({ outcome, ...texts });
    finish();
  }

  return (
    <FormDialog
      title={`${verb} ${revisionName(seen.number, seen.revision.label)}`}
      size="lg"
      action={action}
      form={form}
      submit={submit}
      disabled={changed || barred || !obstacles}
      irrevocable
      onClose={close}
    >
      {lead}
      <OutcomeChoice form={form} />
      <ProblemAlert title="The obstacles could not be assessed" error={error} onRetry={retry} />
      {obstacles && !changed && <Obstacles obstacles={obstacles} warnings={warnings} />}
      {changed && !form.submitting && <ChangedNotice judgement={judgement} />}
      {children}
    </FormDialog>
  );
}
