import type { Letter, LetterContent } from '../letter';

export interface NamedPlan {
  number: string;
  revision: string;
  /** The letter that approved it. */
  letter: string;
}

export interface StatedConcession {
  /** The non-conformity's. */
  number: number;
  locationId: string;
  place: string;
  description: string;
  justification: string;
  grantedBy: string;
  grantedAt: string;
}

/** A fatigue life as built that could not be worked out, and that a reviewer accepted. */
export interface StatedJudgement {
  assessmentId: string;
  locationId: string;
  place: string;
  description: string;
  justification: string;
  acceptedBy: string;
  acceptedAt: string;
}

/** Everything that a CM notation statement says. It is fixed when it is issued, and kept in the event. */
export interface StatementContent extends Pick<
  LetterContent,
  'number' | 'letterhead' | 'addressee' | 'remarks' | 'signatory'
> {
  project: { reference: string; name: string };
  hull: string;
  plan: NamedPlan;
  locations: { id: string; title: string; places: number; ndt: string }[];
  /** How many non-conformities were closed by a repair. */
  repaired: number;
  concessions: StatedConcession[];
  judgements: StatedJudgement[];
  surveyComments: number;
  /** The number of the hull's earlier statement, if that had not been withdrawn. */
  supersedes?: string;
}

export type Statement = StatementContent & Pick<Letter, 'issuedAt' | 'recordHash' | 'verificationUrl'>;
