import { type CriticalLocation, keyOfSource, type LocationReason, type SourceRow } from '@hullmark/survey';
import type { Calculation } from '../../calculations/calculation';
import type { Document, Revision } from '../../documents/document';
import type { Project } from '../../record/project';
import type { Settings } from '../../settings/settings';
import { type AssessedSpot, spotTablesOf } from './spot-tables';

export interface HotSpotThresholds {
  /** A detail whose stress is at least this share of what is permitted is a hot spot. */
  strengthUtilisation: number;
  /** So is one whose fatigue life is at most this many times what is required. */
  fatigueLifeFactor: number;
}

export interface HotSpot extends SourceRow, AssessedSpot {
  reason: LocationReason;
  calculation: Calculation;
}

export type Thresholds = Pick<Settings, 'hotSpotThresholds'>;
type Covering = Pick<CriticalLocation, 'sources'>;

export const nameOfSource = ({ analysis, row }: SourceRow): string => `${row} (${analysis})`;

const analysesWithSpots = ({ documents }: Project): Document[] =>
  [...documents.values()].filter(({ revisions }) => spotTablesOf(revisions[0]?.check).length > 0);

/** A fatigue utilisation is the required life over the life, or the damage over what is allowed. */
export function reasonOf(spot: AssessedSpot, thresholds: HotSpotThresholds): LocationReason | undefined {
  const { kind, utilisation, mandatory } = spot;
  const least = kind === 'strength' ? thresholds.strengthUtilisation : 1 / thresholds.fatigueLifeFactor;
  if (utilisation !== null && utilisation >= least) return kind;
  if (mandatory) return 'mandatory-detail';
  // What has no figure cannot be shown to be harmless.
  return utilisation === null ? kind : undefined;
}

/** Hot or not, from each analysis's latest sheet. While a later run has none, the earlier one still speaks. */
export function assessedSpotsOf(project: Project): Omit<HotSpot, 'reason'>[] {
  return analysesWithSpots(project).flatMap(({ number: analysis, revisions }) => {
    const calculation = revisions.flatMap(({ calculations }) => calculations).findLast(({ sheet }) => sheet);
    return calculation?.spots?.map((spot) => ({ ...spot, analysis, calculation })) ?? [];
  });
}

export const hotSpotsOf = (project: Project, { hotSpotThresholds }: Thresholds): HotSpot[] =>
  assessedSpotsOf(project).flatMap((spot) => {
    const reason = reasonOf(spot, hotSpotThresholds);
    return reason ? { ...spot, reason } : [];
  });

/** The hot spots of today that no location of `plan` answers for, whatever the plan's own file lists. */
export function uncoveredHotSpots(
  project: Project,
  plan: { locations: { values(): Iterable<Covering> } },
  settings: Thresholds,
): HotSpot[] {
  const covered = new Set([...plan.locations.values()].flatMap(({ sources }) => sources.map(keyOfSource)));
  return hotSpotsOf(project, settings).filter((spot) => !covered.has(keyOfSource(spot)));
}

/** The analyses whose hot spots are not known, since their latest run is pending or failed to run. */
export const unreadAnalysesOf = (project: Project): Revision[] =>
  analysesWithSpots(project)
    .flatMap(({ revisions }) => revisions.slice(-1))
    .filter(({ calculations }) => !calculations.at(-1)?.sheet);

/** A decision on a plan rests on the hot spots, so whoever takes it must have seen them change. */
export function noteChangeOfSpots({ monitoring }: Project, analysis: Revision, version: number): void {
  if (spotTablesOf(analysis.check).length === 0) return;
  for (const { revision } of monitoring.plans.values()) revision.document.changedAt = version;
}
