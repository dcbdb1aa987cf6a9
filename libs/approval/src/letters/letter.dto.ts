import { Text } from '@hullmark/http';
import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional, IntersectionType } from '@nestjs/swagger';
import { DecisionEnd } from '../decisions/decision';
import { versionOf } from '../decisions/evidence';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import type { Audience } from '../record/audience';
import { Act } from '../record/evolution';
import {
  currencyOf,
  type LetterStatus,
  letterStatuses,
  type Overtaking,
  overtakings,
  overtakingsOf,
} from './currency';
import { decisionsOf, type IssuedLetter } from './letter';
import { documentsOf } from './letter-deciders';
import { RenderedView, renderedView } from './rendered-file';

export class WithdrawLetterRequest {
  @Text({ max: 4000, multiline: true, description: 'Everyone in the project sees it.' }) reason!: string;
}

class LetterLine {
  @ApiProperty() revision!: RevisionLink;
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiPropertyOptional() justification?: string;
  @ApiProperty({ enum: overtakings, isArray: true }) overtakenBy!: Overtaking[];
}

export class LetterCurrency {
  @ApiProperty({ enum: letterStatuses }) status!: LetterStatus;
  @ApiProperty({ enum: overtakings, isArray: true }) overtakenBy!: Overtaking[];
}

export class LetterView extends IntersectionType(LetterCurrency, RenderedView) {
  @ApiProperty() id!: string;
  @ApiProperty() number!: string;
  @ApiProperty() issued!: Act;
  @ApiProperty() yardReference!: string;
  @ApiProperty() remarks!: string;
  @ApiProperty() recordHash!: string;
  @ApiProperty() verificationUrl!: string;
  @ApiProperty({ type: [LetterLine] }) documents!: LetterLine[];
  @ApiProperty({ type: [String], description: 'Letter numbers.' }) supersedes!: string[];
  @ApiProperty() annexedSheets!: number;
  @ApiPropertyOptional() ended?: DecisionEnd;
  @ApiPropertyOptional({ description: "For If-Match: the highest of its documents' versions." })
  version?: number;
}

/** `parked` has the events whose rendering kept failing. */
export function letterView(
  letter: IssuedLetter,
  audience: Audience,
  parked?: ReadonlySet<string | null>,
): LetterView {
  const { id, content, issued, recordHash, verification, ended } = letter;
  return {
    id,
    number: content.number,
    issued,
    ...currencyOf(letter),
    yardReference: content.yardReference,
    remarks: content.remarks,
    recordHash,
    verificationUrl: verification.url,
    documents: decisionsOf(letter).map((decision) => ({
      revision: revisionLink(decision.revision),
      outcome: decision.outcome,
      justification: decision.override?.justification,
      overtakenBy: ended ? [] : overtakingsOf([decision]),
    })),
    supersedes: content.supersedes.map(({ number }) => number),
    annexedSheets: content.annex.length,
    ended,
    ...renderedView(letter, parked),
    version: audience === 'society' ? versionOf(documentsOf(letter)) : undefined,
  };
}
