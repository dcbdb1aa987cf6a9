import { Choice, Flag, Nested, Numeric, Text } from '@hullmark/http';
import {
  type AcceptanceLevel,
  acceptanceLevels,
  type CriticalLocation,
  type JointKind,
  jointKinds,
  type LocationReason,
  locationReasons,
  type Measure,
  measures,
  type NdtMethod,
  ndtMethods,
  type Place,
  type PlannedNdt,
  type PlatingKind,
  platingKinds,
  type ProfileOffset,
  profileOffsets,
  type SourceRow,
  type Stage,
  stages,
  type Tolerance,
} from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { RevisionLink } from '../../documents/revision-link';
import { Act } from '../../record/evolution';

const prose = { min: 0, max: 1000, multiline: true };
const plate = { min: 1, max: 200, unit: 'mm' };
const limit = { min: 0, max: 1000, optional: true, description: 'In mm, or for an angle in degrees.' };

class SourceEntry implements SourceRow {
  @Text({ max: 64 }) analysis!: string;
  @Text({ max: 200 }) table!: string;
  @Text({ max: 1000 }) row!: string;
}

class PlaceEntry implements Place {
  @Text({ max: 100, description: 'Records are kept under it, so keep it from revision to revision.' })
  name!: string;
  @Text({ max: 64, optional: true }) tank?: string;
  @Text({ max: 64, optional: true }) block?: string;
  @Text({ max: 64, optional: true }) frame?: string;
  @Choice(['port', 'starboard', 'centre'], { optional: true }) side?: Place['side'];
}

class ToleranceEntry implements Tolerance {
  @Choice(stages) stage!: Stage;
  @Choice(measures) measure!: Measure;
  @Numeric(limit) min?: number;
  @Numeric(limit) max?: number;
  @Text(prose) remedy!: string;
}

class PlannedNdtEntry implements PlannedNdt {
  @Choice(ndtMethods) method!: NdtMethod;
  @Numeric({ min: 1, max: 100, unit: '%' }) extent!: number;
  @Choice(acceptanceLevels) level!: AcceptanceLevel;
  @Numeric({ min: 0, max: 100, unit: '%' }) extension!: number;
  @Numeric({ min: 0, max: 720, unit: 'h' }) delay!: number;
  @Numeric({ min: 1, max: 3, whole: true }) operatorLevel!: number;
}

class PinEntry {
  @Text({ max: 64, description: "The drawing's number." }) drawing!: string;
  @Numeric({ min: 1, max: 10_000, whole: true }) page!: number;
  @Numeric({ min: 0, max: 1 }) x!: number;
  @Numeric({ min: 0, max: 1 }) y!: number;
}

/** It may lack tolerances, NDT, a procedure or a repair plan: the plan's check reports those. */
export class LocationContent implements Omit<CriticalLocation, 'id'> {
  @Text({ max: 200 }) title!: string;
  @Choice(locationReasons) reason!: LocationReason;
  @Nested(SourceEntry, { list: { max: 1000 } }) sources!: SourceEntry[];
  @Choice(jointKinds) joint!: JointKind;
  @Numeric(plate) thickness!: number;
  @Numeric(plate) otherThickness!: number;
  @Numeric({ min: 10, max: 100_000, unit: 'mm' }) weldLength!: number;
  @Numeric({ min: 1, max: 100, unit: 'mm', optional: true }) legLength?: number;
  @Numeric({ min: 100, max: 1500, unit: 'N/mm²', optional: true }) yieldStress?: number;
  @Flag({ optional: true }) stainless?: boolean;
  @Flag({ optional: true }) strengthMember?: boolean;
  @Choice(platingKinds, { optional: true }) plating?: PlatingKind;
  @Numeric({ min: 100, max: 30_000, unit: 'mm', optional: true }) fairnessSpan?: number;
  @Choice(profileOffsets, { optional: true }) profile?: ProfileOffset;
  @Numeric({ min: 10, max: 2000, unit: 'mm', optional: true }) flangeBreadth?: number;
  @Flag() automaticWeld!: boolean;
  @Nested(PlaceEntry, { list: { min: 1, max: 2000 } }) places!: PlaceEntry[];
  @Nested(ToleranceEntry, { list: { max: 50 } }) tolerances!: ToleranceEntry[];
  @Nested(PlannedNdtEntry, { list: { max: 20 } }) ndt!: PlannedNdtEntry[];
  @Text(prose) procedure!: string;
  @Text(prose) repairPlan!: string;
  @Nested(PinEntry, { optional: true }) pin?: PinEntry;
}

export class LocationEntry extends LocationContent {
  @Text({ max: 32, description: "The plan's own mark for it, as CL-04. It cannot be changed." }) id!: string;
}

export class AttachSourcesRequest {
  @Nested(SourceEntry, { list: { min: 1, max: 1000 } }) sources!: SourceEntry[];
}

export class ListedLocationView {
  @ApiProperty() id!: string;
  @ApiProperty() location!: LocationEntry;
  @ApiProperty({ description: 'A reviewer added it, and only a reviewer can remove it.' })
  requiredBySociety!: boolean;
  @ApiProperty() changed!: Act;
  @ApiProperty() version!: number;
}

export class WorkingListView {
  @ApiProperty({ type: [ListedLocationView] }) items!: ListedLocationView[];
  @ApiProperty() version!: number;
  @ApiPropertyOptional({ description: 'The latest revision of the plan.' }) submitted?: RevisionLink;
  @ApiPropertyOptional({ description: 'The revision that the ship is built to.' }) approved?: RevisionLink;
  @ApiProperty({ description: 'Whether the list is other than what was last submitted.' }) differs!: boolean;
  @ApiProperty({
    type: [RevisionLink],
    description: 'Analyses with no sheet, whose hot spots are not known.',
  })
  unread!: RevisionLink[];
}

export class PlanFileView {
  @ApiProperty() check!: string;
  @ApiProperty({ type: 'object', additionalProperties: true }) input!: object;
}
