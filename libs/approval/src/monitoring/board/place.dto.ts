import { PageQuery, Text } from '@hullmark/http';
import { type NdtMethod, ndtMethods, type Place, type Stage, stages } from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { RevisionLink } from '../../documents/revision-link';
import { type AsBuiltStatus, asBuiltStatuses } from '../as-built/as-built-status';
import { type MeasureStatus, measureStatuses } from '../inspections/inspection-status';
import { type NonConformity, nonConformityStatuses } from '../non-conformities/non-conformity';
import { ConstructionProgress } from './progress';

export class OfHullQuery extends PageQuery {
  @Text({ max: 32, optional: true }) hull?: string;
}

class PlaceRequest {
  @ApiProperty() id!: string;
  @ApiProperty({ format: 'date' }) readyOn!: string;
  @ApiProperty() note!: string;
}

class PlaceStage {
  @ApiProperty({ enum: stages }) stage!: Stage;
  @ApiProperty({ enum: measureStatuses, description: 'That of its worst measure.' }) status!: MeasureStatus;
  @ApiProperty() complete!: boolean;
  @ApiPropertyOptional({ description: "The yard's, until an entry answers it." }) request?: PlaceRequest;
}

class PlaceMethod {
  @ApiProperty({ enum: ndtMethods }) method!: NdtMethod;
  @ApiProperty({ description: 'In mm, with what rejections have added.' }) required!: number;
  @ApiProperty({ description: 'In mm.' }) tested!: number;
  @ApiProperty() met!: boolean;
}

class PlaceNdt {
  @ApiProperty() complete!: boolean;
  @ApiProperty({ type: [PlaceMethod] }) methods!: PlaceMethod[];
  @ApiProperty({ type: [String] }) outstanding!: string[];
}

class PlaceAsBuilt {
  @ApiProperty({ enum: asBuiltStatuses }) status!: AsBuiltStatus;
  @ApiProperty() clear!: boolean;
  @ApiProperty({ type: [String] }) obstacles!: string[];
}

class PlaceNonConformity {
  @ApiProperty() id!: string;
  @ApiProperty() number!: number;
  @ApiProperty({ enum: nonConformityStatuses }) status!: NonConformity['status'];
  @ApiProperty() description!: string;
}

const placeStatuses = ['not-started', 'under-way', 'non-conforming', 'complete'] as const;

export class PlaceView {
  @ApiProperty({ description: 'Opaque.' }) id!: string;
  @ApiProperty() locationId!: string;
  @ApiProperty({ description: "Its location's." }) title!: string;
  @ApiProperty() place!: string;
  @ApiProperty({ description: "Its number in its location's list, from 1, as on the plots." })
  number!: number;
  @ApiPropertyOptional() tank?: string;
  @ApiPropertyOptional() block?: string;
  @ApiPropertyOptional() frame?: string;
  @ApiPropertyOptional({ enum: ['port', 'starboard', 'centre'] }) side?: Place['side'];
  @ApiProperty({ enum: placeStatuses }) status!: (typeof placeStatuses)[number];
  @ApiProperty({ description: 'Whether every stage is complete.' }) inspected!: boolean;
  @ApiProperty({ type: [PlaceStage], description: 'Those for which the plan has a tolerance.' })
  stages!: PlaceStage[];
  @ApiProperty() ndt!: PlaceNdt;
  @ApiProperty() asBuilt!: PlaceAsBuilt;
  @ApiProperty({ type: [PlaceNonConformity], description: 'The open ones.' })
  nonConformities!: PlaceNonConformity[];
}

export class HullPlacesView {
  @ApiProperty() hull!: string;
  @ApiPropertyOptional({ description: 'The governing revision. Without one there are no places.' })
  plan?: RevisionLink;
  @ApiProperty({ type: [PlaceView], description: "In the plan's order." }) items!: PlaceView[];
  @ApiProperty({ type: String, nullable: true, description: 'Null: all the places come at once.' })
  next!: null;
}

export class HullProgressView extends ConstructionProgress {
  @ApiProperty({ description: 'The hull.' }) id!: string;
  @ApiProperty({ description: 'Also those at places that have left the plan.' }) openNonConformities!: number;
  @ApiProperty() openSurveyComments!: number;
  @ApiProperty({ type: [ConstructionProgress] }) tanks!: ConstructionProgress[];
  @ApiProperty({ type: [ConstructionProgress] }) blocks!: ConstructionProgress[];
}

export class MeasurementPlotView {
  @ApiProperty() id!: string;
  @ApiProperty() title!: string;
  @ApiProperty({
    description: 'The readings within tolerance, the misses and the corrected ones, counted in words.',
  })
  summary!: string;
  @ApiProperty() svg!: string;
}
