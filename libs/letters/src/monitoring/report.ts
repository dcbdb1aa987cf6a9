import type { Plot } from '@hullmark/checks';
import type { Letterhead } from '../letter';
import type { NamedPlan } from './statement';

/** Words, and whether they tell of a miss. */
export interface ReportedFinding {
  text: string;
  miss: boolean;
}

/** An inspection or an NDT record. Times are as printed. */
export interface ReportedEntry {
  what: string;
  by: string;
  observed: string;
  received: string;
  findings: ReportedFinding[];
  /** Flags, corrections and the like. */
  notes: string[];
  /** It has been corrected, and no longer counts. */
  struck: boolean;
}

export interface ReportedPlace {
  name: string;
  where: string;
  status: string;
  standing: ReportedFinding[];
  entries: ReportedEntry[];
}

export interface ReportedLocation {
  heading: string;
  plots: Plot[];
  places: ReportedPlace[];
}

export interface ReportedNonConformity {
  heading: string;
  status: string;
  open: boolean;
  history: { step: string; text: string; act: string }[];
}

export interface ReportedPhoto {
  sha256: string;
  mediaType: string;
  size: number;
  name: string;
  caption: string;
}

export interface ReportedProgress {
  name: string;
  places: number;
  inspected: number;
  tested: number;
  nonConforming: number;
  complete: number;
}

/** A hull's construction monitoring, as the record stood at one moment. */
export interface MonitoringReport {
  number: string;
  letterhead: Letterhead;
  project: { reference: string; name: string };
  hull: string;
  requested: string;
  recordHash: string;
  plan?: NamedPlan;
  outstanding: string[];
  progress: ReportedProgress[];
  nonConformities: ReportedNonConformity[];
  surveyComments: { number: number; document: string; text: string; closure: string }[];
  locations: ReportedLocation[];
  photos: ReportedPhoto[];
}
