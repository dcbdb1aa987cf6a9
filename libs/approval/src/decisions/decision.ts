import { type Outcome, outcomes } from '@hullmark/letters';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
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

export class Decision {
  @ApiProperty({ enum: outcomes }) outcome!: Outcome;
  @ApiProperty() letterId!: string;
  @ApiProperty() letterNumber!: string;
  @ApiProperty({ type: [String], description: 'The runs that it rested on.' }) calculationIds!: string[];
  @ApiPropertyOptional() override?: Override;
  @ApiProperty() decided!: Act;
}

export type DecisionEvent =
  | { type: 'OutcomeRecommended'; data: { revisionId: string; outcome: Outcome; note: string } }
  | { type: 'DecisionMade'; data: Omit<Decision, 'decided'> & { revisionId: string } };

export const decisionEvolution: Evolution<DecisionEvent> = {
  OutcomeRecommended(project, { revisionId, outcome, note }, event) {
    const revision = find(project.revisions, revisionId, 'revision');
    revision.recommendation = { outcome, note, recommended: actOf(event) };
    revision.document.changedAt = event.version;
  },

  DecisionMade(project, { revisionId, ...decision }, event) {
    const revision = find(project.revisions, revisionId, 'revision');
    revision.decisions.push({ ...decision, decided: actOf(event) });
    revision.recommendation = undefined;
    revision.document.changedAt = event.version;
  },
};
