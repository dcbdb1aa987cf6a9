import { type Field, isRecord, type Sheet } from '@hullmark/checks';
import { Alert, Button, Group, Stack } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { Panel } from '../../components/panel';
import { ProblemAlert } from '../../components/problem-alert';
import { saveFile } from '../../components/save-file';
import { SheetBody } from '../calculations/sheet-body';
import type { Document } from '../documents/document';
import { projectPath, useProject } from '../projects/project';
import type { Carried } from '../transmittals/entry';
import type { UploadQueue } from '../transmittals/upload-queue';
import { type Draft, filesOfDraft } from './draft';
import { FormContext } from './form-context';
import { GroupFields } from './group-fields';
import { PreCheckProgress } from './pre-check-progress';
import { usePreCheck } from './use-pre-check';

const valueAt = ({ values }: Draft, path: string): unknown =>
  path
    .split(/[.[\]]+/)
    .filter(Boolean)
    .reduce<unknown>(
      (within, key) =>
        Array.isArray(within) ? within[Number(key)] : isRecord(within) ? within[key] : undefined,
      values,
    );

export function PrivateSheet({ sheet }: { sheet: Sheet }) {
  return (
    <Panel title="Pre-check sheet">
      <SheetBody sheet={sheet} />
    </Panel>
  );
}

interface Props {
  title: string;
  fields: Field[];
  draft: Draft;
  analyses: Document[];
  queue: UploadQueue;
  onChange: (change: (draft: Draft) => Draft) => void;
}

export function DraftEditor({ title, fields, draft, analyses, queue, onChange }: Props) {
  const project = useProject();
  const navigate = useNavigate();
  const { run, stop, running, outcome } = usePreCheck(queue);
  const actions = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) actions.current?.scrollIntoView({ block: outcome.sheet ? 'start' : 'center' });
  }, [outcome]);
  useEffect(() => {
    if (running) actions.current?.nextElementSibling?.scrollIntoView({ block: 'nearest' });
  }, [running]);

  const surroundings = {
    // A fault leaves its field once that has been changed.
    faults:
      outcome?.problem?.errors.filter(({ path }) => valueAt(outcome.draft, path) === valueAt(draft, path)) ??
      [],
    sources: analyses.filter(({ id }) => id !== draft.revising?.id),
    attachments: draft.attachments,
    attach: (file: File) =>
      onChange((old) => ({
        ...old,
        attachments: [...old.attachments.filter(({ name }) => name !== file.name), file],
      })),
  };

  function submit(): void {
    const state: Carried = { analysis: filesOfDraft(draft, fields) };
    const search = draft.revising ? `?revise=${draft.revising.id}` : '';
    void navigate(projectPath(project, 'transmittals', 'new') + search, { state });
  }

  return (
    <Stack gap="sm">
      <Panel title={draft.revising ? `${title}: next revision of ${draft.revising.number}` : title}>
        <FormContext value={surroundings}>
          <GroupFields
            fields={fields}
            prefix=""
            values={draft.values}
            onChange={(values) => onChange((old) => ({ ...old, values, file: undefined }))}
          />
        </FormContext>
      </Panel>
      <Group ref={actions} gap="xs" style={{ scrollMarginTop: 'calc(var(--hullmark-header-height) + 12px)' }}>
        <Button loading={running !== undefined} onClick={() => void run(draft, filesOfDraft(draft, fields))}>
          Pre-check
        </Button>
        {running && (
          <Button variant="default" onClick={stop}>
            Stop
          </Button>
        )}
        <Button variant="default" ml="auto" onClick={() => saveFile(filesOfDraft(draft, fields).file)}>
          Save as a file
        </Button>
        <Button variant={outcome?.sheet && outcome.draft === draft ? 'filled' : 'default'} onClick={submit}>
          Submit this
        </Button>
      </Group>
      {running && <PreCheckProgress running={running} queue={queue} />}
      <ProblemAlert error={outcome?.problem} />
      {outcome?.sheet &&
        (outcome.draft === draft ? (
          <PrivateSheet sheet={outcome.sheet} />
        ) : (
          <Alert color="yellow" p="sm" role="status">
            The input has changed. Pre-check it again to see its sheet.
          </Alert>
        ))}
    </Stack>
  );
}
