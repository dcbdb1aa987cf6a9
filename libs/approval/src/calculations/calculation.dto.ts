import { type Verdict, verdicts } from '@hullmark/checks';
import { Id, PageQuery, Text } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import { Act } from '../record/evolution';
import type { Settings } from '../settings/settings';
import { type Calculation, calculationStatuses, staleReasonsOf } from './calculation';
import { defaultsUsedBy, UsedDefault } from './defaults';

export class RunAgainRequest {
  @Id() revisionId!: string;
}

export class AcceptDefaultRequest {
  @Text({ max: 200 }) defaultId!: string;
  @Text({ max: 2000, multiline: true }) reason!: string;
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
  @ApiPropertyOptional({ description: 'Why it failed to run.' }) failure?: string;
  @ApiPropertyOptional() title?: string;
  @ApiPropertyOptional({ enum: verdicts }) verdict?: Verdict;
  @ApiPropertyOptional() utilisation?: number;
  @ApiProperty({ type: [String], description: 'Empty unless the sheet is stale.' }) staleReasons!: string[];
  @ApiProperty({ type: [UsedDefault] }) defaults!: UsedDefault[];
}

export function calculationView(calculation: Calculation, settings: Settings): CalculationView {
  const { id, revision, requested, status, failure, sheet } = calculation;
  return {
    id,
    revision: revisionLink(revision),
    check: revision.check ?? '',
    requested,
    status,
    failure,
    title: sheet?.title,
    verdict: sheet?.verdict,
    utilisation: sheet?.utilisation ?? undefined,
    staleReasons: staleReasonsOf(revision),
    defaults: defaultsUsedBy(calculation, settings),
  };
}
