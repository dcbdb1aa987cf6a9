import { Choice, Nested, Text, ZonedTime } from '@hullmark/http';
import { type Measure, measures, type NdtMethod, ndtMethods, type Stage, stages } from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FileReference, StoredFile } from '../../files/stored-file';
import { Act } from '../../record/evolution';
import type { Project } from '../../record/project';
import { asBuiltOfNonConformity, AsBuiltAssessmentView } from '../as-built/as-built.dto';
import { AtPlaceQuery, HullPlaceFields } from '../inspections/inspection.dto';
import { governingPlanOf } from '../plan/recorded-plan';
import {
  type Cause,
  type ConcededRange,
  isOpen,
  type Miss,
  type NonConformity,
  nonConformityStatuses,
  type RepairMethod,
  repairMethods,
} from './non-conformity';
import { rangeToConcede } from './non-conformity-deciders';

const causeKinds = ['tolerance', 'ndt', 'fatigue'] as const satisfies Cause['kind'][];

export class NonConformitiesQuery extends AtPlaceQuery {
  @Choice(nonConformityStatuses, {
    optional: true,
    list: { min: 1, max: 4 },
    description: 'May be repeated. A repaired one still waits for its re-inspection.',
  })
  status?: NonConformity['status'][];

  @Choice(causeKinds, { optional: true }) kind?: Cause['kind'];
}

export class ReportRepairRequest {
  @Choice(repairMethods, {
    description: 'Welding and realignment outdate what was measured and tested before.',
  })
  method!: RepairMethod;

  @Text({ max: 4000, multiline: true }) description!: string;
  @ZonedTime({ optional: true, description: 'When the work ended. Now unless given.' }) repairedAt?: string;
  @Nested(FileReference, { optional: true, list: { max: 20 } }) attachments?: FileReference[];
}

export class GrantConcessionRequest {
  @Text({ max: 4000, multiline: true }) justification!: string;
}

class CauseView {
  @ApiProperty({ enum: causeKinds }) kind!: Cause['kind'];
  @ApiPropertyOptional() inspectionId?: string;
  @ApiPropertyOptional({ enum: stages }) stage?: Stage;
  @ApiPropertyOptional({ enum: measures }) measure?: Measure;
  @ApiPropertyOptional({ description: 'Of an NDT record.' }) recordId?: string;
  @ApiPropertyOptional({ enum: ndtMethods }) method?: NdtMethod;
  @ApiPropertyOptional({ description: 'Of an as-built fatigue assessment.' }) assessmentId?: string;
}

class RecurrenceView {
  @ApiProperty() cause!: CauseView;
  @ApiProperty() description!: string;
  @ApiProperty({ format: 'date-time' }) observedAt!: string;
  @ApiProperty() found!: Act;
  @ApiProperty({ description: 'Whether its entry has since been corrected.' }) corrected!: boolean;
}

class RepairView {
  @ApiProperty({ enum: repairMethods }) method!: RepairMethod;
  @ApiProperty() description!: string;
  @ApiProperty({ format: 'date-time' }) repairedAt!: string;
  @ApiProperty({ type: [StoredFile] }) attachments!: StoredFile[];
  @ApiProperty() reported!: Act;
}

class ClosureView {
  @ApiProperty({ description: 'The inspection or NDT record that passed.' }) entryId!: string;
  @ApiProperty() closed!: Act;
}

class ConcededRangeView implements ConcededRange {
  @ApiProperty() least!: number;
  @ApiProperty() greatest!: number;
}

class ConcessionView {
  @ApiProperty() justification!: string;
  @ApiPropertyOptional({ description: 'The readings that it accepts.' }) range?: ConcededRangeView;
  @ApiProperty() granted!: Act;
}

export class NonConformityView extends HullPlaceFields {
  @ApiProperty() id!: string;
  @ApiProperty() number!: number;
  @ApiProperty({ enum: nonConformityStatuses }) status!: NonConformity['status'];
  @ApiPropertyOptional({ description: 'In the governing plan.' }) locationTitle?: string;
  @ApiProperty() cause!: CauseView;
  @ApiProperty() description!: string;
  @ApiProperty({ format: 'date-time' }) observedAt!: string;
  @ApiProperty({ description: 'Whether the entry that raised it has since been corrected.' })
  corrected!: boolean;
  @ApiProperty() remedy!: string;
  @ApiProperty() raised!: Act;
  @ApiProperty({ type: [RecurrenceView] }) recurrences!: RecurrenceView[];
  @ApiProperty({ type: [RepairView] }) repairs!: RepairView[];
  @ApiPropertyOptional() closure?: ClosureView;
  @ApiPropertyOptional() concession?: ConcessionView;
  @ApiPropertyOptional({ description: 'The readings that a concession would now accept.' })
  rangeToConcede?: ConcededRangeView;

  @ApiProperty({
    type: [AsBuiltAssessmentView],
    description: 'For a misalignment: design life beside as-built life.',
  })
  asBuilt!: AsBuiltAssessmentView[];

  @ApiProperty({ description: "For a concession's If-Match." }) version!: number;
}

export function nonConformityView(project: Project, nonConformity: NonConformity): NonConformityView {
  const { changedAt, concededAt, recurrences, ...rest } = nonConformity;
  const isCorrected = ({ cause }: Miss): boolean =>
    (cause.kind === 'ndt'
      ? project.monitoring.ndtRecords.get(cause.recordId)
      : project.monitoring.inspections.get(cause.inspectionId)
    )?.correctedBy !== undefined;
  return {
    ...rest,
    locationTitle: governingPlanOf(project)?.locations.get(rest.locationId)?.title,
    corrected: isCorrected(nonConformity),
    recurrences: recurrences.map((miss) => ({ ...miss, corrected: isCorrected(miss) })),
    rangeToConcede: isOpen(nonConformity) ? rangeToConcede(project, nonConformity) : undefined,
    asBuilt: asBuiltOfNonConformity(project, nonConformity),
    version: changedAt,
  };
}
