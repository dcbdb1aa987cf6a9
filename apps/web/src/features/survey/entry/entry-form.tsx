import { measureNames, measures, stageNames, toleranceOf } from '@hullmark/survey';
import { Alert, Button, Stack, Text, Textarea } from '@mantine/core';
import { useIsMutating, useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { newId } from '../../../api/new-id';
import { DateTime } from '../../../components/dates';
import { ConfirmDialog } from '../../../components/dialogs';
import { PageHeader } from '../../../components/page-header';
import { placeAddress, QUEUE_ADDRESS } from '../addresses';
import { isAt } from '../place';
import { enqueue } from '../store/outbox';
import { usePhone } from '../store/phone';
import type { Draft, QueuedEntry } from '../store/records';
import { sync } from '../sync/sync';
import { NotSaved } from './not-saved';
import { ADDING_PHOTO, PhotosField } from './photos-field';
import { ReadingField } from './reading-field';
import { measurementsOf, observedAtOf, readField } from './readings';
import type { DraftState } from './use-draft';

function obstacleTo(draft: Draft): string | undefined {
  const faulty = measures.find(
    (measure) => readField(measure, draft.readings[measure], draft.subject.basis.location).fault,
  );
  if (faulty) return `Mend the ${measureNames[faulty].toLowerCase()} first.`;
  if (measurementsOf(draft).length === 0) return 'Enter at least one measurement.';
  if (draft.subject.correctsId && !draft.correctionReason.trim()) return 'Say why the entry is corrected.';
  return undefined;
}

export function EntryForm({ form, state, mends }: { form: string; state: DraftState; mends?: QueuedEntry }) {
  const { draft, failure, edit, discard } = state;
  const { correctsId, observedAt = observedAtOf(draft), ...subject } = draft.subject;
  const { holder, projects } = usePhone();
  const navigate = useNavigate();
  const [id] = useState(() => mends?.id ?? newId());
  const [showsAll, setShowsAll] = useState(false);
  const [discarding, setDiscarding] = useState(false);
  const [tried, setTried] = useState(false);
  const addingPhoto = useIsMutating({ mutationKey: ADDING_PHOTO }) > 0;

  const inPlan = projects.some(
    (project) => project.id === subject.projectId && project.places.some(isAt(subject)),
  );
  const back =
    inPlan && !mends
      ? { to: placeAddress(subject.projectId, subject), label: subject.place }
      : { to: QUEUE_ADDRESS, label: 'Queue' };
  const leave = () => navigate(back.to, { replace: true });

  const save = useMutation({
    async mutationFn() {
      const now = new Date().toISOString();
      const entry: QueuedEntry = {
        ...subject,
        kind: 'entry',
        id,
        personId: holder.personId,
        signIn: mends?.signIn ?? holder.signIn,
        queuedAt: mends?.queuedAt ?? now,
        state: 'waiting',
        observedAt: observedAt ?? now,
        measurements: measurementsOf(draft),
        photos: draft.photos,
        note: draft.note.trim(),
        corrects: correctsId
          ? { inspectionId: correctsId, reason: draft.correctionReason.trim() }
          : undefined,
      };
      await enqueue(entry, form);
      void sync();
      await leave();
    },
  });

  const planned = measures.filter((measure) => toleranceOf(subject.basis.location, subject.stage, measure));
  const others = measures.filter(
    (measure) => !planned.includes(measure) && (showsAll || draft.readings[measure]),
  );
  const empty = planned.filter((measure) => !draft.readings[measure]?.text.trim());
  const obstacle = obstacleTo(draft);

  return (
    <>
      <PageHeader
        title={stageNames[subject.stage] + (correctsId ? ': correction' : '')}
        description={`Hull ${subject.hull} · ${subject.locationId} · ${subject.place}`}
        back={back}
      />
      <Stack gap="sm">
        {mends && (
          <Alert color="red" p="sm" title="Why it was refused">
            {mends.reason}
          </Alert>
        )}
        {correctsId && (
          <Textarea
            label="Why it is corrected"
            description="For a wrong entry. After a repair, record a new entry instead."
            value={draft.correctionReason}
            onChange={({ target }) => edit({ correctionReason: target.value })}
          />
        )}
        {[...planned, ...others].map((measure) => (
          <ReadingField
            key={measure}
            subject={draft.subject}
            measure={measure}
            reading={draft.readings[measure]}
            onChange={(reading) => edit({ readings: { ...draft.readings, [measure]: reading } })}
          />
        ))}
        {planned.length + others.length < measures.length && (
          <Button variant="subtle" onClick={() => setShowsAll(true)}>
            Add another measurement
          </Button>
        )}
        <PhotosField {...state} />
        <Textarea label="Note" value={draft.note} onChange={({ target }) => edit({ note: target.value })} />
        {observedAt && (
          <Text c="dimmed">
            Observed <DateTime value={observedAt} />.
            {empty.length > 0 &&
              ` Not measured: ${empty.map((measure) => measureNames[measure].toLowerCase()).join(', ')}.`}
          </Text>
        )}
        {tried && obstacle && (
          <Alert color="red" p="sm">
            {obstacle}
          </Alert>
        )}
        <NotSaved error={save.error ?? failure} />
        <Button
          size="lg"
          loading={save.isPending}
          disabled={addingPhoto}
          onClick={() => (obstacle ? setTried(true) : save.mutate())}
        >
          Save entry
        </Button>
        <Button variant="subtle" color="red" onClick={() => setDiscarding(true)}>
          Discard
        </Button>
      </Stack>
      {discarding && (
        <ConfirmDialog
          title="Discard what you typed?"
          action="Discard"
          confirm={() => discard().then(leave)}
          onClose={() => setDiscarding(false)}
        >
          The readings and photos that you added on this form are deleted.
        </ConfirmDialog>
      )}
    </>
  );
}
