import type { Person } from '@hullmark/identity';
import { invalid } from '@hullmark/refusal';
import { ApiProperty } from '@nestjs/swagger';
import type { Document } from '../documents/document';
import { type Evolution, find } from '../record/evolution';
import type { Project } from '../record/project';

export class Assignee {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export type AssignmentEvent =
  | { type: 'DocumentAssigned'; data: { documentId: string; personId: string; name: string } }
  | { type: 'DocumentUnassigned'; data: { documentId: string } };

const canReview = (project: Project, { id, active, roles }: Person): boolean =>
  project.members.has(id) && active && roles.includes('reviewer');

/** An assignment to someone who can no longer review must not hide the document from those who can. */
export function isReviewerOf(
  project: Project,
  { assignee }: Document,
  person: Person,
  people: ReadonlyMap<string, Person>,
): boolean {
  const assigned = assignee && people.get(assignee.id);
  return assigned && canReview(project, assigned) ? assigned.id === person.id : canReview(project, person);
}

export function assign(project: Project, document: Document, person: Person): AssignmentEvent[] {
  if (!canReview(project, person))
    throw invalid('not-a-reviewer-here', `personId: ${person.id} is not a reviewer on this project.`);
  if (document.assignee?.id === person.id) return [];
  return [
    { type: 'DocumentAssigned', data: { documentId: document.id, personId: person.id, name: person.name } },
  ];
}

export const unassign = ({ id, assignee }: Document): AssignmentEvent[] =>
  assignee ? [{ type: 'DocumentUnassigned', data: { documentId: id } }] : [];

export function endAssignmentsOf(project: Project, personId: string): void {
  for (const document of project.documents.values())
    if (document.assignee?.id === personId) document.assignee = undefined;
}

export const assignmentEvolution: Evolution<AssignmentEvent> = {
  DocumentAssigned(project, { documentId, personId, name }) {
    find(project.documents, documentId, 'document').assignee = { id: personId, name };
  },
  DocumentUnassigned(project, { documentId }) {
    find(project.documents, documentId, 'document').assignee = undefined;
  },
};
