import type { Telling } from '../../timeline/timeline-entry';

export const statementTelling: Telling = {
  MonitoringReportRequested: [
    'monitoring',
    ({ number, hull }) => `Asked for report ${number} of hull ${hull}`,
  ],
  MonitoringReportRendered: ['monitoring', ({ number }) => `Made the PDF of report ${number}`],
  StatementIssued: [
    'monitoring',
    ({ statementNumber, hull }) => `Issued the CM notation statement ${statementNumber} of hull ${hull}`,
  ],
  StatementRendered: ['monitoring', ({ statementNumber }) => `Made the PDF of statement ${statementNumber}`],
  StatementSuperseded: [
    'monitoring',
    ({ statementNumber, byStatementNumber }) =>
      `Superseded statement ${statementNumber} by ${byStatementNumber}`,
  ],
  StatementWithdrawn: [
    'monitoring',
    ({ statementNumber, reason }) => `Withdrew statement ${statementNumber}: ${reason}`,
  ],
};
