import { XLSX_MEDIA_TYPE } from '@hullmark/formats';
import { Answers, Creates, PageQuery, Sends } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Get, Post, Query, type StreamableFile } from '@nestjs/common';
import { downloadBytes } from '../../files/download-bytes';
import { ImportReader } from '../../files/import-reader';
import type { StoredFile } from '../../files/stored-file';
import { Uploads } from '../../files/uploads';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { occasionOf } from '../draft';
import { governingPlanOf } from '../plan/recorded-plan';
import { importNdt, planImport } from './ndt-import';
import {
  ImportNdtRequest,
  ndtImportPreview,
  NdtImportPreview,
  ndtImportView,
  NdtImportView,
} from './ndt-import.dto';
import { type NdtTable, readNdtTable } from './ndt-table';
import { NDT_SHEET, ndtTemplate } from './ndt-template';

@ProjectController('NDT')
export class NdtImportsController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
    private readonly reader: ImportReader,
  ) {}

  @Get('ndt-imports/template')
  @Allow('yard', 'surveyor')
  @Sends("A workbook to fill in, with the plan's places and the limits", XLSX_MEDIA_TYPE)
  async downloadNdtTemplate(@InProject() project: Project): Promise<StreamableFile> {
    const content = await ndtTemplate(governingPlanOf(project));
    return downloadBytes(content, `${project.details.reference} NDT.xlsx`, XLSX_MEDIA_TYPE);
  }

  @Post('ndt-imports/preview')
  @Allow('yard', 'surveyor')
  @Answers('Say what importing an uploaded table would do, row by row. Nothing is recorded', NdtImportPreview)
  async previewNdtImport(
    @Calling() call: Call,
    @InProject() project: Project,
    @Query() query: PageQuery,
    @Body() request: ImportNdtRequest,
  ): Promise<NdtImportPreview> {
    const { table } = await this.read(call, project, request);
    return ndtImportPreview(table, planImport(project, occasionOf(call), table), query);
  }

  @Post('ndt-imports')
  @Allow('yard', 'surveyor')
  @Creates('Import an uploaded CSV file or workbook: every row that is new, or none', NdtImportView)
  async importNdt(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() request: ImportNdtRequest,
  ): Promise<NdtImportView> {
    const { file, table } = await this.read(call, project, request);
    const { events } = await this.projects.command(project, call, (now) =>
      importNdt(now, occasionOf(call), file, table),
    );
    return ndtImportView(events);
  }

  private async read(
    { actor }: Call,
    { details }: Project,
    { file: reference, reports = [], timeZone, dateOrder, ...stated }: ImportNdtRequest,
  ): Promise<{ file: StoredFile; table: NdtTable }> {
    const uploaded = await this.uploads.resolver({ projectId: details.id, personId: actor.id }, [
      reference,
      ...reports,
    ]);
    const file = uploaded(reference);
    const lines = await this.reader.table(actor.id, file, stated, NDT_SHEET);
    return {
      file,
      table: readNdtTable(file.name, lines, { timeZone, dateOrder, reports: reports.map(uploaded) }),
    };
  }
}
