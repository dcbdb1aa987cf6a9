import { Choice, Flag, Instant, SearchQuery } from '@hullmark/http';
import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { calculationView, CalculationView } from '../calculations/calculation.dto';
import { isUnresolved, seesComment } from '../comments/comment';
import { Recommendation } from '../decisions/decision';
import { decisionView, DecisionView } from '../decisions/decision-view';
import { analysesBehind, versionOf } from '../decisions/evidence';
import { standingDecisionOf } from '../decisions/standing';
import { StoredFile } from '../files/stored-file';
import { Assignee } from '../inbox/assignment';
import type { Audience } from '../record/audience';
import { Act } from '../record/evolution';
import type { Settings } from '../settings/settings';
import { stampedCopyOf } from '../stamps/stamped-copy';
import { type DocumentKind, documentKinds, isSuperseded, type Revision, seesRevision } from './document';
import { type HandlingState, handlingStateOf, handlingStates } from './handling-state';
import { revisionLink, RevisionLink } from './revision-link';

export class DocumentsQuery extends SearchQuery {
  @Choice(documentKinds, { optional: true }) kind?: DocumentKind;
  @Choice(handlingStates, { optional: true }) state?: HandlingState;
  @Choice(outcomes, { optional: true }) outcome?: Outcome;
  @Flag({ optional: true, description: 'Whether its sheet or its decision is stale.' }) stale?: boolean;
  @Instant({
    optional: true,
    description: 'The register as it stood then. A date means the end of that day in UTC.',
  })
  asOf?: string;
}

export class RevisionView {
  @ApiProperty() id!: string;
  @ApiProperty() label!: string;
  @ApiProperty() title!: string;
  @ApiProperty() changeSummary!: string;
  @ApiProperty() superseded!: boolean;
  @ApiProperty() submitted!: Act;
  @ApiProperty() transmittalReference!: string;
  @ApiProperty() file!: StoredFile;
  @ApiProperty({ type: [StoredFile] }) attachments!: StoredFile[];
  @ApiPropertyOptional() check?: string;
  @ApiProperty({ type: [RevisionLink] }) models!: RevisionLink[];
  @ApiPropertyOptional({ description: 'The latest run of its check.' }) calculation?: CalculationView;
  @ApiPropertyOptional({ description: "The society's own." }) recommendation?: Recommendation;
  @ApiPropertyOptional({ description: 'The one that stands.' }) decision?: DecisionView;
  @ApiPropertyOptional({
    description: 'Of a drawing or report, for the decision that stands, once it is made.',
  })
  stampedCopy?: StoredFile;
  @ApiProperty({ type: [DecisionView], description: 'Those that no longer stand, newest first.' })
  earlierDecisions!: DecisionView[];
}

export class DocumentView {
  @ApiProperty() id!: string;
  @ApiProperty() number!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ enum: documentKinds }) kind!: DocumentKind;
  @ApiProperty({ enum: handlingStates }) state!: HandlingState;
  @ApiProperty() openComments!: number;
  @ApiPropertyOptional({ description: "The society's own." }) assignee?: Assignee;
  @ApiProperty({ description: 'The latest.' }) revision!: RevisionView;

  @ApiPropertyOptional({
    description: 'For If-Match. Changes with the document, its comments and the sheets that it rests on.',
  })
  version?: number;
}

export class DocumentDetailView extends DocumentView {
  @ApiProperty({ type: [RevisionView], description: 'Newest first.' }) revisions!: RevisionView[];
  @ApiProperty({
    type: [CalculationView],
    description: 'Of the analyses that model it, and those that it or they link to.',
  })
  evidence!: CalculationView[];
}

export interface Reader {
  audience: Audience;
  settings: Settings;
}

function revisionView(revision: Revision, reader: Reader): RevisionView {
  const { id, label, title, changeSummary, file, attachments, check, transmittal } = revision;
  const calculation = revision.calculations.at(-1);
  const decision = standingDecisionOf(revision);
  return {
    id,
    label,
    title,
    changeSummary,
    superseded: isSuperseded(revision),
    submitted: transmittal.submitted,
    transmittalReference: transmittal.reference,
    file,
    attachments,
    check,
    models: revision.models.filter((model) => seesRevision(reader.audience, model)).map(revisionLink),
    calculation: calculation && calculationView(calculation, reader.settings, reader.audience),
    recommendation: reader.audience === 'society' ? revision.recommendation : undefined,
    decision: decision && decisionView(decision),
    stampedCopy: stampedCopyOf(revision, decision),
    earlierDecisions: revision.decisions
      .filter((each) => each !== decision)
      .map(decisionView)
      .reverse(),
  };
}

/** `latest` is the latest revision that the reader sees. */
export function documentView(latest: Revision, reader: Reader): DocumentView {
  const { id, number, kind, comments } = latest.document;
  return {
    id,
    number,
    title: latest.title,
    kind,
    state: handlingStateOf(latest, reader.audience),
    openComments: comments.filter((comment) => seesComment(reader.audience, comment) && isUnresolved(comment))
      .length,
    assignee: reader.audience === 'society' ? latest.document.assignee : undefined,
    revision: revisionView(latest, reader),
    version: reader.audience === 'society' ? versionOf([latest.document]) : undefined,
  };
}

export function documentDetailView(latest: Revision, reader: Reader): DocumentDetailView {
  const seen = (revision: Revision): boolean => seesRevision(reader.audience, revision);
  return {
    ...documentView(latest, reader),
    revisions: latest.document.revisions
      .filter(seen)
      .map((revision) => revisionView(revision, reader))
      .reverse(),
    evidence: analysesBehind(latest)
      .filter((analysis) => analysis !== latest && seen(analysis))
      .flatMap(({ calculations }) => calculations.slice(-1))
      .map((calculation) => calculationView(calculation, reader.settings, reader.audience)),
  };
}
