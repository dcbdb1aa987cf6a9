import type { CriticalLocation, HullPlace, Measure, Measurement, Stage } from '@hullmark/survey';
import type { Schema } from '../../../api/types';

// What the phone holds. It outlives releases: a change to `Outgoing` or `Draft` needs an upgrade in database.ts.

/** The surveyor who last signed in on this phone, and has not signed out. */
export interface Holder {
  personId: string;
  name: string;
  email: string;
  /** Tells one sign-in from the next, and is no credential. */
  signIn: string;
  expired: boolean;
}

export interface PlanRevision {
  id: string;
  /** As "CMP-01 rev. B". */
  name: string;
}

/** An entry as the server had it. */
export interface ReceivedEntry extends HullPlace {
  id: string;
  stage: Stage;
  observedAt: string;
  measurements: Measurement[];
  note: string;
  photoCount: number;
  by: string;
  /** Empty once a surveyor has confirmed the entry. */
  flags: Schema<'InspectionView'>['flags'];
  corrected: boolean;
}

export interface KeptPlace extends HullPlace {
  /** Its tank, block, frame and side, in words. */
  whereabouts: string;
  block?: string;
  status: Schema<'PlaceView'>['status'];
  stages: Pick<Schema<'PlaceStage'>, 'stage' | 'status'>[];
  requested: { stage: Stage; readyOn: string }[];
}

export interface KeptNonConformity extends HullPlace {
  id: string;
  number: number;
  repaired: boolean;
  description: string;
  remedy: string;
}

export interface KeptComment {
  id: string;
  number?: number;
  text: string;
  document: string;
  closedHulls: string[];
}

export interface KeptProject {
  id: string;
  reference: string;
  name: string;
  hulls: string[];
  fetchedAt: string;
  /** None until a monitoring plan is approved. */
  revision?: PlanRevision;
  locations: CriticalLocation[];
  places: KeptPlace[];
  entries: ReceivedEntry[];
  /** The open ones. */
  nonConformities: KeptNonConformity[];
  /** The survey comments that are open on any hull. */
  comments: KeptComment[];
}

/** Its bytes are kept apart, so that a keystroke does not write them again. */
export interface Photo {
  id: string;
  name: string;
  /** Once the server has it. */
  sha256?: string;
}

/** What an entry was judged against. It travels with the entry, which so outlives a change of plan. */
export interface Basis {
  revision: PlanRevision;
  location: Pick<CriticalLocation, 'thickness' | 'otherThickness' | 'tolerances'>;
}

interface Queued {
  id: string;
  personId: string;
  /** The holder's `signIn` when it was made. */
  signIn: string;
  projectId: string;
  projectReference: string;
  hull: string;
  queuedAt: string;
  /** What is `sent` stays until a fetch of its project shows it. */
  state: 'waiting' | 'refused' | 'sent';
  /** Why it was refused, or why the last try failed. */
  reason?: string;
}

export interface QueuedEntry extends Queued, HullPlace {
  kind: 'entry';
  stage: Stage;
  observedAt: string;
  basis: Basis;
  measurements: Measurement[];
  photos: Photo[];
  note: string;
  corrects?: { inspectionId: string; reason: string };
}

export interface QueuedClosure extends Queued {
  kind: 'closure';
  commentId: string;
  commentNumber?: number;
  note: string;
}

export type Outgoing = QueuedEntry | QueuedClosure;

/** A field as it is being typed. */
export interface Reading {
  text: string;
  line?: Measurement['line'];
  /** On the heel line: whose face stands proud. */
  proud?: Measurement['proud'];
  typedAt: string;
}

/** What a form is about. A correction, or a mended entry, keeps the time observed of the one before it. */
export type Subject = Pick<
  QueuedEntry,
  'projectId' | 'projectReference' | keyof HullPlace | 'stage' | 'basis'
> & {
  observedAt?: string;
  correctsId?: string;
};

export interface Draft {
  /** So that it can still be finished once its place has left the plan. */
  subject: Subject;
  readings: Partial<Record<Measure, Reading>>;
  photos: Photo[];
  note: string;
  correctionReason: string;
}
