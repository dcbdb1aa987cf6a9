import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Creates, Lists, type Page, pageOf, Sends } from '@hullmark/http';
import { Allow, type Call, Calling, DirectoryService } from '@hullmark/identity';
import { ParkedMessages } from '@hullmark/messaging';
import { Get, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { downloadRendered, parkedRenderings, RenderedView, renderedView } from '../../letters/rendered-file';
import { workingRoles } from '../../record/audience';
import { Act, find } from '../../record/evolution';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { letterheadOf } from '../../settings/settings';
import { SettingsService } from '../../settings/settings.service';
import { OfHullQuery } from '../board/place.dto';
import { type RequestedReport, requestReport } from './report';

class MonitoringReportView extends RenderedView {
  @ApiProperty() id!: string;
  @ApiProperty() number!: string;
  @ApiProperty() hull!: string;
  @ApiProperty() requested!: Act;
  @ApiProperty() recordHash!: string;
}

function reportView(report: RequestedReport, parked?: ReadonlySet<string | null>): MonitoringReportView {
  const { reportId: id, number, hull, requested, recordHash } = report;
  return { id, number, hull, requested, recordHash, ...renderedView(report, parked) };
}

@ProjectController('Monitoring reports')
export class ReportsController {
  constructor(
    private readonly projects: Projects,
    private readonly settings: SettingsService,
    private readonly directory: DirectoryService,
    private readonly files: FileStore,
    private readonly parked: ParkedMessages,
  ) {}

  @Post('hulls/:hull/monitoring-reports')
  @Allow(...workingRoles)
  @Creates("Ask for a report of a hull's construction monitoring, as it now stands", MonitoringReportView)
  async requestMonitoringReport(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('hull') hull: string,
  ): Promise<MonitoringReportView> {
    const [settings, directory] = await Promise.all([this.settings.load(), this.directory.load()]);
    const { hotSpotThresholds } = settings;
    const request = {
      reportId: randomUUID(),
      hull,
      letterhead: letterheadOf(settings, directory),
      hotSpotThresholds,
    };
    const { project, events } = await this.projects.command(before, call, (now) =>
      requestReport(now, request),
    );
    const { reportId } = eventOf(events, 'MonitoringReportRequested').data;
    return reportView(find(project.monitoring.reports, reportId, 'report'));
  }

  @Get('monitoring-reports')
  @Allow(...workingRoles)
  @Lists('List construction monitoring reports, newest first', MonitoringReportView)
  async listMonitoringReports(
    @InProject() project: Project,
    @Query() query: OfHullQuery,
  ): Promise<Page<MonitoringReportView>> {
    const found = [...project.monitoring.reports.values()].filter(
      ({ hull }) => !query.hull || hull === query.hull,
    );
    const parked = await parkedRenderings(this.parked, found);
    return pageOf(found.reverse(), query, (report) => reportView(report, parked));
  }

  @Get('monitoring-reports/:reportId/pdf')
  @Allow(...workingRoles)
  @Sends("Fetch a construction monitoring report's PDF", 'application/pdf')
  getMonitoringReportPdf(
    @InProject() project: Project,
    @Param('reportId') id: string,
  ): Promise<StreamableFile> {
    const report = find(project.monitoring.reports, id, 'report');
    return downloadRendered(this.files, this.parked, report, 'Report', report.number);
  }
}
