import { Id, SearchQuery } from '@hullmark/http';
import {
  acceptanceLevels,
  type CriticalLocation,
  jointKinds,
  locationReasons,
  measures,
  ndtMethods,
  type Place,
  type PlannedNdt,
  platingKinds,
  profileOffsets,
  type SourceRow,
  stages,
  type Tolerance,
} from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { RevisionLink } from '../../documents/revision-link';

const inMm = { description: 'In mm.' };

export class CriticalLocationsQuery extends SearchQuery {
  @Id({ optional: true, description: 'A revision of the plan, instead of the one that governs.' })
  revisionId?: string;
}

class CriticalPlace implements Place {
  @ApiProperty() name!: string;
  @ApiPropertyOptional() tank?: string;
  @ApiPropertyOptional() block?: string;
  @ApiPropertyOptional() frame?: string;
  @ApiPropertyOptional({ enum: ['port', 'starboard', 'centre'] }) side?: Place['side'];
}

class CriticalTolerance implements Tolerance {
  @ApiProperty({ enum: stages }) stage!: Tolerance['stage'];
  @ApiProperty({ enum: measures, description: 'An angle is in degrees, and the rest in mm.' })
  measure!: Tolerance['measure'];
  @ApiPropertyOptional() min?: number;
  @ApiPropertyOptional() max?: number;
  @ApiProperty() remedy!: string;
}

class CriticalNdt implements PlannedNdt {
  @ApiProperty({ enum: ndtMethods }) method!: PlannedNdt['method'];
  @ApiProperty({ description: 'In % of the weld length.' }) extent!: number;
  @ApiProperty({ enum: acceptanceLevels }) level!: PlannedNdt['level'];
  @ApiProperty({ description: 'More for each rejection, in % of the weld length.' }) extension!: number;
  @ApiProperty({ description: 'In hours from welding.' }) delay!: number;
  @ApiProperty() operatorLevel!: number;
}

class CriticalSource implements SourceRow {
  @ApiProperty({ description: 'Its document number.' }) analysis!: string;
  @ApiProperty() table!: string;
  @ApiProperty() row!: string;
}

class CriticalPin {
  @ApiProperty() drawing!: string;
  @ApiProperty() page!: number;
  @ApiProperty() x!: number;
  @ApiProperty() y!: number;
}

export class CriticalLocationView implements CriticalLocation {
  @ApiProperty({ description: "The plan's own mark for it." }) id!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ enum: locationReasons }) reason!: CriticalLocation['reason'];
  @ApiProperty({ type: [CriticalSource] }) sources!: SourceRow[];
  @ApiProperty({ enum: jointKinds }) joint!: CriticalLocation['joint'];
  @ApiProperty(inMm) thickness!: number;
  @ApiProperty(inMm) otherThickness!: number;
  @ApiProperty(inMm) weldLength!: number;
  @ApiPropertyOptional(inMm) legLength?: number;
  @ApiPropertyOptional({ description: 'In N/mm².' }) yieldStress?: number;
  @ApiPropertyOptional() strengthMember?: boolean;
  @ApiPropertyOptional({ enum: platingKinds }) plating?: CriticalLocation['plating'];
  @ApiPropertyOptional(inMm) fairnessSpan?: number;
  @ApiPropertyOptional({ enum: profileOffsets }) profile?: CriticalLocation['profile'];
  @ApiPropertyOptional(inMm) flangeBreadth?: number;
  @ApiProperty() automaticWeld!: boolean;
  @ApiProperty({ type: [CriticalPlace] }) places!: Place[];
  @ApiProperty({ type: [CriticalTolerance] }) tolerances!: Tolerance[];
  @ApiProperty({ type: [CriticalNdt] }) ndt!: PlannedNdt[];
  @ApiProperty() procedure!: string;
  @ApiProperty() repairPlan!: string;
  @ApiPropertyOptional() pin?: CriticalPin;
  @ApiProperty({ description: 'Of the plan.' }) revision!: RevisionLink;
  @ApiProperty({ description: 'Whether the hulls are built to this revision.' }) governing!: boolean;
}
