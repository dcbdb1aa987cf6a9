import { useForm, type UseFormReturnType } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import { problemOf } from '../../api/problem';
import { useSession } from '../../session/session';
import type { DocumentDetail } from '../documents/document';
import { useProject } from '../projects/project';
import type { Outcome } from './outcomes';

export interface JudgementValues {
  outcome: Outcome | null;
  note: string;
  justification: string;
  remarks: string;
}

export type JudgementForm = UseFormReturnType<JudgementValues>;

export interface Judgement {
  form: JudgementForm;
  /** The document as it was on the page when the dialog opened. No live update touches it. */
  seen: DocumentDetail;
  /** The version that the page has now. */
  liveVersion?: number;
  /** Closes the dialog and keeps its text. */
  close: () => void;
  finish: () => void;
}

const blank: JudgementValues = { outcome: null, note: '', justification: '', remarks: '' };

/** What was written and not sent. It outlasts the page, since a second look can lead to other documents. */
const unsent = new Map<string, JudgementValues>();

export function useJudgement(document: DocumentDetail): {
  open: (outcome?: Outcome) => void;
  judgement?: Judgement;
} {
  const key = `${useSession().person.id} ${document.id}`;
  const form = useForm({ initialValues: blank, onValuesChange: (values) => unsent.set(key, values) });
  const [seen, setSeen] = useState<DocumentDetail>();
  return {
    open(outcome) {
      form.setValues({ ...(unsent.get(key) ?? blank), outcome: outcome ?? null });
      setSeen(document);
    },
    judgement: seen && {
      form,
      seen,
      liveVersion: document.version,
      close: () => setSeen(undefined),
      finish: () => unsent.delete(key),
    },
  };
}

/** What stands in the way of the chosen outcome, and whether the document has moved on since it was seen. */
export function useAssessment({ form, seen, liveVersion }: Judgement, refusal: unknown) {
  const { outcome } = form.values;
  const decisions = outcome ? [{ revisionId: seen.revision.id, outcome }] : [];
  const query = api.useQuery(
    'post',
    '/api/v1/projects/{projectId}/letters/assessment',
    { params: { path: { projectId: useProject().id } }, body: { decisions } },
    // An answer kept from an earlier opening would be of an earlier version.
    { enabled: outcome !== null, gcTime: 0 },
  );
  const changed =
    liveVersion !== seen.version ||
    (query.data !== undefined && query.data.version !== seen.version) ||
    (refusal !== null && problemOf(refusal).code === 'changed-since-seen');
  return {
    changed,
    obstacles: query.data?.decisions[0]?.obstacles,
    warnings: query.data?.decisions[0]?.warnings,
    error: query.error,
    retry: () => void query.refetch(),
  };
}

export type Assessment = ReturnType<typeof useAssessment>;
