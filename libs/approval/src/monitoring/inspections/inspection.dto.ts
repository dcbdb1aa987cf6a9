import { Choice, Day, Flag, Id, Nested, Numeric, SearchQuery, Text, ZonedTime } from '@hullmark/http';
import {
  type HullPlace,
  type JudgedMeasurement,
  type Measure,
  type Measurement,
  measurementVerdicts,
  measures,
  offsetLines,
  proudPlates,
  type Stage,
  stages,
} from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { revisionLink, RevisionLink } from '../../documents/revision-link';
import { FileReference, StoredFile } from '../../files/stored-file';
import { Act, find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { asBuiltOfInspection, AsBuiltAssessmentView } from '../as-built/as-built.dto';
import {
  awaitsConfirmation,
  type EntryFlag,
  entryFlags,
  type Inspection,
  type InspectionRequest,
} from './inspection';

const Note = (): PropertyDecorator => Text({ min: 0, max: 4000, multiline: true, optional: true });

export class HullPlaceFields implements HullPlace {
  @Text({ max: 32 }) hull!: string;
  @Text({ max: 1000 }) locationId!: string;
  @Text({ max: 1000 }) place!: string;
}

export class AtPlaceQuery extends SearchQuery {
  @Text({ max: 32, optional: true }) hull?: string;
  @Text({ max: 1000, optional: true }) locationId?: string;
  @Text({ max: 1000, optional: true }) place?: string;
}

export const isAt = (query: AtPlaceQuery, at: HullPlace): boolean =>
  (['hull', 'locationId', 'place'] as const).every((field) => !query[field] || query[field] === at[field]);

export class RequestInspectionsRequest {
  @Nested(HullPlaceFields, { list: { min: 1, max: 1000 } }) places!: HullPlaceFields[];
  @Choice(stages) stage!: Stage;
  @Day({ description: 'The date from which the places are ready.' }) readyOn!: string;
  @Note() note?: string;
}

const requestStatuses = ['open', 'answered', 'cancelled'] as const;

export class InspectionRequestsQuery extends AtPlaceQuery {
  @Choice(stages, { optional: true }) stage?: Stage;
  @Choice(requestStatuses, { optional: true }) status?: (typeof requestStatuses)[number];
}

export class InspectionRequestView extends HullPlaceFields {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: stages }) stage!: Stage;
  @ApiProperty({ enum: requestStatuses }) status!: (typeof requestStatuses)[number];
  @ApiProperty({ format: 'date' }) readyOn!: string;
  @ApiProperty() note!: string;
  @ApiProperty() requested!: Act;
  @ApiPropertyOptional() cancelled?: Act;
  @ApiPropertyOptional({ description: 'The entry that answered it.' }) inspectionId?: string;
}

export const inspectionRequestView = ({
  requestId,
  answeredBy,
  ...request
}: InspectionRequest): InspectionRequestView => ({
  id: requestId,
  ...request,
  status: answeredBy ? 'answered' : request.cancelled ? 'cancelled' : 'open',
  inspectionId: answeredBy?.inspectionId,
});

export class RequestedInspections {
  @ApiProperty({ type: [InspectionRequestView] }) items!: InspectionRequestView[];
}

class MeasurementFields implements Measurement {
  @Choice(measures) measure!: Measure;
  @Numeric({ min: -1000, max: 1000, description: 'In mm, or degrees for an angle.' }) value!: number;
  @Choice(offsetLines, { optional: true, description: 'Of a misalignment. The median unless given.' })
  line?: Measurement['line'];

  @Choice(proudPlates, {
    optional: true,
    description: 'On the heel line: the plate that stands proud. Required where the plates differ.',
  })
  proud?: Measurement['proud'];
}

class Correction {
  @Id() inspectionId!: string;
  @Text({ max: 4000, multiline: true }) reason!: string;
}

export class InspectionEntry extends HullPlaceFields {
  @Id({ description: 'Chosen by the sender. The same entry sent again adds nothing.' }) id!: string;
  @Choice(stages) stage!: Stage;
  @ZonedTime() observedAt!: string;
  @ZonedTime({
    optional: true,
    description: "The sender's clock at this sending, which shows its error. No part of the entry.",
  })
  sentAt?: string;

  @Id({
    optional: true,
    description: "The plan's revision in the surveyor's hand. The governing one unless given.",
  })
  planRevisionId?: string;

  @Nested(MeasurementFields, { list: { min: 1, max: 200 } }) measurements!: MeasurementFields[];
  @Nested(FileReference, { optional: true, list: { max: 20 } }) photos?: FileReference[];
  @Note() note?: string;
  @Flag({ optional: true, description: 'It was taken or held while the sign-in had expired.' })
  signInExpired?: boolean;

  @Nested(Correction, { optional: true, description: 'The wrong entry that this one takes the place of.' })
  corrects?: Correction;
}

export class RecordInspectionsRequest {
  @Nested(InspectionEntry, { list: { min: 1, max: 500 } }) entries!: InspectionEntry[];
}

export class ConfirmInspectionRequest {
  @Note() note?: string;
}

const entryStatuses = ['counts', 'unconfirmed', 'corrected'] as const;

export class InspectionsQuery extends AtPlaceQuery {
  @Choice(stages, { optional: true }) stage?: Stage;
  @Choice(entryStatuses, { optional: true }) status?: (typeof entryStatuses)[number];
  @Choice(measurementVerdicts, { optional: true }) verdict?: JudgedMeasurement['verdict'];
}

class JudgedMeasurementView extends MeasurementFields implements JudgedMeasurement {
  @ApiProperty({ description: 'What was held against the limits.' }) judged!: number;
  @ApiPropertyOptional() min?: number;
  @ApiPropertyOptional() max?: number;
  @ApiProperty({ enum: measurementVerdicts }) verdict!: JudgedMeasurement['verdict'];
}

export class InspectionView extends HullPlaceFields {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: stages }) stage!: Stage;
  @ApiProperty({ enum: entryStatuses, description: 'A miss counts even in an unconfirmed entry.' })
  status!: (typeof entryStatuses)[number];

  @ApiProperty({ enum: measurementVerdicts, description: 'As judged when it was received.' })
  verdict!: JudgedMeasurement['verdict'];

  @ApiProperty({ format: 'date-time', description: "By the sender's clock." }) observedAt!: string;
  @ApiPropertyOptional({
    format: 'date-time',
    description: "When it counts as observed, if the sender's clock was out.",
  })
  reckonedAt?: string;

  @ApiProperty() received!: Act;
  @ApiProperty({ description: "The plan in the surveyor's hand." }) planInHand!: RevisionLink;
  @ApiProperty({ description: 'The plan that the verdicts rest on.' }) judgedAgainst!: RevisionLink;
  @ApiProperty({ type: [JudgedMeasurementView] }) measurements!: JudgedMeasurementView[];
  @ApiProperty({ type: [StoredFile] }) photos!: StoredFile[];
  @ApiProperty() note!: string;
  @ApiProperty({ enum: entryFlags, isArray: true }) flags!: EntryFlag[];
  @ApiPropertyOptional() confirmed?: Act;
  @ApiPropertyOptional() confirmationNote?: string;
  @ApiPropertyOptional() corrects?: Correction;
  @ApiPropertyOptional({ description: 'The id of the entry that took its place.' }) correctedBy?: string;
  @ApiProperty({ type: [AsBuiltAssessmentView], description: 'The fatigue lives with its misalignment.' })
  asBuilt!: AsBuiltAssessmentView[];
}

export class RecordedInspections {
  @ApiProperty({ type: [InspectionView], description: 'In the order sent.' }) items!: InspectionView[];
}

export const entryStatusOf = (inspection: Inspection): InspectionView['status'] =>
  inspection.correctedBy ? 'corrected' : awaitsConfirmation(inspection) ? 'unconfirmed' : 'counts';

export const entryVerdictOf = ({ measurements }: Inspection): InspectionView['verdict'] =>
  (['outside', 'within'] as const).find((each) => measurements.some(({ verdict }) => verdict === each)) ??
  'no-tolerance';

export function inspectionView(project: Project, inspection: Inspection): InspectionView {
  const { revisions } = project;
  const { inspectionId: id, planRevisionId, judgedRevisionId, confirmed, correctedBy, ...entry } = inspection;
  return {
    id,
    ...entry,
    status: entryStatusOf(inspection),
    verdict: entryVerdictOf(inspection),
    planInHand: revisionLink(find(revisions, planRevisionId, 'revision')),
    judgedAgainst: revisionLink(find(revisions, judgedRevisionId, 'revision')),
    confirmed: confirmed && { byId: confirmed.byId, by: confirmed.by, at: confirmed.at },
    confirmationNote: confirmed?.note,
    correctedBy: correctedBy?.inspectionId,
    asBuilt: asBuiltOfInspection(project, id),
  };
}
