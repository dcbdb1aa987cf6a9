import type { StatementContent } from '@hullmark/letters';
import type { DecisionEnd } from '../../decisions/decision';
import { type StoredFile, useFiles } from '../../files/stored-file';
import type { IssuedLetter, Verification } from '../../letters/letter';
import { actOf, type Evolution, find } from '../../record/evolution';

export interface IssuedStatement extends Pick<
  IssuedLetter,
  'id' | 'issued' | 'eventId' | 'recordHash' | 'verification' | 'file'
> {
  content: StatementContent;
  /** The run that read the plan which it rests on. */
  planCalculationId: string;
  ended?: Pick<DecisionEnd, 'how' | 'act' | 'reason'>;
}

interface Named {
  statementId: string;
  statementNumber: string;
  hull: string;
}

export type StatementEvent =
  | {
      type: 'StatementIssued';
      data: Named & { planCalculationId: string; content: StatementContent; verification: Verification };
    }
  | { type: 'StatementRendered'; data: Named & { file: StoredFile } }
  | { type: 'StatementSuperseded'; data: Named & { byStatementNumber: string } }
  | { type: 'StatementWithdrawn'; data: Named & { reason: string } };

export const statementEvolution: Evolution<StatementEvent> = {
  StatementIssued({ monitoring }, { statementId: id, planCalculationId, content, verification }, event) {
    monitoring.statements.set(id, {
      id,
      content,
      planCalculationId,
      verification,
      issued: actOf(event),
      eventId: event.id,
      recordHash: event.hash,
    });
  },

  StatementRendered(project, { statementId, file }) {
    find(project.monitoring.statements, statementId, 'statement').file = file;
    useFiles(project, [file], () => true);
  },

  StatementSuperseded({ monitoring }, { statementId }, event) {
    find(monitoring.statements, statementId, 'statement').ended = { how: 'superseded', act: actOf(event) };
  },

  StatementWithdrawn({ monitoring }, { statementId, reason }, event) {
    find(monitoring.statements, statementId, 'statement').ended = {
      how: 'withdrawn',
      act: actOf(event),
      reason,
    };
  },
};
