import type { Calculation } from '../calculations/calculation';
import type { Comment } from '../comments/comment';
import type { Decision, Recommendation } from '../decisions/decision';
import { type StoredFile, useFiles } from '../files/stored-file';
import type { Assignee } from '../inbox/assignment';
import type { ChosenDueDates } from '../inbox/due-dates';
import type { Audience } from '../record/audience';
import { type Act, actOf, type Evolution, find } from '../record/evolution';

/** A drawing and a report are PDFs. An analysis is the input of a check. */
export const documentKinds = ['drawing', 'analysis', 'report'] as const;
export type DocumentKind = (typeof documentKinds)[number];

export interface Transmittal {
  id: string;
  number: number;
  /** The yard's own. */
  reference: string;
  note: string;
  submitted: Act;
  revisions: Revision[];
}

export interface Document {
  id: string;
  number: string;
  kind: DocumentKind;
  /** Oldest first. A label is opaque: only this order counts. */
  revisions: Revision[];
  comments: Comment[];
  assignee?: Assignee;
  dueDates?: ChosenDueDates;
  /** The analyses of which any revision models this document. */
  modelledBy: Set<Document>;
  /** The project's version when this document, its sheets or its comments last changed. */
  changedAt: number;
}

export interface Revision {
  id: string;
  document: Document;
  label: string;
  title: string;
  changeSummary: string;
  file: StoredFile;
  attachments: StoredFile[];
  transmittal: Transmittal;
  check?: string;
  models: Revision[];
  /** The analyses that its input takes figures from, each under the name that the input uses. */
  links: { name: string; document: Document }[];
  /** Oldest first. The last one counts. */
  calculations: Calculation[];
  /** A decision uses it up. */
  recommendation?: Recommendation;
  /** Oldest first. The last one stands. */
  decisions: Decision[];
  /** By the id of the letter that each names. */
  stampedCopies?: Map<string, StoredFile>;
}

export interface RevisionSubmitted {
  revisionId: string;
  documentId: string;
  transmittalId: string;
  number: string;
  kind: DocumentKind;
  label: string;
  title: string;
  changeSummary: string;
  file: StoredFile;
  attachments: StoredFile[];
  check?: string;
  modelledRevisionIds: string[];
  links: { name: string; documentId: string }[];
}

export type DocumentEvent =
  | {
      type: 'TransmittalSubmitted';
      data: { transmittalId: string; number: number; reference: string; note: string };
    }
  | { type: 'RevisionSubmitted'; data: RevisionSubmitted };

/** Numbers and labels that differ only in case are the same. */
export const keyOf = (numberOrLabel: string): string => numberOrLabel.toUpperCase();

export const isSuperseded = (revision: Revision): boolean => revision.document.revisions.at(-1) !== revision;

export const nameOf = ({ document, label }: Revision): string => `${document.number} rev. ${label}`;

/** An observer sees what was issued. */
export const seesRevision = (audience: Audience, revision: Revision): boolean =>
  audience !== 'observer' || revision.decisions.length > 0;

export const latestRevisionFor = (document: Document, audience: Audience): Revision | undefined =>
  document.revisions.findLast((revision) => seesRevision(audience, revision));

export const documentEvolution: Evolution<DocumentEvent> = {
  TransmittalSubmitted(project, { transmittalId: id, ...transmittal }, event) {
    project.transmittals.set(id, { id, ...transmittal, submitted: actOf(event), revisions: [] });
  },

  RevisionSubmitted(project, data, event) {
    const { revisionId, documentId, transmittalId, number, kind, modelledRevisionIds, links, ...content } =
      data;
    const document = project.documents.get(documentId) ?? {
      id: documentId,
      number,
      kind,
      revisions: [],
      comments: [],
      modelledBy: new Set(),
      changedAt: 0,
    };
    const revision: Revision = {
      id: revisionId,
      document,
      ...content,
      transmittal: find(project.transmittals, transmittalId, 'transmittal'),
      models: modelledRevisionIds.map((id) => find(project.revisions, id, 'revision')),
      links: links.map(({ name, documentId: id }) => ({
        name,
        document: find(project.documents, id, 'document'),
      })),
      calculations: [],
      decisions: [],
    };
    document.revisions.push(revision);
    document.changedAt = event.version;
    revision.transmittal.revisions.push(revision);
    for (const modelled of revision.models) modelled.document.modelledBy.add(document);
    project.documents.set(documentId, document);
    project.documentsByNumber.set(keyOf(number), document);
    project.revisions.set(revisionId, revision);
    useFiles(project, [revision.file, ...revision.attachments], (audience) =>
      seesRevision(audience, revision),
    );
  },
};
