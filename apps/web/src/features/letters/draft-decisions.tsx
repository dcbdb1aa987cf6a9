import { Box, Button, Checkbox, Divider, Group, NativeSelect, Stack, Text, Textarea } from '@mantine/core';
import { Fragment } from 'react';
import { optionsOf } from '../../components/options';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { Obstacles } from '../decisions/obstacles';
import { type Outcome, outcomeNames } from '../decisions/outcomes';
import { type Document, revisionName } from '../documents/document';
import { RevisionLink } from '../documents/links';
import { type LetterDraft, toggled } from './letter-draft';

const outcomeChoices = optionsOf(outcomeNames);

function DraftDecision({
  document,
  draft: { form, assessedOf },
}: {
  document: Document;
  draft: LetterDraft;
}) {
  const { id: documentId, number, revision } = document;
  const { id, label, recommendation } = revision;
  if (!recommendation) return null;
  const name = revisionName(number, label);
  const picked = form.values.picked.includes(id);
  const outcome = form.values.outcomes[id] ?? recommendation.outcome;
  const assessed = picked ? assessedOf(id) : undefined;
  const obstacles = assessed?.outcome === outcome ? assessed.obstacles : undefined;
  return (
    <Group align="flex-start" wrap="nowrap" gap="sm" px="md" py="sm">
      <Checkbox
        mt={2}
        aria-label={`Include ${name}`}
        checked={picked}
        onChange={() => form.setFieldValue('picked', (ids) => toggled(ids, id))}
      />
      <Stack gap="xs" flex={1} miw={0}>
        <Group align="flex-start" justify="space-between" gap="xs">
          <Box flex="1 1 16rem" miw={0}>
            <RevisionLink revision={{ ...revision, documentId, number }} titled />
            <Text c="dimmed">
              {recommendation.recommended.by} recommends: <b>{outcomeNames[recommendation.outcome]}</b>
            </Text>
            {recommendation.note && <Prose>{recommendation.note}</Prose>}
          </Box>
          {picked && (
            <NativeSelect
              aria-label={`Outcome of ${name}`}
              data={outcomeChoices}
              value={outcome}
              onChange={({ target }) => form.setFieldValue(`outcomes.${id}`, target.value as Outcome)}
            />
          )}
        </Group>
        {obstacles && <Obstacles obstacles={obstacles} warnings={assessed?.warnings} />}
        {obstacles?.some(({ justifiable }) => justifiable) && (
          <Textarea
            label={`Justification for ${name}`}
            description="Why the outcome stands in spite of the above. The letter prints it."
            required
            maxLength={4000}
            autosize
            minRows={2}
            value={form.values.justifications[id] ?? ''}
            onChange={({ target }) => form.setFieldValue(`justifications.${id}`, target.value)}
          />
        )}
      </Stack>
    </Group>
  );
}

export function DraftDecisions({ draft }: { draft: LetterDraft }) {
  const { documents } = draft.seen;
  const all = draft.body.decisions.length === documents.length;
  const pickAll = () =>
    draft.form.setFieldValue('picked', all ? [] : documents.map(({ revision }) => revision.id));
  return (
    <Panel
      title={`Decisions (${draft.body.decisions.length} of ${documents.length})`}
      actions={
        <Button size="xs" variant="default" onClick={pickAll}>
          {all ? 'Include none' : 'Include all'}
        </Button>
      }
      flush
    >
      {documents.map((document, index) => (
        <Fragment key={document.id}>
          {index > 0 && <Divider />}
          <DraftDecision document={document} draft={draft} />
        </Fragment>
      ))}
    </Panel>
  );
}
