import type { Field } from '@hullmark/checks';
import { Button } from '@mantine/core';
import { type ComponentProps, useState } from 'react';
import { api } from '../../api/client';
import { ConfirmDialog } from '../../components/dialogs';
import { PageHeader } from '../../components/page-header';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { LeaveGuard } from '../transmittals/leave-guard';
import { useRegister } from '../transmittals/register';
import { useUploadQueue } from '../transmittals/upload-queue';
import type { Draft } from './draft';
import { DraftEditor } from './draft-editor';
import { StartPanel } from './start-panel';

function DeclaredEditor(props: Omit<ComponentProps<typeof DraftEditor>, 'title' | 'fields'>) {
  const { check } = props.draft;
  const [pack = '', ...rest] = check.split('/');
  const query = api.useQuery('get', '/api/v1/checks/{pack}/{name}', {
    params: { path: { pack: pack || '-', name: rest.join('/') || '-' } },
  });
  return (
    <QueryBoundary
      query={query}
      notFound={
        <EmptyState title={`There is no check “${check}”`}>Correct the file, and start again.</EmptyState>
      }
    >
      {({ title, fields }) => <DraftEditor {...props} title={title} fields={fields as unknown as Field[]} />}
    </QueryBoundary>
  );
}

export function PreCheckPage() {
  const register = useRegister('analysis');
  const queue = useUploadQueue();
  const [draft, setDraft] = useState<Draft>();
  const [restarting, setRestarting] = useState(false);
  const typed = draft && !draft.file && Object.keys(draft.values).length > 0;
  const restart = () => (typed ? setRestarting(true) : setDraft(undefined));
  return (
    <>
      <PageHeader
        title="Pre-check an analysis"
        description="The same calculation as on submission. Nothing goes on the record, and the society does not see it."
        actions={
          draft && (
            <Button variant="default" onClick={restart}>
              Start again
            </Button>
          )
        }
      />
      <QueryBoundary query={register}>
        {(found) =>
          draft ? (
            <DeclaredEditor
              draft={draft}
              analyses={[...found.values()]}
              queue={queue}
              onChange={(change) => setDraft((old) => old && change(old))}
            />
          ) : (
            <StartPanel analyses={[...found.values()]} queue={queue} onStart={setDraft} />
          )
        }
      </QueryBoundary>
      {typed && <LeaveGuard what="analysis" />}
      {restarting && (
        <ConfirmDialog
          title="Start again?"
          action="Discard"
          confirm={() => Promise.resolve(undefined).then(setDraft)}
          onClose={() => setRestarting(false)}
        >
          What you have entered will be lost.
        </ConfirmDialog>
      )}
    </>
  );
}
