import { causedBy, type RecordedEvent } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Printer, renderReport, renderStatement, SigningKeys, signLetter } from '@hullmark/letters';
import { Injectable } from '@nestjs/common';
import { REPORTING_ACTOR, storeRendered } from '../../letters/rendered-file';
import { storedReader } from '../../letters/stored-reader';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { Projects } from '../../record/projects.service';
import { recordStatementRendering } from '../statements/statement-deciders';
import { composeReport } from './compose-report';
import { recordReportRendering } from './report';

/** One PDF for each statement and each report. */
@Injectable()
export class MonitoringRendering {
  constructor(
    private readonly projects: Projects,
    private readonly files: FileStore,
    private readonly printer: Printer,
    private readonly keys: SigningKeys,
  ) {}

  async renderStatement(event: RecordedEvent): Promise<void> {
    const { statementId } = event.data as { statementId: string };
    const statementIn = ({ monitoring }: Project) => find(monitoring.statements, statementId, 'statement');
    const { content, issued, recordHash, verification, file } = statementIn(
      await this.projects.load(event.stream),
    );
    if (file) return;
    const statement = { ...content, issuedAt: issued.at, recordHash, verificationUrl: verification.url };
    const pdf = await renderStatement(this.printer, statement, storedReader(this.files));
    const signed = await signLetter(this.keys, pdf, content, 'Statement');
    const rendered = await storeRendered(this.files, signed, content.number);
    await this.projects.execute(event.stream, causedBy(event, REPORTING_ACTOR), (project) =>
      recordStatementRendering(statementIn(project), rendered),
    );
  }

  async renderReport(event: RecordedEvent): Promise<void> {
    const { reportId } = event.data as { reportId: string };
    const reportIn = ({ monitoring }: Project) => find(monitoring.reports, reportId, 'report');
    const report = reportIn(await this.projects.load(event.stream));
    if (report.file) return;
    const then = await this.projects.loadWhile(event.stream, ({ version }) => version <= event.version);
    const pdf = await renderReport(this.printer, composeReport(then, report), storedReader(this.files));
    const rendered = await storeRendered(this.files, pdf, report.number);
    await this.projects.execute(event.stream, causedBy(event, REPORTING_ACTOR), (project) =>
      recordReportRendering(reportIn(project), rendered),
    );
  }
}
