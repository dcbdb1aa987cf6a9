import type { Notation } from '@hullmark/checks';
import type { Person } from '@hullmark/identity';
import { conflict, forbidden } from '@hullmark/refusal';
import type { Document } from '../documents/document';
import { audienceOf } from '../record/audience';
import { find } from '../record/evolution';
import {
  type Link,
  type Requirement,
  type RequirementEvent,
  type WaiverGround,
  waiverOf,
} from './requirement';

export interface AddRequirement {
  id: string;
  title: string;
  clause?: string;
  contents?: string[];
  notations?: Notation[];
  reason: string;
}

export function addRequirement(command: AddRequirement): RequirementEvent[] {
  const { id, title, clause = '', contents = [], notations, reason } = command;
  const requirement = { id, title, clause, contents, notations: [...new Set(notations)], applies: {} };
  return [{ type: 'RequirementAdded', data: { requirement, reason } }];
}

function refuseIfDropped({ dropped, content }: Requirement): void {
  if (dropped)
    throw conflict('requirement-dropped', `"${content.title}" is no longer asked of this project.`);
}

export function waiveRequirement(
  requirement: Requirement,
  { ground, reason }: { ground: WaiverGround; reason: string },
): RequirementEvent[] {
  refuseIfDropped(requirement);
  const { id, title } = requirement.content;
  if (waiverOf(requirement)) throw conflict('requirement-already-waived', `"${title}" is already waived.`);
  return [{ type: 'RequirementWaived', data: { requirementId: id, ground, reason } }];
}

export function reinstateRequirement(requirement: Requirement, reason: string): RequirementEvent[] {
  refuseIfDropped(requirement);
  const { id, title } = requirement.content;
  if (!waiverOf(requirement)) throw conflict('requirement-not-waived', `"${title}" is not waived.`);
  return [{ type: 'RequirementReinstated', data: { requirementId: id, reason } }];
}

/** The reviewer confirms a yard's link by making it again. */
export function linkDocument(
  requirement: Requirement,
  document: Document,
  actor: Person,
): RequirementEvent[] {
  refuseIfDropped(requirement);
  const side = audienceOf(actor) === 'society' ? 'society' : 'yard';
  const link = requirement.links.get(document.id);
  if (link && (link.endorsed || side === 'yard')) return [];
  return [
    {
      type: 'RequirementLinked',
      data: { requirementId: requirement.content.id, documentId: document.id, side },
    },
  ];
}

/** Once the society has taken a link up, the yard cannot meet the requirement by taking it away. */
export const yardMayUnlink = ({ endorsed, document, version }: Link): boolean =>
  !endorsed &&
  document.revisions.flatMap(({ decisions }) => decisions).every((decision) => decision.version < version);

export function unlinkDocument(
  requirement: Requirement,
  documentId: string,
  actor: Person,
): RequirementEvent[] {
  refuseIfDropped(requirement);
  const link = find(requirement.links, documentId, 'link');
  if (audienceOf(actor) !== 'society' && !yardMayUnlink(link)) {
    throw forbidden(
      'link-held-by-society',
      `The society has linked or decided ${link.document.number} for this requirement, so only the reviewer can unlink it.`,
    );
  }
  return [{ type: 'RequirementUnlinked', data: { requirementId: requirement.content.id, documentId } }];
}
