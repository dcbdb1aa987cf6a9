import type { Notation } from '@hullmark/checks';
import { ApiProperty } from '@nestjs/swagger';
import { type Decision, isFavourable } from '../decisions/decision';
import { staleReasonsOfDecision, standingDecisionOf } from '../decisions/standing';
import type { Project } from '../record/project';
import { type Link, type Requirement, waiverOf } from './requirement';

/** Worst first. A requirement stands as its worst link does. */
export const linkStatuses = ['not-accepted', 'stale', 'in-review', 'to-confirm', 'met'] as const;
export type LinkStatus = (typeof linkStatuses)[number];

export const requirementStatuses = ['outstanding', ...linkStatuses, 'waived', 'dropped'] as const;
export type RequirementStatus = (typeof requirementStatuses)[number];

export function decisionOn({ document }: Link): Decision | undefined {
  const current = document.revisions.at(-1);
  return current && standingDecisionOf(current);
}

export function statusOfLink(link: Link): LinkStatus {
  const decision = decisionOn(link);
  if (!decision) return 'in-review';
  if (!isFavourable(decision.outcome)) return 'not-accepted';
  if (staleReasonsOfDecision(decision).length > 0) return 'stale';
  // Otherwise a yard could meet the whole list by linking one approved drawing to every item.
  return link.endorsed || decision.version > link.version ? 'met' : 'to-confirm';
}

/**
 * Once an item is answered with one check of a set it needs a whole set: a fatigue life says nothing of a detail left
 * out. Gives what the set nearest to whole still lacks.
 */
export function missingChecksOf({
  content: { checks = [], alternatives = [] },
  links,
}: Requirement): string[] {
  const linked = new Set([...links.values()].map(({ document }) => document.revisions.at(-1)?.check));
  const [fewest = []] = [checks, ...alternatives]
    .filter((set) => set.some((check) => linked.has(check)))
    .map((set) => set.filter((check) => !linked.has(check)))
    .sort((a, b) => a.length - b.length);
  return fewest;
}

export function statusOf(requirement: Requirement): RequirementStatus {
  if (requirement.dropped) return 'dropped';
  if (waiverOf(requirement)) return 'waived';
  const found = [...requirement.links.values()].map(statusOfLink);
  const worst = linkStatuses.find((status) => found.includes(status));
  return !worst || (worst === 'met' && missingChecksOf(requirement).length > 0) ? 'outstanding' : worst;
}

export class Progress {
  @ApiProperty() total!: number;
  @ApiProperty() met!: number;
  @ApiProperty() waived!: number;
  @ApiProperty({ description: 'Every item is met or waived, and at least one applies.' }) ready!: boolean;
}

/** Of the items that serve `notation`, or of the whole list. */
export function progressOf(project: Project, notation?: Notation): Progress {
  const items = [...project.requirements.values()].filter(
    ({ dropped, content }) => !dropped && (!notation || content.notations.includes(notation)),
  );
  const statuses = items.map(statusOf);
  const met = statuses.filter((status) => status === 'met').length;
  const waived = statuses.filter((status) => status === 'waived').length;
  const anyApplies = items.some((item) => waiverOf(item)?.ground !== 'not-applicable');
  return { total: items.length, met, waived, ready: anyApplies && met + waived === items.length };
}
