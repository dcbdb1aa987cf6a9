import { Alert, Checkbox, MultiSelect, Stack, Text } from '@mantine/core';
import { Panel } from '../../components/panel';
import { revisionName } from '../documents/document';
import type { Letter } from './letter';
import { type LetterDraft, toggled } from './letter-draft';
import { LetterLines } from './letter-lines';

function Superseded({ letter, draft: { form, supersessionOf } }: { letter: Letter; draft: LetterDraft }) {
  const unreplaced = supersessionOf(letter.id)?.unreplaced ?? [];
  return (
    <Stack gap="xs">
      <Text fw={600}>These decisions of {letter.number} will no longer stand</Text>
      <LetterLines letter={letter} />
      {unreplaced.length > 0 && (
        <Alert color="yellow" p="sm" title="Your letter does not replace them all">
          <Stack gap="xs">
            <Text>Have each one recommended again and include it above, or let its decision lapse.</Text>
            {unreplaced.map(({ id, number, label }) => (
              <Checkbox
                key={id}
                label={`Leave ${revisionName(number, label)} with no decision`}
                checked={form.values.lapses.includes(id)}
                onChange={() => form.setFieldValue('lapses', (ids) => toggled(ids, id))}
              />
            ))}
          </Stack>
        </Alert>
      )}
    </Stack>
  );
}

export function DraftSupersessions({ draft }: { draft: LetterDraft }) {
  if (draft.seen.letters.length === 0) return null;
  return (
    <Panel title="Earlier letters">
      <Stack>
        <MultiSelect
          label="Supersedes"
          description="Only where a whole letter is to be replaced. A new revision needs none of this."
          searchable
          data={draft.seen.letters.map(({ id, number }) => ({ value: id, label: number }))}
          value={draft.body.supersedes}
          onChange={(ids) => draft.form.setFieldValue('supersedes', ids)}
        />
        {draft.letters.map((letter) => (
          <Superseded key={letter.id} letter={letter} draft={draft} />
        ))}
      </Stack>
    </Panel>
  );
}
