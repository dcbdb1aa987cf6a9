import { Text } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { DecisionEnd } from '../../decisions/decision';
import { type LetterStatus, letterStatuses } from '../../letters/currency';
import { RenderedView, renderedView } from '../../letters/rendered-file';
import type { Audience } from '../../record/audience';
import { Act } from '../../record/evolution';
import type { Project } from '../../record/project';
import type { Settings } from '../../settings/settings';
import { Blocker } from './blockers';
import { versionOfHull } from './hull-version';
import type { IssuedStatement } from './statement';
import { overtakingsOfStatement, statusOfStatement } from './statement-currency';

export class IssueStatementRequest {
  @Text({ min: 0, max: 4000, multiline: true, optional: true, description: 'The statement prints them.' })
  remarks?: string;
}

export class WithdrawStatementRequest {
  @Text({ max: 4000, multiline: true, description: 'Everyone in the project sees it.' }) reason!: string;
}

class StatedConcessionView {
  @ApiProperty({ description: "The non-conformity's." }) number!: number;
  @ApiProperty() locationId!: string;
  @ApiProperty() place!: string;
  @ApiProperty() description!: string;
  @ApiProperty() justification!: string;
  @ApiProperty() grantedBy!: string;
  @ApiProperty({ format: 'date-time' }) grantedAt!: string;
}

class StatedJudgementView {
  @ApiProperty() assessmentId!: string;
  @ApiProperty() locationId!: string;
  @ApiProperty() place!: string;
  @ApiProperty() description!: string;
  @ApiProperty() justification!: string;
  @ApiProperty() acceptedBy!: string;
  @ApiProperty({ format: 'date-time' }) acceptedAt!: string;
}

export class StatementReadiness {
  @ApiProperty() hull!: string;
  @ApiProperty({ type: [Blocker] }) blockers!: Blocker[];
  @ApiProperty({ type: [StatedConcessionView], description: 'Those that a statement would list.' })
  concessions!: StatedConcessionView[];
  @ApiProperty({ type: [StatedJudgementView] }) judgements!: StatedJudgementView[];
  @ApiPropertyOptional({ description: "For If-Match. The society's own." }) version?: number;
}

export class StatementView extends RenderedView {
  @ApiProperty() id!: string;
  @ApiProperty() number!: string;
  @ApiProperty() hull!: string;
  @ApiProperty({ enum: letterStatuses }) status!: LetterStatus;
  @ApiProperty({ type: [String], description: 'Why it is overtaken. An observer is not told.' })
  reasons!: string[];
  @ApiProperty() issued!: Act;
  @ApiProperty({ description: 'Its number and revision.' }) plan!: string;
  @ApiProperty({ type: [StatedConcessionView] }) concessions!: StatedConcessionView[];
  @ApiProperty({
    type: [StatedJudgementView],
    description: 'Fatigue lives as built that a reviewer accepted uncalculated.',
  })
  judgements!: StatedJudgementView[];
  @ApiProperty() remarks!: string;
  @ApiProperty() recordHash!: string;
  @ApiProperty() verificationUrl!: string;
  @ApiPropertyOptional() ended?: DecisionEnd;
  @ApiPropertyOptional({ description: "For If-Match: its hull's version. The society's own." })
  version?: number;
}

export interface Viewing {
  audience: Audience;
  settings: Settings;
  parked: ReadonlySet<string | null>;
}

export function statementView(
  project: Project,
  statement: IssuedStatement,
  { audience, settings, parked }: Viewing,
): StatementView {
  const { id, issued, recordHash, verification, ended } = statement;
  const { number, hull, plan, concessions, judgements, remarks } = statement.content;
  const status = statusOfStatement(project, statement, settings);
  return {
    id,
    number,
    hull,
    status,
    reasons:
      status === 'overtaken' && audience !== 'observer'
        ? overtakingsOfStatement(project, statement, settings)
        : [],
    issued,
    plan: `${plan.number}, revision ${plan.revision}`,
    concessions,
    judgements,
    remarks,
    recordHash,
    verificationUrl: verification.url,
    ended,
    ...renderedView(statement, parked),
    version: audience === 'society' ? versionOfHull(project, hull) : undefined,
  };
}
