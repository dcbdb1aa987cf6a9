import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { http } from '../../api/client';
import { everyItem } from '../../api/every-item';
import type { Schema } from '../../api/types';
import { useSession } from '../../session/session';
import type { Outcome } from '../decisions/outcomes';
import { type Document, revisionName } from '../documents/document';
import { useProject } from '../projects/project';
import type { Letter } from './letter';

/** What the approver can put in a letter. */
export interface Choices {
  documents: Document[];
  letters: Letter[];
}

export function useChoices() {
  const path = { projectId: useProject().id };
  return useQuery({
    // Keyed as the API's own queries are, so that live updates reach it.
    queryKey: ['get', 'letter-choices', { params: { path } }],
    gcTime: 0,
    async queryFn(): Promise<Choices> {
      const [documents, letters] = await Promise.all([
        everyItem((page) =>
          http.GET('/api/v1/projects/{projectId}/documents', {
            params: { path, query: { ...page, state: 'recommended' } },
          }),
        ),
        everyItem((query) => http.GET('/api/v1/projects/{projectId}/letters', { params: { path, query } })),
      ]);
      return { documents, letters: letters.filter(({ ended }) => !ended) };
    },
  });
}

/** `picked`, `outcomes`, `justifications` and `lapses` go by revision id, so that none passes to a new revision. */
interface DraftValues {
  picked: string[];
  outcomes: Record<string, Outcome>;
  justifications: Record<string, string>;
  supersedes: string[];
  lapses: string[];
  remarks: string;
  annex: boolean;
}

const blank: DraftValues = {
  picked: [],
  outcomes: {},
  justifications: {},
  supersedes: [],
  lapses: [],
  remarks: '',
  annex: true,
};

/** What was written and not sent. It outlasts the page, since the approver leaves it to read the documents. */
const unsent = new Map<string, DraftValues>();

function useLetterAssessment(body: Schema<'IssueLetterRequest'>) {
  const params = { path: { projectId: useProject().id } };
  const asked = JSON.stringify(body);
  const [settled] = useDebouncedValue(asked, 150);
  const query = useQuery({
    queryKey: ['post', 'letter-assessment', { params }, settled],
    async queryFn() {
      const proposed = JSON.parse(settled) as typeof body;
      if (proposed.decisions.length === 0) return null;
      return (await http.POST('/api/v1/projects/{projectId}/letters/assessment', { params, body: proposed }))
        .data;
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { query, upToDate: settled === asked && query.isSuccess && !query.isPlaceholderData };
}

/** `seen` is the choices as they were when the approver last looked. No live update touches it. */
export function useLetterDraft(live: Choices, superseding: string | null) {
  const key = `${useSession().person.id} ${useProject().id}`;
  const [seen, setSeen] = useState(live);
  const form = useForm({
    initialValues: {
      ...(unsent.get(key) ?? blank),
      supersedes: superseding ? [superseding] : (unsent.get(key)?.supersedes ?? []),
    },
    onValuesChange: (values) => unsent.set(key, values),
  });
  const { picked, outcomes, justifications, supersedes, lapses, remarks, annex } = form.values;
  const documents = seen.documents.filter(({ revision }) => picked.includes(revision.id));
  const letters = seen.letters.filter(({ id }) => supersedes.includes(id));
  const chosen = documents.flatMap(({ revision: { id, recommendation } }) =>
    recommendation ? { revisionId: id, outcome: outcomes[id] ?? recommendation.outcome } : [],
  );
  const { query, upToDate } = useLetterAssessment({
    decisions: chosen,
    supersedes: letters.map(({ id }) => id),
  });
  const assessment = query.data ?? undefined;
  const assessedOf = (revisionId: string) =>
    assessment?.decisions.find(({ revision }) => revision.id === revisionId);
  const supersessionOf = (id: string) => assessment?.supersedes.find(({ letterId }) => letterId === id);
  const unreplaced = letters.flatMap(({ id }) => supersessionOf(id)?.unreplaced ?? []).map(({ id }) => id);

  // Each is compared by itself: the highest version alone could hide a change to another.
  const moved = (
    { id, version }: Document | Letter,
    now: (Document | Letter)[],
    assessed?: { version: number },
  ) =>
    now.find((each) => each.id === id)?.version !== version ||
    (assessed !== undefined && assessed.version !== version);
  const changed = [
    ...documents
      .filter((document) => moved(document, live.documents, assessedOf(document.revision.id)))
      .map(({ number, revision }) => revisionName(number, revision.label)),
    ...letters
      .filter((letter) => moved(letter, live.letters, supersessionOf(letter.id)))
      .map(({ number }) => `Letter ${number}`),
  ];
  const settled = chosen.every(({ revisionId }) =>
    assessedOf(revisionId)?.obstacles.every(
      ({ justifiable }) => justifiable && justifications[revisionId]?.trim(),
    ),
  );

  return {
    form,
    seen,
    letters,
    assessedOf,
    supersessionOf,
    assessment: query,
    changed,
    arrived: live.documents.filter(
      ({ revision }) => !seen.documents.some((each) => each.revision.id === revision.id),
    ).length,
    ready:
      upToDate &&
      chosen.length > 0 &&
      changed.length === 0 &&
      settled &&
      unreplaced.every((id) => lapses.includes(id)),
    body: {
      decisions: chosen.map((decision) => ({
        ...decision,
        justification: justifications[decision.revisionId],
      })),
      supersedes: letters.map(({ id }) => id),
      lapses: lapses.filter((id) => unreplaced.includes(id)),
      remarks,
      annex,
    },
    version: Math.max(0, ...[...documents, ...letters].map(({ version = 0 }) => version)),
    lookAgain: setSeen,
    finish: () => unsent.delete(key),
  };
}

export type LetterDraft = ReturnType<typeof useLetterDraft>;

export const toggled = (ids: readonly string[], id: string): string[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
