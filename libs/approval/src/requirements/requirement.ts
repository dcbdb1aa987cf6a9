import type { DeclaredRequirement } from '@hullmark/checks';
import type { Document } from '../documents/document';
import { type Act, actOf, type Evolution, find } from '../record/evolution';

/** `not-applicable` is for an item whose condition the ship does not meet. */
export const waiverGrounds = ['sister-ship', 'service-history', 'equivalence', 'not-applicable'] as const;
export type WaiverGround = (typeof waiverGrounds)[number];

export const stepKinds = ['addition', 'waiver', 'reinstatement'] as const;

/** Something that the society did to a requirement, and why. */
export interface Step {
  kind: (typeof stepKinds)[number];
  ground?: WaiverGround;
  reason: string;
  taken: Act;
}

/** Its id is `pack.id` for a pack's item. The society's own has no pack. */
export interface RequirementContent extends DeclaredRequirement {
  packId?: string;
}

export interface Link {
  document: Document;
  linked: Act;
  /** Made or confirmed by the reviewer. */
  endorsed: boolean;
  /** The project's version when it was made. An earlier decision did not judge the document for this purpose. */
  version: number;
}

export interface Requirement {
  content: RequirementContent;
  /** Its pack or notation was taken off the project. It keeps its links and waiver, in case it returns. */
  dropped: boolean;
  /** By document id. */
  links: Map<string, Link>;
  /** Oldest first. */
  steps: Step[];
}

type OfDocument = { requirementId: string; documentId: string };

export type RequirementEvent =
  | { type: 'RequirementsDerived'; data: { listed: RequirementContent[]; droppedIds: string[] } }
  | { type: 'RequirementAdded'; data: { requirement: RequirementContent; reason: string } }
  | { type: 'RequirementWaived'; data: { requirementId: string; ground: WaiverGround; reason: string } }
  | { type: 'RequirementReinstated'; data: { requirementId: string; reason: string } }
  | { type: 'RequirementLinked'; data: OfDocument & { side: 'yard' | 'society' } }
  | { type: 'RequirementUnlinked'; data: OfDocument };

export function waiverOf({ steps }: Requirement): Step | undefined {
  const last = steps.at(-1);
  return last?.kind === 'waiver' ? last : undefined;
}

export const requirementEvolution: Evolution<RequirementEvent> = {
  RequirementsDerived({ requirements }, { listed, droppedIds }) {
    for (const content of listed) {
      const { links = new Map<string, Link>(), steps = [] } = requirements.get(content.id) ?? {};
      requirements.set(content.id, { content, dropped: false, links, steps });
    }
    for (const id of droppedIds) find(requirements, id, 'requirement').dropped = true;
  },

  RequirementAdded({ requirements }, { requirement: content, reason }, event) {
    const steps: Step[] = [{ kind: 'addition', reason, taken: actOf(event) }];
    requirements.set(content.id, { content, dropped: false, links: new Map(), steps });
  },

  RequirementWaived({ requirements }, { requirementId, ground, reason }, event) {
    const { steps } = find(requirements, requirementId, 'requirement');
    steps.push({ kind: 'waiver', ground, reason, taken: actOf(event) });
  },

  RequirementReinstated({ requirements }, { requirementId, reason }, event) {
    const { steps } = find(requirements, requirementId, 'requirement');
    steps.push({ kind: 'reinstatement', reason, taken: actOf(event) });
  },

  RequirementLinked(project, { requirementId, documentId, side }, event) {
    const document = find(project.documents, documentId, 'document');
    find(project.requirements, requirementId, 'requirement').links.set(documentId, {
      document,
      linked: actOf(event),
      endorsed: side === 'society',
      version: event.version,
    });
    document.changedAt = event.version;
  },

  RequirementUnlinked(project, { requirementId, documentId }, event) {
    find(project.requirements, requirementId, 'requirement').links.delete(documentId);
    find(project.documents, documentId, 'document').changedAt = event.version;
  },
};
