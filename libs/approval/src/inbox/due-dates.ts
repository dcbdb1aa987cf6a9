import type { Envelope } from '@hullmark/event-store';
import { conflict, invalid } from '@hullmark/refusal';
import type { Document } from '../documents/document';
import { type Evolution, find } from '../record/evolution';
import type { Project } from '../record/project';
import { roleOfTask, type Task, type Turn, turnsOn } from './turns';

/** Calendar days that each side has for a turn. */
export interface TurnDays {
  societyDays: number;
  yardDays: number;
}

export type ChosenDueDates = Partial<Record<Task, { dueOn?: string; chosenAt: string }>>;

interface DueDateChoice {
  documentId: string;
  task: Task;
  /** Without one, the usual number of days applies again. */
  dueOn?: string;
}

/** Two events, since the yard sees only the first. */
export type DueDateEvent =
  { type: 'YardDueDateSet'; data: DueDateChoice } | { type: 'SocietyDueDateSet'; data: DueDateChoice };

const DAY_MS = 86_400_000;

/** In UTC, so that a yard and a society in two time zones agree on what is overdue. */
export const dayOf = (instant: string | number): string => new Date(instant).toISOString().slice(0, 10);

/** A chosen date ends with the turn that it was chosen for. */
export function chosenDueDateOf({ revision, task, since }: Turn): string | undefined {
  const chosen = revision.document.dueDates?.[task];
  return chosen && chosen.chosenAt >= since ? chosen.dueOn : undefined;
}

/** A survey waits for the hull to be built, so it has no date unless one is chosen. */
export function dueDateOf(turn: Turn, { societyDays, yardDays }: TurnDays): string | undefined {
  const chosen = chosenDueDateOf(turn);
  if (chosen || turn.task === 'survey') return chosen;
  const days = roleOfTask[turn.task] === 'yard' ? yardDays : societyDays;
  return dayOf(Date.parse(turn.since) + days * DAY_MS);
}

export function setDueDate(document: Document, task: Task, dueOn: string | undefined): DueDateEvent[] {
  const turn = turnsOn(document, 'society').find((each) => each.task === task);
  if (!turn) throw conflict('no-such-turn', `It is nobody's turn to ${task} on ${document.number}.`);
  if (dueOn && dueOn < dayOf(turn.since)) {
    throw invalid(
      'due-before-turn',
      `dueOn: expected ${dayOf(turn.since)}, when the turn began, or later, got ${dueOn}.`,
    );
  }
  if (dueOn === chosenDueDateOf(turn)) return [];
  const type = roleOfTask[task] === 'yard' ? 'YardDueDateSet' : 'SocietyDueDateSet';
  return [{ type, data: { documentId: document.id, task, dueOn } }];
}

function choose(project: Project, { documentId, task, dueOn }: DueDateChoice, event: Envelope): void {
  const document = find(project.documents, documentId, 'document');
  document.dueDates = { ...document.dueDates, [task]: { dueOn, chosenAt: event.occurredAt } };
}

export const dueDateEvolution: Evolution<DueDateEvent> = {
  YardDueDateSet: choose,
  SocietyDueDateSet: choose,
};
