import { Choice, Day, Flag, matches, Matching, Nested, Numeric, SearchQuery, Text } from '@hullmark/http';
import {
  type AcceptanceLevel,
  acceptanceLevels,
  type NdtJudgement,
  type NdtMethod,
  ndtMethods,
  type NdtVerdict,
  ndtVerdicts,
  leastHoursBetween,
  operatorResults,
  type Shortcoming,
  shortcomingCodes,
} from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FileReference, StoredFile } from '../../files/stored-file';
import { Act } from '../../record/evolution';
import type { Project } from '../../record/project';
import { governingPlanOf, locationOf, type RecordedPlan } from '../plan/recorded-plan';
import { judgeNdtAt, nonConformityOf } from './ndt-coverage';
import type { NdtRecord } from './ndt-record';
import { MOST_INDICATIONS } from './ndt-report';

export const TimeZone = (): PropertyDecorator =>
  Text({
    max: 60,
    description: 'Where the work was done, as Asia/Seoul. Dates and times with no zone are in it.',
  });

const DayOrTime = (): PropertyDecorator =>
  Matching(
    /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/,
    'a date as 2026-03-02, or a time as 2026-03-02T14:30',
  );

class IndicationRequest {
  @Text({ max: 100, description: 'A kind that has no limit here is kept, and never accepted.' })
  kind!: string;
  @Numeric({ min: 0, max: 1e6, optional: true, description: 'In mm; porosity in %, a toe angle in degrees.' })
  size?: number;
  @Numeric({ min: 0, max: 1e6, unit: 'mm', optional: true }) length?: number;
  @Numeric({ min: 0, max: 200, unit: 'mm', optional: true }) weldWidth?: number;
}

export class RecordNdtRequest {
  @Text({ max: 100 }) hull!: string;
  @Text({ max: 100 }) locationId!: string;
  @Text({ max: 200 }) place!: string;
  @Choice(ndtMethods) method!: NdtMethod;
  @Text({ max: 100 }) reportNumber!: string;
  @Nested(FileReference, { optional: true }) reportFile?: FileReference;
  @TimeZone() timeZone!: string;
  @DayOrTime() weldedAt!: string;
  @DayOrTime() testedAt!: string;
  @Text({ max: 100 }) operator!: string;
  @Numeric({ min: 1, max: 3, whole: true }) operatorLevel!: number;
  @Day() certificateExpiresOn!: string;
  @Numeric({ min: 0, max: 1e6, unit: 'mm' }) start!: number;
  @Numeric({ min: 0.001, max: 1e6, unit: 'mm' }) length!: number;
  @Choice(operatorResults, { description: "The operator's own." }) result!: NdtRecord['result'];
  @Nested(IndicationRequest, { list: { max: MOST_INDICATIONS } }) indications!: IndicationRequest[];
}

export class CorrectNdtRequest extends RecordNdtRequest {
  @Text({ max: 1000, multiline: true }) reason!: string;
}

export class WitnessNdtRequest {
  @Text({ min: 0, max: 1000, multiline: true, optional: true }) note?: string;
}

export class NdtRecordsQuery extends SearchQuery {
  @Text({ max: 100, optional: true }) hull?: string;
  @Text({ max: 100, optional: true }) locationId?: string;
  @Text({ max: 200, optional: true }) place?: string;
  @Choice(ndtMethods, { optional: true }) method?: NdtMethod;
  @Choice(ndtVerdicts, { optional: true }) verdict?: NdtVerdict;
  @Flag({ optional: true, description: 'Towards coverage.' }) counts?: boolean;
  @Flag({ optional: true }) witnessed?: boolean;
}

class IndicationView {
  @ApiProperty() kind!: string;
  @ApiPropertyOptional() size?: number;
  @ApiPropertyOptional() length?: number;
  @ApiPropertyOptional() weldWidth?: number;
  @ApiProperty({ enum: ndtVerdicts }) verdict!: NdtVerdict;
  @ApiProperty() reason!: string;
  @ApiProperty({ description: 'Its limit is an unconfirmed default.' }) unconfirmed!: boolean;
}

class ShortcomingView {
  @ApiProperty({ enum: shortcomingCodes }) code!: Shortcoming['code'];
  @ApiProperty() reason!: string;
}

class WitnessingView extends Act {
  @ApiProperty() note!: string;
}

class NdtCorrectionView {
  @ApiProperty() recordId!: string;
  @ApiProperty() reason!: string;
}

const A_MOMENT = {
  description: "With the yard's offset: 2026-03-02T14:30:00+09:00, or 2026-03-02+09:00 for a day.",
};

export class NdtRecordView {
  @ApiProperty() id!: string;
  @ApiProperty() hull!: string;
  @ApiProperty() locationId!: string;
  @ApiProperty() place!: string;
  @ApiProperty({ enum: ndtMethods }) method!: NdtMethod;
  @ApiProperty() reportNumber!: string;
  @ApiPropertyOptional() reportFile?: StoredFile;
  @ApiProperty(A_MOMENT) weldedAt!: string;
  @ApiProperty(A_MOMENT) testedAt!: string;
  @ApiProperty({ description: 'The least that the dates allow.' }) hoursAfterWelding!: number;
  @ApiProperty() operator!: string;
  @ApiProperty() operatorLevel!: number;
  @ApiProperty({ format: 'date' }) certificateExpiresOn!: string;
  @ApiProperty() start!: number;
  @ApiProperty() length!: number;
  @ApiProperty({ enum: operatorResults }) result!: NdtRecord['result'];
  @ApiProperty({ type: [IndicationView] }) indications!: IndicationView[];
  @ApiPropertyOptional({ enum: acceptanceLevels }) level?: AcceptanceLevel;
  @ApiProperty({ enum: ndtVerdicts, description: 'By the plan that governs now.' }) verdict!: NdtVerdict;
  @ApiProperty({ enum: ndtVerdicts }) verdictOnReceipt!: NdtVerdict;
  @ApiProperty({ type: [String], description: 'Why it is not accepted.' }) reasons!: string[];
  @ApiProperty({ description: 'Towards coverage.' }) counts!: boolean;
  @ApiProperty({ type: [ShortcomingView] }) shortcomings!: ShortcomingView[];
  @ApiProperty({ enum: ['yard', 'surveyor'] }) reportedAs!: NdtRecord['reportedAs'];
  @ApiProperty() reported!: Act;
  @ApiPropertyOptional() importedFrom?: StoredFile;
  @ApiPropertyOptional() witnessed?: WitnessingView;
  @ApiPropertyOptional() corrects?: NdtCorrectionView;
  @ApiPropertyOptional() correctedBy?: NdtCorrectionView;
  @ApiPropertyOptional() nonConformityId?: string;
  @ApiPropertyOptional() nonConformityNumber?: number;
}

function judgementOf(
  project: Project,
  plan: RecordedPlan | undefined,
  record: NdtRecord,
): Omit<NdtJudgement, 'level'> {
  const location = locationOf(plan, record);
  if (location) {
    const judgement = judgeNdtAt(project, location, record);
    return { ...judgement, counts: judgement.counts && !record.correctedBy };
  }
  const reason = 'No approved plan has this place now.';
  return {
    verdict: record.verdictOnReceipt === 'rejected' ? 'rejected' : 'not-judged',
    indications: record.indications.map((each) => ({
      ...each,
      verdict: 'not-judged',
      reason: `${each.kind}: not judged.`,
      unconfirmed: false,
    })),
    reasons: [],
    hoursAfterWelding: leastHoursBetween(record.weldedAt, record.testedAt),
    shortcomings: [{ code: 'place-not-in-plan', reason }],
    counts: false,
  };
}

export function ndtRecordView(project: Project, record: NdtRecord): NdtRecordView {
  const { recordId: id, correctedBy, ...rest } = record;
  const nonConformity = record.verdictOnReceipt === 'rejected' ? nonConformityOf(project, record) : undefined;
  return {
    id,
    ...rest,
    ...judgementOf(project, governingPlanOf(project), record),
    correctedBy: correctedBy && {
      recordId: correctedBy.recordId,
      reason: correctedBy.corrects?.reason ?? '',
    },
    nonConformityId: nonConformity?.id,
    nonConformityNumber: nonConformity?.number,
  };
}

/** The last received first. */
export function ndtRecordsInView(project: Project, query: NdtRecordsQuery): NdtRecord[] {
  const plan = governingPlanOf(project);
  const fits = <T>(wanted: T | undefined, actual: () => T) => wanted === undefined || wanted === actual();
  return [...project.monitoring.ndtRecords.values()]
    .filter(
      (record) =>
        (['hull', 'locationId', 'place', 'method'] as const).every((name) =>
          fits(query[name], () => record[name]),
        ) &&
        matches(query, record.reportNumber, record.operator, record.locationId, record.place) &&
        fits(query.witnessed, () => record.witnessed !== undefined) &&
        fits(query.verdict, () => judgementOf(project, plan, record).verdict) &&
        fits(query.counts, () => judgementOf(project, plan, record).counts),
    )
    .reverse();
}
