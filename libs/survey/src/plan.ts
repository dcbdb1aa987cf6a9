export const stages = ['fit-up', 'after-welding'] as const;
export type Stage = (typeof stages)[number];

export const stageNames: Record<Stage, string> = { 'fit-up': 'Fit-up', 'after-welding': 'After welding' };

/** An angle is in degrees, and the rest in mm. */
export const measures = ['misalignment', 'gap', 'angle', 'fairness', 'undercut', 'leg-length'] as const;
export type Measure = (typeof measures)[number];

export const measureNames: Record<Measure, string> = {
  misalignment: 'Misalignment',
  gap: 'Gap',
  angle: 'Angle',
  fairness: 'Fairness',
  undercut: 'Undercut',
  'leg-length': 'Leg length',
};

export const jointKinds = ['butt', 'cruciform', 'tee', 'lap'] as const;
export type JointKind = (typeof jointKinds)[number];

export const ndtMethods = ['VT', 'PT', 'MT', 'UT', 'RT'] as const;
export type NdtMethod = (typeof ndtMethods)[number];

/** The quality levels of ISO 5817. B is the stricter. */
export const acceptanceLevels = ['B', 'C'] as const;
export type AcceptanceLevel = (typeof acceptanceLevels)[number];

/** Why a location is critical (IRS 5.1.3). */
export const locationReasons = [
  'strength',
  'fatigue',
  'mandatory-detail',
  'hard-to-build',
  'known-to-crack',
] as const;
export type LocationReason = (typeof locationReasons)[number];

/** What the limit on fairness depends on. `end` is outside the parallel body, and `deck` the strength deck. */
export const platingKinds = [
  'parallel-shell',
  'end-shell',
  'tank-top',
  'floor-or-girder',
  'bulkhead',
  'parallel-deck',
  'end-deck',
] as const;
export type PlatingKind = (typeof platingKinds)[number];

/** At a butt between profiles: the flanges sideways, or the profiles' heights. */
export const profileOffsets = ['flange', 'height'] as const;
export type ProfileOffset = (typeof profileOffsets)[number];

/** At least one of `min` and `max` is given, and a value on either is within tolerance. */
export interface Tolerance {
  stage: Stage;
  measure: Measure;
  min?: number;
  /** For a misalignment, the offset of the median lines to either side. */
  max?: number;
  /** What is to be done about a miss. */
  remedy: string;
}

export interface PlannedNdt {
  method: NdtMethod;
  /** In % of the weld's length, at each place. */
  extent: number;
  level: AcceptanceLevel;
  /** How much more is tested for each rejection, in % of the weld's length. */
  extension: number;
  /** The least time from welding to testing, in hours. */
  delay: number;
  /** The least ISO 9712 level of the operator. */
  operatorLevel: number;
}

/** One of the welds that a location stands for, on every hull. */
export interface Place {
  /** Unique within its location, and the same in every revision of the plan: "Tank 2 Fr 85 P". */
  name: string;
  tank?: string;
  block?: string;
  frame?: string;
  side?: 'port' | 'starboard' | 'centre';
}

/** A row of an analysis's sheet. */
export interface SourceRow {
  /** The analysis's document number. */
  analysis: string;
  table: string;
  row: string;
}

export interface CriticalLocation {
  /** The plan's own mark for it: "CL-04". */
  id: string;
  title: string;
  reason: LocationReason;
  /** The hot spots that it answers for. */
  sources: SourceRow[];
  joint: JointKind;
  /** In mm, of the two plates that are to line up. */
  thickness: number;
  otherThickness: number;
  /** In mm, at each place. */
  weldLength: number;
  /** In mm, as designed, for a fillet weld. */
  legLength?: number;
  /** In N/mm², of the stronger steel. */
  yieldStress?: number;
  /** Austenitic, and so not magnetic. */
  stainless?: boolean;
  /** True, unless this says otherwise. */
  strengthMember?: boolean;
  plating?: PlatingKind;
  /** In mm, where fairness is measured across frames and not between them. */
  fairnessSpan?: number;
  profile?: ProfileOffset;
  /** In mm, where `profile` is `flange`. */
  flangeBreadth?: number;
  /** Of an automatic weld, a rejection has the whole length tested. */
  automaticWeld: boolean;
  places: Place[];
  tolerances: Tolerance[];
  ndt: PlannedNdt[];
  /** How it is made, with the sequence of welding. */
  procedure: string;
  repairPlan: string;
  /** `x` and `y` are fractions of the page, as for a comment's anchor. */
  pin?: { drawing: string; page: number; x: number; y: number };
}

export interface MonitoringPlan {
  locations: CriticalLocation[];
}

/** A place on one hull. */
export interface HullPlace {
  hull: string;
  locationId: string;
  place: string;
}

export const keyOfPlace = ({ hull, locationId, place }: HullPlace): string =>
  JSON.stringify([hull, locationId, place]);

export const nameOfHullPlace = ({ hull, locationId, place }: HullPlace): string =>
  `${locationId} ${place} on ${hull}`;
