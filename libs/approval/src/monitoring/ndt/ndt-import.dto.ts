import { type DateOrder, dateOrders } from '@hullmark/formats';
import { Choice, Nested, pageOf, type PageQuery, Text } from '@hullmark/http';
import { type NdtJudgement, type NdtVerdict, ndtVerdicts } from '@hullmark/survey';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FileReference } from '../../files/stored-file';
import type { ProjectEvent } from '../../record/events';
import { ndtRowOutcomes, type PlannedImport, type PlannedRow } from './ndt-import';
import { TimeZone } from './ndt-record.dto';
import type { NdtTable } from './ndt-table';

const MOST_REPORT_FILES = 2000;

export class ImportNdtRequest {
  @Nested(FileReference) file!: FileReference;
  @TimeZone() timeZone!: string;
  @Choice(dateOrders, {
    optional: true,
    description: 'Needed where a date such as 03/04/2026 can be read two ways.',
  })
  dateOrder?: DateOrder;

  @Nested(FileReference, {
    optional: true,
    list: { max: MOST_REPORT_FILES },
    description: 'Matched to the rows by name.',
  })
  reports?: FileReference[];

  @Text({
    max: 100,
    optional: true,
    description: 'The worksheet, where there are several and none is named NDT.',
  })
  sheet?: string;
  @Text({ max: 40, optional: true, description: 'Of a text file that is not in Unicode.' }) encoding?: string;
  @Choice(['.', ','], { optional: true, description: 'The decimal mark.' }) decimal?: '.' | ',';
}

export class NdtImportView {
  @ApiProperty({ description: 'Records.' }) added!: number;
  @ApiProperty({ description: 'New non-conformities.' }) raised!: number;
  @ApiProperty({ description: 'Rejections that join a non-conformity which is already open.' })
  recurred!: number;
  @ApiProperty({ description: 'Non-conformities whose repair is shown to be sound.' }) closed!: number;
}

class NdtRowFaultView {
  @ApiPropertyOptional() column?: string;
  @ApiProperty() code!: string;
  @ApiProperty() message!: string;
}

class NdtRowView {
  @ApiProperty({ description: 'As the file numbers it.' }) row!: number;
  @ApiProperty({ enum: ndtRowOutcomes }) outcome!: PlannedRow['outcome'];
  @ApiPropertyOptional({ description: 'Hull, location and place.' }) weld?: string;
  @ApiPropertyOptional({ description: 'Method, report and stretch.' }) test?: string;
  @ApiPropertyOptional() weldedAt?: string;
  @ApiPropertyOptional() testedAt?: string;
  @ApiPropertyOptional() reportFile?: string;
  @ApiPropertyOptional({ enum: ndtVerdicts }) verdict?: NdtVerdict;
  @ApiPropertyOptional({ description: 'Towards coverage.' }) counts?: boolean;
  @ApiProperty({ type: [String], description: 'Why it is not accepted, or does not count.' })
  reasons!: string[];
  @ApiPropertyOptional({ enum: ['raises', 'recurs', 'closes'] }) nonConformity?:
    'raises' | 'recurs' | 'closes';
  @ApiProperty({ type: [NdtRowFaultView] }) faults!: NdtRowFaultView[];
}

class DateQuestionView {
  @ApiProperty() row!: number;
  @ApiProperty() column!: string;
  @ApiProperty() written!: string;
  @ApiPropertyOptional({ format: 'date' }) dayFirst?: string;
  @ApiPropertyOptional({ format: 'date' }) monthFirst?: string;
}

export class NdtImportPreview extends NdtImportView {
  @ApiProperty({ description: 'No row has a fault, and no question is open.' }) importable!: boolean;
  @ApiProperty({ description: 'Rows.' }) total!: number;
  @ApiProperty({ description: 'Rows.' }) faulty!: number;
  @ApiProperty({ description: 'Rows.' }) alreadyRecorded!: number;
  @ApiProperty({ description: 'New records that will not count towards coverage.' }) notCounted!: number;
  @ApiPropertyOptional({ description: 'Answered by `dateOrder`.' }) dateQuestion?: DateQuestionView;
  @ApiProperty({ type: [String] }) notes!: string[];
  @ApiProperty({ type: [NdtRowView], description: 'A page of the rows. Those that need a look come first.' })
  items!: NdtRowView[];
  @ApiProperty({ type: String, nullable: true }) next!: string | null;
}

export function ndtImportView(events: readonly ProjectEvent[]): NdtImportView {
  const count = (type: ProjectEvent['type']) => events.filter((event) => event.type === type).length;
  return {
    added: events.reduce(
      (sum, event) => sum + (event.type === 'NdtRecorded' ? event.data.records.length : 0),
      0,
    ),
    raised: count('NonConformityRaised'),
    recurred: count('NonConformityRecurred'),
    closed: count('NonConformityClosed'),
  };
}

const reasonsOf = ({ reasons, shortcomings, indications }: NdtJudgement): string[] => [
  ...reasons,
  ...shortcomings.map(({ reason }) => reason),
  ...(indications.some(({ unconfirmed }) => unconfirmed) ? ['A limit used is an unconfirmed default.'] : []),
];

function concernOf({ outcome, judgement }: PlannedRow): number {
  if (!judgement) return outcome === 'already-recorded' ? -1 : outcome === 'faulty' ? 5 : 4;
  return judgement.verdict === 'accepted'
    ? Number(!judgement.counts)
    : 1 + ndtVerdicts.indexOf(judgement.verdict);
}

export function ndtImportPreview(
  { dateQuestion, notes }: NdtTable,
  { rows, entries, consequences }: PlannedImport,
  query: PageQuery,
): NdtImportPreview {
  const effects = new Map<string | undefined, NdtRowView['nonConformity']>();
  for (const { type, data } of consequences) {
    if (type === 'NonConformityClosed') effects.set(data.entryId, 'closes');
    else if ('cause' in data && data.cause.kind === 'ndt')
      effects.set(data.cause.recordId, type === 'NonConformityRaised' ? 'raises' : 'recurs');
  }
  const view = ({ row, outcome, report, judgement, recordId, faults }: PlannedRow): NdtRowView => ({
    row,
    outcome,
    ...(report && {
      weld: `${report.hull}, ${report.locationId}, ${report.place}`,
      test: `${report.method} ${report.reportNumber}, ${report.length} mm from ${report.start} mm`,
      weldedAt: report.weldedAt,
      testedAt: report.testedAt,
      reportFile: report.reportFile?.name,
    }),
    verdict: judgement?.verdict,
    counts: judgement?.counts,
    reasons: judgement ? reasonsOf(judgement) : [],
    nonConformity: outcome === 'new' ? effects.get(recordId) : undefined,
    faults,
  });
  const rowsThat = (wanted: PlannedRow['outcome']) => rows.filter(({ outcome }) => outcome === wanted);
  const faulty = rowsThat('faulty').length;
  return {
    ...ndtImportView(consequences),
    ...pageOf(
      rows.toSorted((a, b) => concernOf(b) - concernOf(a)),
      query,
      view,
    ),
    added: entries.length,
    importable: faulty === 0 && !dateQuestion,
    total: rows.length,
    faulty,
    alreadyRecorded: rowsThat('already-recorded').length,
    notCounted: rowsThat('new').filter(({ judgement }) => !judgement?.counts).length,
    dateQuestion,
    notes,
  };
}
