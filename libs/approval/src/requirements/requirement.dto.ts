import { type Notation, notations } from '@hullmark/checks';
import { Choice, Id, matches, SearchQuery, Text } from '@hullmark/http';
import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { staleReasonsOfDecision } from '../decisions/standing';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import { Act } from '../record/evolution';
import type { Project } from '../record/project';
import {
  decisionOn,
  missingChecksOf,
  type LinkStatus,
  linkStatuses,
  Progress,
  type RequirementStatus,
  requirementStatuses,
  statusOf,
  statusOfLink,
} from './progress';
import {
  type Link,
  type Requirement,
  type Step,
  stepKinds,
  type WaiverGround,
  waiverGrounds,
} from './requirement';
import { yardMayUnlink } from './requirement-deciders';

/** The source of an item that no pack declared. */
const SOCIETY = 'society';

export class RequirementsQuery extends SearchQuery {
  @Choice(requirementStatuses, {
    optional: true,
    description: 'Dropped items are listed only when asked for.',
  })
  status?: RequirementStatus;
  @Choice(notations, { optional: true }) notation?: Notation;
  @Text({ max: 64, optional: true, description: `A rule pack's id, or "${SOCIETY}".` }) source?: string;
  @Id({ optional: true, description: 'Those that this document is linked to.' }) documentId?: string;
}

export class ReinstateRequirementRequest {
  @Text({ max: 2000, multiline: true }) reason!: string;
}

export class WaiveRequirementRequest extends ReinstateRequirementRequest {
  @Choice(waiverGrounds) ground!: WaiverGround;
}

export class AddRequirementRequest extends ReinstateRequirementRequest {
  @Text({ max: 200 }) title!: string;
  @Text({ min: 0, max: 100, optional: true }) clause?: string;
  @Text({ max: 300, optional: true, list: { max: 20 } }) contents?: string[];
  @Choice(notations, { optional: true, list: { max: notations.length } }) notations?: Notation[];
}

class RequirementStep implements Step {
  @ApiProperty({ enum: stepKinds }) kind!: Step['kind'];
  @ApiPropertyOptional({ enum: waiverGrounds }) ground?: WaiverGround;
  @ApiProperty() reason!: string;
  @ApiProperty() taken!: Act;
}

class LinkedDocument {
  @ApiProperty({ description: "The document's." }) id!: string;
  @ApiProperty({ description: 'The current one.' }) revision!: RevisionLink;
  @ApiProperty({ enum: linkStatuses }) status!: LinkStatus;
  @ApiPropertyOptional({ enum: outcomes }) outcome?: Outcome;
  @ApiProperty({ type: [String] }) staleReasons!: string[];
  @ApiProperty() linked!: Act;
  @ApiProperty() yardMayUnlink!: boolean;
}

export class RequirementView {
  @ApiProperty() id!: string;
  @ApiProperty({ description: `A rule pack's id, or "${SOCIETY}".` }) source!: string;
  @ApiProperty() clause!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ type: [String] }) contents!: readonly string[];
  @ApiProperty({ enum: notations, isArray: true }) notations!: readonly Notation[];
  @ApiPropertyOptional({ description: 'When it is needed, where the particulars cannot tell.' })
  condition?: string;
  @ApiPropertyOptional({
    type: [String],
    description: 'The checks whose analyses, all together, can meet it.',
  })
  checks?: readonly string[];
  @ApiPropertyOptional({
    type: 'array',
    items: { type: 'array', items: { type: 'string' } },
    description: 'Other sets of checks, any one of which does in their place.',
  })
  alternatives?: readonly (readonly string[])[];
  @ApiProperty({ type: [String], description: 'Where part of a set is linked: the rest of it.' })
  missingChecks!: string[];
  @ApiProperty({ enum: requirementStatuses }) status!: RequirementStatus;
  @ApiProperty({ type: [LinkedDocument] }) documents!: LinkedDocument[];
  @ApiProperty({ type: [RequirementStep], description: 'Oldest first.' }) steps!: RequirementStep[];
}

class NotationProgress extends Progress {
  @ApiProperty({ enum: notations }) notation!: Notation;
}

export class ReadinessView {
  @ApiProperty() overall!: Progress;
  @ApiProperty({ type: [NotationProgress], description: 'Of each notation sought.' })
  notations!: NotationProgress[];
}

function linkedDocument(link: Link): LinkedDocument[] {
  const decision = decisionOn(link);
  return link.document.revisions.slice(-1).map((current) => ({
    id: link.document.id,
    revision: revisionLink(current),
    status: statusOfLink(link),
    outcome: decision?.outcome,
    staleReasons: decision ? staleReasonsOfDecision(decision) : [],
    linked: link.linked,
    yardMayUnlink: yardMayUnlink(link),
  }));
}

export function requirementView(requirement: Requirement): RequirementView {
  const { packId = SOCIETY, applies, ...content } = requirement.content;
  return {
    ...content,
    source: packId,
    status: statusOf(requirement),
    missingChecks: missingChecksOf(requirement),
    documents: [...requirement.links.values()].flatMap(linkedDocument),
    steps: requirement.steps,
  };
}

export const requirementsInView = (project: Project, query: RequirementsQuery): Requirement[] =>
  [...project.requirements.values()].filter((requirement) => {
    const { packId = SOCIETY, clause, title, contents, notations: served } = requirement.content;
    const numbers = [...requirement.links.values()].map(({ document }) => document.number);
    return (
      (query.status ? statusOf(requirement) === query.status : !requirement.dropped) &&
      (!query.notation || served.includes(query.notation)) &&
      (!query.source || query.source === packId) &&
      (!query.documentId || requirement.links.has(query.documentId)) &&
      matches(query, packId, clause, title, ...contents, ...numbers)
    );
  });
