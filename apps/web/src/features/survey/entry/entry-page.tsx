import { stages } from '@hullmark/survey';
import { useParams, useSearchParams } from 'react-router';
import { Loading } from '../../../components/query-boundary';
import { mendAddress } from '../addresses';
import { NotOnPhone } from '../pages/not-on-phone';
import { type PlaceInHand, usePlace } from '../place';
import { usePhone } from '../store/phone';
import type { Draft, QueuedEntry, Subject } from '../store/records';
import { EntryForm } from './entry-form';
import { fitsForm, readingsOf } from './readings';
import { useDraft } from './use-draft';

function Drafting({ form, start, mends }: { form: string; start?: Draft; mends?: QueuedEntry }) {
  const state = useDraft(form, start);
  if (state === undefined) return <Loading />;
  return state ? <EntryForm form={form} state={state} mends={mends} /> : <NotOnPhone />;
}

function startAt(
  { project, revision, location, at, entries }: PlaceInHand,
  query: URLSearchParams,
): Draft | undefined {
  const correctsId = query.get('corrects') ?? undefined;
  const wrong = entries.find(({ id }) => id === correctsId);
  const stage = wrong?.stage ?? stages.find((each) => each === query.get('stage'));
  if (!stage || (correctsId && !(wrong && fitsForm(wrong.measurements)))) return undefined;
  const { thickness, otherThickness, tolerances } = location;
  const subject: Subject = {
    ...at,
    projectId: project.id,
    projectReference: project.reference,
    stage,
    basis: { revision, location: { thickness, otherThickness, tolerances } },
    correctsId,
    observedAt: wrong?.observedAt,
  };
  const readings = wrong ? readingsOf(wrong.measurements, wrong.observedAt) : {};
  return { subject, readings, photos: [], note: wrong?.note ?? '', correctionReason: '' };
}

/** A new entry, or the correction of one. */
export function EntryPage() {
  const place = usePlace();
  const [query] = useSearchParams();
  const form = `/survey/entry?${query.toString()}`;
  return <Drafting key={form} form={form} start={place && startAt(place, query)} />;
}

/** A refused entry. It keeps its id, its time and its plan, so that mending takes away no flag. */
export function MendPage() {
  const { id } = useParams();
  const entry = usePhone().outbox.find((item) => item.id === id && item.state === 'refused');
  if (entry?.kind !== 'entry') return <NotOnPhone />;
  const { projectId, projectReference, hull, locationId, place, stage, basis, observedAt, corrects } = entry;
  const start: Draft = {
    subject: {
      projectId,
      projectReference,
      hull,
      locationId,
      place,
      stage,
      basis,
      observedAt,
      correctsId: corrects?.inspectionId,
    },
    readings: readingsOf(entry.measurements, observedAt),
    // They are uploaded again, in case that was the fault.
    photos: entry.photos.map((photo) => ({ id: photo.id, name: photo.name })),
    note: entry.note,
    correctionReason: corrects?.reason ?? '',
  };
  return <Drafting key={id} form={mendAddress(entry.id)} start={start} mends={entry} />;
}
