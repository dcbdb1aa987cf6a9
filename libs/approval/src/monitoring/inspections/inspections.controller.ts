import { randomUUID } from 'node:crypto';
import { Answers, Creates, Lists, matches, type Page, pageOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { attachedFiles } from '../../files/attached-files';
import { Uploads } from '../../files/uploads';
import { workingRoles } from '../../record/audience';
import { find } from '../../record/evolution';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { occasionOf } from '../draft';
import { timeObserved } from './inspection';
import { cancelRequest, confirmInspection, requestInspections } from './inspection-deciders';
import {
  ConfirmInspectionRequest,
  entryStatusOf,
  entryVerdictOf,
  InspectionRequestsQuery,
  inspectionRequestView,
  InspectionRequestView,
  InspectionsQuery,
  inspectionView,
  InspectionView,
  isAt,
  RecordedInspections,
  RecordInspectionsRequest,
  RequestedInspections,
  RequestInspectionsRequest,
} from './inspection.dto';
import { type Entry, recordInspections } from './record-inspections';

const view = (project: Project, id: string): InspectionView =>
  inspectionView(project, find(project.monitoring.inspections, id, 'inspection'));

@ProjectController('Monitoring')
export class InspectionsController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
  ) {}

  @Get('inspection-requests')
  @Allow(...workingRoles)
  @Lists('List requests for inspection, the open ones first and by date', InspectionRequestView)
  listInspectionRequests(
    @InProject() project: Project,
    @Query() query: InspectionRequestsQuery,
  ): Page<InspectionRequestView> {
    const requests = [...project.monitoring.requests.values()]
      .map(inspectionRequestView)
      .filter(
        (request) => isAt(query, request) && matches(query, request.locationId, request.place, request.note),
      )
      .filter(({ stage, status }) => (query.stage ?? stage) === stage && (query.status ?? status) === status)
      .sort((a, b) => b.status.localeCompare(a.status) || a.readyOn.localeCompare(b.readyOn));
    return pageOf(requests, query, (request) => request);
  }

  @Post('inspection-requests')
  @Allow('yard')
  @Creates('Ask for places to be inspected. Asking again for a place moves its date', RequestedInspections)
  async requestInspections(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() request: RequestInspectionsRequest,
  ): Promise<RequestedInspections> {
    const { project, events } = await this.projects.command(before, call, (now) =>
      requestInspections(now, request, randomUUID),
    );
    const requests = events.flatMap(({ type, data }) =>
      type === 'InspectionRequested' ? (project.monitoring.requests.get(data.requestId) ?? []) : [],
    );
    return { items: requests.map(inspectionRequestView) };
  }

  @Post('inspection-requests/:requestId/cancel')
  @Allow('yard', 'surveyor')
  @Answers('Cancel a request that is still open', InspectionRequestView)
  async cancelInspectionRequest(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('requestId') id: string,
  ): Promise<InspectionRequestView> {
    const { project } = await this.projects.command(before, call, (now) => cancelRequest(now, id));
    return inspectionRequestView(find(project.monitoring.requests, id, 'inspection request'));
  }

  @Get('inspections')
  @Allow(...workingRoles)
  @Lists('List entries, the latest observed first', InspectionView)
  listInspections(@InProject() project: Project, @Query() query: InspectionsQuery): Page<InspectionView> {
    const inspections = [...project.monitoring.inspections.values()].filter(
      (entry) =>
        isAt(query, entry) &&
        (!query.stage || query.stage === entry.stage) &&
        (!query.status || query.status === entryStatusOf(entry)) &&
        (!query.verdict || query.verdict === entryVerdictOf(entry)) &&
        matches(query, entry.locationId, entry.place, entry.note),
    );
    inspections.reverse().sort((a, b) => timeObserved(b) - timeObserved(a));
    return pageOf(inspections, query, (entry) => inspectionView(project, entry));
  }

  @Get('inspections/:inspectionId')
  @Allow(...workingRoles)
  @Answers('Show an entry', InspectionView)
  getInspection(@InProject() project: Project, @Param('inspectionId') id: string): InspectionView {
    return view(project, id);
  }

  @Post('inspections')
  @Allow('surveyor')
  @Creates('Record entries, all or none. One that is on record already adds nothing', RecordedInspections)
  async recordInspections(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() request: RecordInspectionsRequest,
  ): Promise<RecordedInspections> {
    const entries: Entry[] = [];
    for (const entry of request.entries) {
      // A colleague may have taken the photos of an entry that is corrected.
      const kept = [entry.id, entry.corrects?.inspectionId ?? ''].flatMap(
        (id) => before.monitoring.inspections.get(id)?.photos ?? [],
      );
      const photos = await attachedFiles(this.uploads, call, before, entry.photos, kept);
      entries.push(Object.assign(entry, { photos }));
    }
    const { project } = await this.projects.command(before, call, (now) =>
      recordInspections(now, entries, occasionOf(call)),
    );
    return { items: entries.map(({ id }) => view(project, id)) };
  }

  @Post('inspections/:inspectionId/confirmation')
  @Allow('surveyor')
  @Answers('Confirm a flagged entry, so that its passes count', InspectionView)
  async confirmInspection(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('inspectionId') id: string,
    @Body() { note = '' }: ConfirmInspectionRequest,
  ): Promise<InspectionView> {
    const { project } = await this.projects.command(before, call, (now) =>
      confirmInspection(now, id, note, occasionOf(call)),
    );
    return view(project, id);
  }
}
