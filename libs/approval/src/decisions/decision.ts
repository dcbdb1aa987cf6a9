import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { Calculation } from '../calculations/calculation';
import type { Revision } from '../documents/document';
import { Act, actOf, type Evolution, find } from '../record/evolution';

export class Recommendation {
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiProperty() note!: string;
  @ApiProperty() recommended!: Act;
}

/** Where a decision stands over sheets that do not support it. */
export class Override {
  @ApiProperty({ type: [String] }) grounds!: string[];
  @ApiProperty() justification!: string;
}

export class DecisionEnd {
  @ApiProperty({ enum: ['superseded', 'withdrawn'] }) how!: 'superseded' | 'withdrawn';
  @ApiProperty() act!: Act;
  @ApiPropertyOptional({ description: 'Why its letter was withdrawn.' }) reason?: string;
  @ApiPropertyOptional({ description: 'The letter that supersedes its own.' }) byLetterId?: string;
  @ApiPropertyOptional() byLetterNumber?: string;
}

/** The outcomes on which a yard may build. */
export const isFavourable = (outcome: Outcome): boolean =>
  outcome !== 'not-approved' && outcome !== 'for-information';

export class DecisionFacts {
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiProperty() letterId!: string;
  @ApiProperty() letterNumber!: string;
  @ApiProperty({ type: [String], description: 'The runs that it rested on.' }) calculationIds!: string[];
  @ApiPropertyOptional() override?: Override;
  @ApiProperty() decided!: Act;
  @ApiPropertyOptional({ description: 'Where its letter no longer stands.' }) ended?: DecisionEnd;
}

export interface Decision extends DecisionFacts {
  revision: Revision;
  calculations: Calculation[];
  /** The project's version when it was made. */
  version: number;
}

export type DecisionEvent =
  | { type: 'OutcomeRecommended'; data: { revisionId: string; outcome: Outcome; note: string } }
  | { type: 'DecisionMade'; data: Omit<DecisionFacts, 'decided' | 'ended'> & { revisionId: string } };

export const decisionEvolution: Evolution<DecisionEvent> = {
  OutcomeRecommended(project, { revisionId, outcome, note }, event) {
    const revision = find(project.revisions, revisionId, 'revision');
    revision.recommendation = { outcome, note, recommended: actOf(event) };
    revision.document.changedAt = event.version;
  },

  DecisionMade(project, { revisionId, ...decision }, event) {
    const revision = find(project.revisions, revisionId, 'revision');
    const calculations = decision.calculationIds.map((id) => find(project.calculations, id, 'calculation'));
    revision.decisions.push({
      ...decision,
      decided: actOf(event),
      revision,
      calculations,
      version: event.version,
    });
    revision.recommendation = undefined;
    revision.document.changedAt = event.version;
  },
};
