import { Alert, Button, Checkbox, Paper, Stack, Text, Textarea } from '@mantine/core';
import { useNavigate, useSearchParams } from 'react-router';
import { api, http } from '../../api/client';
import { ifMatch } from '../../api/if-match';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { projectPath, useProject } from '../projects/project';
import { DraftDecisions } from './draft-decisions';
import { DraftSupersessions } from './draft-supersessions';
import { type Choices, type LetterDraft, useChoices, useLetterDraft } from './letter-draft';
import { PreviewButton } from './preview-button';

type Refetch = () => Promise<{ data?: Choices }>;

function News({ draft, refetch }: { draft: LetterDraft; refetch: Refetch }) {
  const { changed, arrived, form, assessment, lookAgain } = draft;
  if (form.submitting || (changed.length === 0 && arrived === 0)) return null;

  async function look(): Promise<void> {
    const [{ data }] = await Promise.all([refetch(), assessment.refetch()]);
    if (data) lookAgain(data);
  }

  return (
    <Alert
      color={changed.length > 0 ? 'orange' : 'blue'}
      p="sm"
      title={
        changed.length > 0
          ? `Changed since you opened this: ${changed.join(', ')}`
          : 'More has been recommended'
      }
    >
      <Text>What you have written is kept.</Text>
      <Button mt="xs" size="xs" onClick={() => void look()}>
        Look again
      </Button>
    </Alert>
  );
}

function LetterForm({ choices, refetch }: { choices: Choices; refetch: Refetch }) {
  const project = useProject();
  const navigate = useNavigate();
  const draft = useLetterDraft(choices, useSearchParams()[0].get('supersedes'));
  const { form, body, ready, assessment } = draft;
  const path = { projectId: project.id };
  const issue = api.useMutation('post', '/api/v1/projects/{projectId}/letters');

  async function submit(): Promise<void> {
    const { id, number } = await issue.mutateAsync({ params: { path, header: ifMatch(draft) }, body });
    draft.finish();
    notifyDone(`Letter ${number} has been issued.`);
    await navigate(projectPath(project, 'letters', id));
  }

  if (draft.seen.documents.length === 0) {
    return (
      <>
        <News draft={draft} refetch={refetch} />
        <Paper withBorder>
          <EmptyState title="Nothing awaits a decision">
            A revision appears here once a reviewer has recommended it. That holds for deciding one again,
            too.
          </EmptyState>
        </Paper>
      </>
    );
  }
  return (
    <CommandForm form={form} submit={submit} action="Issue letter" disabled={!ready} irrevocable>
      <DraftDecisions draft={draft} />
      <DraftSupersessions draft={draft} />
      <Panel title="The letter">
        <Stack gap="sm">
          <Textarea
            label="Remarks"
            description="Printed in the letter."
            autosize
            minRows={2}
            {...form.getInputProps('remarks')}
          />
          <Checkbox
            label="Annex the sheets that the decisions rest on"
            {...form.getInputProps('annex', { type: 'checkbox' })}
          />
          <PreviewButton
            label="Preview"
            disabled={!ready}
            print={() =>
              http.POST('/api/v1/projects/{projectId}/letters/preview', {
                params: { path },
                body,
                parseAs: 'blob',
              })
            }
          />
        </Stack>
      </Panel>
      <ProblemAlert
        title="The obstacles could not be assessed"
        error={assessment.error}
        onRetry={() => void assessment.refetch()}
      />
      <News draft={draft} refetch={refetch} />
      <Text size="xs" c="dimmed" ta="right">
        {ready
          ? 'The letter goes to the yard at once, over your name, and cannot be edited.'
          : 'To preview or issue, include a revision and settle whatever is marked above.'}
      </Text>
    </CommandForm>
  );
}

export function NewLetterPage() {
  const query = useChoices();
  return (
    <>
      <PageHeader
        back={{ to: projectPath(useProject(), 'letters'), label: 'Letters' }}
        title="New letter"
        description="Decide any of the recommended revisions in one letter."
      />
      <Stack maw={900}>
        <QueryBoundary query={query}>
          {(choices) => <LetterForm choices={choices} refetch={query.refetch} />}
        </QueryBoundary>
      </Stack>
    </>
  );
}
