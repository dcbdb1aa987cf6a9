import { type Verdict, verdicts } from '@hullmark/checks';
import { Id, Nested, PageQuery, Text } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { seesRevision } from '../documents/document';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import { StoredFile } from '../files/stored-file';
import type { Audience } from '../record/audience';
import { Act } from '../record/evolution';
import type { Settings } from '../settings/settings';
import { type Calculation, calculationStatuses } from './calculation';
import { ChecklistAnswer, ChecklistLine, checklistOf, judgedVerdictOf } from './checklist';
import { defaultsUsedBy, UsedDefault } from './defaults';
import { hasNewerSources, staleReasonsOfRun } from './staleness';

export class RunAgainRequest {
  @Id() revisionId!: string;

  @Text({
    max: 2000,
    multiline: true,
    optional: true,
    description: "A reviewer's reason why the input is true of the drawings' latest revisions too.",
  })
  carriedOver?: string;
}

export class CancelCalculationRequest {
  @Text({ max: 2000, multiline: true, optional: true }) reason?: string;
}

export class ProgressView {
  @ApiProperty({ enum: calculationStatuses }) status!: Calculation['status'];
  @ApiProperty({ description: 'False while it waits its turn, and once it has ended.' }) running!: boolean;
  @ApiPropertyOptional({ description: 'From 0 to 1, where the check reports it.' }) fraction?: number;
  @ApiPropertyOptional() stage?: string;
  @ApiProperty({ type: [RevisionLink], description: 'The linked analyses whose sheets it waits for.' })
  waitsFor!: RevisionLink[];
}

export class AcceptDefaultRequest {
  @Text({ max: 200 }) defaultId!: string;
  @Text({ max: 2000, multiline: true }) reason!: string;
}

export class AnswerChecklistRequest {
  @Nested(ChecklistAnswer, { list: { min: 1, max: 200 } }) answers!: ChecklistAnswer[];
}

export class CalculationsQuery extends PageQuery {
  @Id({ optional: true }) documentId?: string;
}

export class CalculationView {
  @ApiProperty() id!: string;
  @ApiProperty() revision!: RevisionLink;
  @ApiProperty() check!: string;
  @ApiProperty() requested!: Act;
  @ApiProperty({ enum: calculationStatuses }) status!: Calculation['status'];
  @ApiPropertyOptional({ description: 'Why it failed to run, or who cancelled it.' }) failure?: string;
  @ApiPropertyOptional() title?: string;
  @ApiPropertyOptional({
    enum: verdicts,
    description: "The sheet's, with the reviewer's answers to its checklist.",
  })
  verdict?: Verdict;
  @ApiPropertyOptional() utilisation?: number;
  @ApiProperty({
    type: [StoredFile],
    description: 'Every row of each table that was written or judged in bulk, as CSV.',
  })
  fullTables!: StoredFile[];
  @ApiProperty({ type: [String], description: 'Empty unless the sheet is stale.' }) staleReasons!: string[];
  @ApiProperty({ type: [RevisionLink], description: 'The drawings that this run stands for.' })
  models!: RevisionLink[];
  @ApiPropertyOptional({ description: 'Why a reviewer carried it over to later drawings.' })
  carriedOver?: string;
  @ApiProperty({ description: 'Whether running it again would take figures from later sheets.' })
  newerSources!: boolean;
  @ApiProperty({ type: [ChecklistLine] }) checklist!: ChecklistLine[];
  @ApiProperty({ type: [UsedDefault] }) defaults!: UsedDefault[];
}

export function calculationView(
  calculation: Calculation,
  settings: Settings,
  audience: Audience = 'yard',
): CalculationView {
  const { id, revision, requested, status, failure, sheet } = calculation;
  return {
    id,
    revision: revisionLink(revision),
    check: revision.check ?? '',
    requested,
    status,
    failure,
    title: sheet?.title,
    verdict: judgedVerdictOf(calculation),
    checklist: checklistOf(calculation),
    utilisation: sheet?.utilisation ?? undefined,
    fullTables: sheet?.tables ?? [],
    staleReasons: staleReasonsOfRun(calculation),
    models: calculation.models.filter((model) => seesRevision(audience, model)).map(revisionLink),
    newerSources: hasNewerSources(calculation),
    carriedOver: calculation.carriedOver,
    defaults: defaultsUsedBy(calculation, settings),
  };
}
