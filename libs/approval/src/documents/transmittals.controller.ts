import { randomUUID } from 'node:crypto';
import { CalculationFailed, Calculator } from '@hullmark/calculator';
import { eventOf } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Creates, Lists, matches, type Page, pageOf, SearchQuery } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { invalid, Refusal } from '@hullmark/refusal';
import { Body, Get, Post, Query } from '@nestjs/common';
import { calculationJob } from '../calculations/calculation-job';
import { Uploads } from '../files/uploads';
import { workingRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { type SubmittedDocument, submitTransmittal } from './submit-transmittal';
import { SubmitTransmittalRequest, transmittalView, TransmittalView } from './transmittal.dto';

@ProjectController('Documents')
export class TransmittalsController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
    private readonly files: FileStore,
    private readonly calculator: Calculator,
  ) {}

  @Get('transmittals')
  @Allow(...workingRoles)
  @Lists('List transmittals, newest first', TransmittalView)
  listTransmittals(@InProject() project: Project, @Query() query: SearchQuery): Page<TransmittalView> {
    const found = [...project.transmittals.values()].filter(({ reference, note, revisions }) =>
      matches(query, reference, note, ...revisions.map(({ document }) => document.number)),
    );
    return pageOf(found.reverse(), query, transmittalView);
  }

  @Post('transmittals')
  @Allow('yard')
  @Creates('Submit revisions of documents, all or none', TransmittalView)
  async submitTransmittal(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() { reference, note = '', documents: entries }: SubmitTransmittalRequest,
  ): Promise<TransmittalView> {
    const references = entries.flatMap(({ file, attachments = [] }) => [file, ...attachments]);
    const stored = await this.uploads.resolver(
      { projectId: before.details.id, personId: call.actor.id },
      references,
    );
    const documents: SubmittedDocument[] = [];
    for (const [index, { file, attachments = [], ...entry }] of entries.entries()) {
      const document = { ...entry, file: stored(file), attachments: attachments.map(stored) };
      documents.push(
        entry.kind === 'analysis' ? { ...document, input: await this.inspect(document, index) } : document,
      );
    }
    const { project, events } = await this.projects.command(before, call, (now) =>
      submitTransmittal(now, { reference, note, documents }, randomUUID),
    );
    return transmittalView(
      find(project.transmittals, eventOf(events, 'TransmittalSubmitted').data.transmittalId, 'transmittal'),
    );
  }

  private async inspect(analysis: SubmittedDocument, index: number): Promise<SubmittedDocument['input']> {
    try {
      return await this.calculator.inspect(await calculationJob(this.files, analysis));
    } catch (error) {
      const where = `${analysis.number} (${analysis.file.name})`;
      if (error instanceof CalculationFailed) throw invalid('input-refused', `${where}: ${error.message}`);
      if (!(error instanceof Refusal)) throw error;
      const faults = error.faults.length > 0 ? error.faults : [error];
      throw invalid(
        error.code,
        `${where}: ${faults.map(({ message }) => message).join(' ')}`,
        faults.map(({ message }) => ({
          path: `documents[${index}].file`,
          code: error.code,
          message: `${where}: ${message}`,
        })),
      );
    }
  }
}
