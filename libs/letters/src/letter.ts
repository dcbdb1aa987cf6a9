import type { Verdict } from '@hullmark/checks';

export const outcomes = [
  'approved',
  'approved-with-comments',
  'examined',
  'for-information',
  'not-approved',
] as const;
export type Outcome = (typeof outcomes)[number];

/** The society's own words. They are printed as typed, and never read as a template. */
export interface Wording {
  salutation: string;
  opening: string;
  closing: string;
  conditions: string;
}

export interface Logo {
  sha256: string;
  mediaType: string;
}

export interface Letterhead {
  name: string;
  addressLines: string[];
  /** Small print at the foot of every page. */
  footer: string;
  logo?: Logo;
  wording: Wording;
}

export interface LetterDocument {
  number: string;
  title: string;
  revision: string;
  outcome: Outcome;
  /** Where the outcome stands over sheets that do not support it: what was wrong, and the approver's reason. */
  override?: { grounds: string[]; justification: string };
}

export interface LetterComment {
  /** The comment's number in the project, the same in every letter. */
  number: number;
  kind: 'design' | 'survey' | 'note';
  status: 'open' | 'answered' | 'closed';
  document: string;
  text: string;
}

export interface LetterCalculation {
  document: string;
  revision: string;
  check: string;
  title: string;
  result: Verdict | 'pending' | 'failed-to-run' | 'cancelled';
  utilisation: number | null;
  stale: boolean;
  /** The reviewer's answers to the clauses that the sheet leaves to judgement. `result` takes them in. */
  findings: { clause: string; finding: string; note: string; by: string }[];
  /** Each unconfirmed default that the sheet rests on, and who took responsibility for it. */
  acceptedDefaults: { label: string; value: string; acceptedBy: string }[];
}

export interface SupersededDecision extends Omit<LetterDocument, 'title' | 'override'> {
  /** The decision that takes its place. Without one, it lapses. */
  replacedBy?: { revision: string; /** Where that is not in this letter. */ letter?: string };
}

export interface SupersededLetter {
  number: string;
  issuedAt: string;
  decisions: SupersededDecision[];
}

export interface AnnexedSheet {
  document: string;
  revision: string;
  title: string;
  stale: boolean;
  /** Of the stored sheet. */
  sha256: string;
}

/** Everything that a letter says. It is fixed when the letter is issued, and kept in the event. */
export interface LetterContent {
  number: string;
  letterhead: Letterhead;
  addressee: { name: string; addressLines: string[] };
  yardReference: string;
  project: { reference: string; name: string; contractDate: string; hulls: string[]; notations: string[] };
  rules: { title: string; edition: string }[];
  documents: LetterDocument[];
  comments: LetterComment[];
  calculations: LetterCalculation[];
  supersedes: SupersededLetter[];
  annex: AnnexedSheet[];
  remarks: string;
  recommendedBy: string[];
  signatory: { name: string; title: string };
}

export interface Letter extends LetterContent {
  /** ISO 8601, in UTC. */
  issuedAt: string;
  /** The hash of the event that issued it. */
  recordHash: string;
  /** The page that says whether it is genuine and current. */
  verificationUrl: string;
}

/** Reads the logo or a sheet from the store. */
export type ReadStored = (sha256: string) => Promise<Buffer>;
