import { Choice, Day, Flag, Id, Numeric, SearchQuery } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import { type Audience, workingRoles } from '../record/audience';
import { Assignee } from './assignment';
import { chosenDueDateOf, type TurnDays } from './due-dates';
import type { DatedTurn } from './inbox';
import { roleOfTask, type Task, tasks } from './turns';

export class InboxQuery extends SearchQuery {
  @Choice(['mine', 'everyone'], { optional: true, description: 'Your own turns unless given.' })
  whose?: 'mine' | 'everyone';

  @Id({ optional: true }) projectId?: string;
  @Choice(tasks, { optional: true }) task?: Task;
  @Choice(['me', 'others', 'nobody'], { optional: true }) assigned?: 'me' | 'others' | 'nobody';
  @Flag({ optional: true }) overdue?: boolean;
}

export class AssignRequest {
  @Id({ description: 'A reviewer who is a member of the project.' }) personId!: string;
}

export class DueDateRequest {
  @Choice(tasks) task!: Task;
  @Day({ optional: true, description: 'Leave it out to go back to the usual number of days.' })
  dueOn?: string;
}

export class TurnDaysSettings implements TurnDays {
  @Numeric({ min: 1, max: 365, whole: true, unit: 'days' }) societyDays!: number;
  @Numeric({ min: 1, max: 365, whole: true, unit: 'days' }) yardDays!: number;
}

export class ProjectLink {
  @ApiProperty() id!: string;
  @ApiProperty() reference!: string;
  @ApiProperty() name!: string;
}

export class TurnView {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: tasks }) task!: Task;
  @ApiProperty({ enum: workingRoles }) role!: (typeof workingRoles)[number];
  @ApiProperty() project!: ProjectLink;
  @ApiProperty() revision!: RevisionLink;
  @ApiProperty({ type: [String], description: 'The comments that it is about.' }) commentIds!: string[];
  @ApiProperty({ format: 'date-time' }) since!: string;
  @ApiPropertyOptional({ format: 'date' }) dueOn?: string;
  @ApiProperty({ description: 'Whether the date was set for this document.' }) dueOnChosen!: boolean;
  @ApiProperty() overdue!: boolean;
  @ApiPropertyOptional({ description: "The society's own." }) assignee?: Assignee;
}

export function turnView(turn: DatedTurn, audience: Audience): TurnView {
  const { task, revision, since, dueOn, overdue } = turn;
  const { id, reference, name } = turn.project.details;
  return {
    id: `${revision.document.id}/${task}`,
    task,
    role: roleOfTask[task],
    project: { id, reference, name },
    revision: revisionLink(revision),
    commentIds: turn.comments.map((comment) => comment.id),
    since,
    dueOn,
    dueOnChosen: chosenDueDateOf(turn) !== undefined,
    overdue,
    assignee: audience === 'society' ? revision.document.assignee : undefined,
  };
}
