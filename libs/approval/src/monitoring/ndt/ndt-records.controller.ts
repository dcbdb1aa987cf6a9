import { eventOf } from '@hullmark/event-store';
import { readDate } from '@hullmark/formats';
import { Answers, Creates, Lists, type Page, pageOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { invalid } from '@hullmark/refusal';
import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { attachedFiles } from '../../files/attached-files';
import type { StoredFile } from '../../files/stored-file';
import { Uploads } from '../../files/uploads';
import { workingRoles } from '../../record/audience';
import { find } from '../../record/evolution';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { occasionOf } from '../draft';
import { recordNdt, witnessNdt } from './ndt-deciders';
import type { NdtEntry, NdtReport } from './ndt-record';
import {
  CorrectNdtRequest,
  ndtRecordsInView,
  NdtRecordsQuery,
  ndtRecordView,
  NdtRecordView,
  RecordNdtRequest,
  WitnessNdtRequest,
} from './ndt-record.dto';
import { kindNamed } from './ndt-report';
import { YardClock } from './yard-clock';

const view = (project: Project, id: string): NdtRecordView =>
  ndtRecordView(project, find(project.monitoring.ndtRecords, id, 'ndt record'));

function reportOf({ timeZone, ...request }: RecordNdtRequest, reportFile?: StoredFile): NdtReport {
  const clock = new YardClock(timeZone);
  const momentOf = (path: 'weldedAt' | 'testedAt', lean: 'earliest' | 'latest') => {
    const reading = readDate(request[path]);
    if ('date' in reading) return clock.momentOf(reading.date, lean);
    const message = `${path} is "${request[path]}"; expected a day and time that exist.`;
    throw invalid('ndt-record-refused', message, [{ path, message }]);
  };
  return {
    ...request,
    reportFile,
    weldedAt: momentOf('weldedAt', 'latest'),
    testedAt: momentOf('testedAt', 'earliest'),
    indications: request.indications.map((each) => ({ ...each, kind: kindNamed(each.kind) })),
  };
}

@ProjectController('NDT')
export class NdtRecordsController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
  ) {}

  @Get('ndt-records')
  @Allow(...workingRoles)
  @Lists('List NDT records as the governing plan judges them, the last received first', NdtRecordView)
  listNdtRecords(@InProject() project: Project, @Query() query: NdtRecordsQuery): Page<NdtRecordView> {
    return pageOf(ndtRecordsInView(project, query), query, (record) => ndtRecordView(project, record));
  }

  @Get('ndt-records/:recordId')
  @Allow(...workingRoles)
  @Answers('Show an NDT record', NdtRecordView)
  getNdtRecord(@InProject() project: Project, @Param('recordId') id: string): NdtRecordView {
    return view(project, id);
  }

  @Post('ndt-records')
  @Allow('yard', 'surveyor')
  @Creates('Report a test. A rejection raises a non-conformity', NdtRecordView)
  recordNdt(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() request: RecordNdtRequest,
  ): Promise<NdtRecordView> {
    return this.record(call, project, request);
  }

  @Post('ndt-records/:recordId/correction')
  @Allow('yard', 'surveyor')
  @Creates('Put a new record in the place of a wrong one. Both stay visible', NdtRecordView)
  correctNdt(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('recordId') recordId: string,
    @Body() { reason, ...request }: CorrectNdtRequest,
  ): Promise<NdtRecordView> {
    return this.record(call, project, request, { recordId, reason });
  }

  @Post('ndt-records/:recordId/witnessing')
  @Allow('surveyor')
  @Answers('Say that you witnessed the test', NdtRecordView)
  async witnessNdt(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('recordId') id: string,
    @Body() { note }: WitnessNdtRequest,
  ): Promise<NdtRecordView> {
    const { project } = await this.projects.command(before, call, (now) =>
      witnessNdt(now, call.actor, id, note),
    );
    return view(project, id);
  }

  private async record(
    call: Call,
    before: Project,
    request: RecordNdtRequest,
    corrects?: NdtEntry['corrects'],
  ): Promise<NdtRecordView> {
    const kept = before.monitoring.ndtRecords.get(corrects?.recordId ?? '')?.reportFile;
    const [file] = await attachedFiles(
      this.uploads,
      call,
      before,
      request.reportFile && [request.reportFile],
      kept && [kept],
    );
    const { project, events } = await this.projects.command(before, call, (now) =>
      recordNdt(now, occasionOf(call), reportOf(request, file), corrects),
    );
    return view(project, eventOf(events, 'NdtRecorded').data.records[0]?.recordId ?? '');
  }
}
