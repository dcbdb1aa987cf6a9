import { harmlessName } from '@hullmark/archive';
import { FileStore } from '@hullmark/file-store';
import { Allowance, download, Sends } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Get, type StreamableFile } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { societyRoles } from '../record/audience';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { exportProject } from './export-project';

const MEDIA_TYPE = 'application/gzip';
const MOST_AT_ONCE = 2;

@ProjectController('Record')
export class ExportController {
  private readonly allowance = new Allowance(MOST_AT_ONCE, 'exports');

  constructor(
    private readonly database: DataSource,
    private readonly files: FileStore,
  ) {}

  /** Only the society's: a chain cannot be checked across an event that is withheld. */
  @Get('export')
  @Allow(...societyRoles)
  @Sends("Download the project's whole record, which can be verified offline", MEDIA_TYPE)
  exportProject(@Calling() { actor }: Call, @InProject() project: Project): StreamableFile {
    const name = harmlessName(`${project.details.reference}-record-${project.version}`);
    const giveBack = this.allowance.take(actor.id);
    const archive = exportProject({ database: this.database, files: this.files }, project).once(
      'close',
      giveBack,
    );
    return download(archive, { name: `${name}.tar.gz`, mediaType: MEDIA_TYPE });
  }
}
