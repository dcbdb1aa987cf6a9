import { createHash, randomUUID } from 'node:crypto';
import { CalculationFailed, type CalculationJob, Calculator } from '@hullmark/calculator';
import type { Sheet } from '@hullmark/checks';
import { FileStore } from '@hullmark/file-store';
import { Allowance, Answers, Nested, Text } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { conflict, invalid } from '@hullmark/refusal';
import { Body, Get, Param, Post, Res } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { linkedJob } from '../calculations/calculation-job';
import { RunProgress } from '../calculations/run-progress';
import { FileReference } from '../files/stored-file';
import { Uploads } from '../files/uploads';
import { foreignCheckFault } from '../projects/usable-checks';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';

const MOST_AT_ONCE = 2;

class ReadInputRequest {
  @Nested(FileReference, { description: "The check's input, as JSON, YAML or xlsx." }) file!: FileReference;
}

class PreCheckRequest extends ReadInputRequest {
  @Nested(FileReference, { list: { max: 100 }, optional: true }) attachments?: FileReference[];
  @Text({
    max: 100,
    optional: true,
    description: 'A name of your own choosing, by which to ask for its progress.',
  })
  id?: string;
}

class CheckFileView {
  @ApiProperty() check!: string;
  @ApiProperty({ type: 'object', additionalProperties: true, description: 'As written: not validated.' })
  input!: unknown;
}

class PreCheckView {
  @ApiProperty({ type: 'object', additionalProperties: true, description: 'As `hullmark check --json`.' })
  sheet!: Sheet;
}

class PreCheckProgressView {
  @ApiProperty({ description: 'False for about its first second, and once it has ended.' })
  running!: boolean;
  @ApiPropertyOptional({ description: 'From 0 to 1, where the check reports it.' }) fraction?: number;
  @ApiPropertyOptional() stage?: string;
}

/** In the shape of a UUID. With the person in it, no name reaches another's pre-check, or a run on the record. */
const progressKey = (project: Project, personId: string, id: string): string =>
  createHash('sha256').update(`${project.details.id} ${personId} ${id}`).digest('hex').slice(0, 32);

function callerGone({ raw }: FastifyReply): AbortSignal {
  const gone = new AbortController();
  const stop = () => gone.abort(conflict('pre-check-stopped', 'The caller did not wait for the answer.'));
  if (raw.destroyed) stop();
  else raw.once('close', stop);
  return gone.signal;
}

/** The yard's own trial of an analysis. Nothing here appends an event or stores a sheet. */
@ProjectController('Checks')
export class PreChecksController {
  private readonly allowance = new Allowance(MOST_AT_ONCE, 'pre-checks');

  constructor(
    private readonly uploads: Uploads,
    private readonly files: FileStore,
    private readonly calculator: Calculator,
    private readonly progress: RunProgress,
  ) {}

  @Post('pre-checks')
  @Allow('yard')
  @Answers('Work out the sheet of an uploaded input, and record nothing', PreCheckView)
  preCheck(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Body() { file, attachments = [], id = randomUUID() }: PreCheckRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<PreCheckView> {
    const signal = callerGone(reply);
    return this.privately(actor.id, async () => {
      const uploader = { projectId: project.details.id, personId: actor.id };
      const stored = await this.uploads.resolver(uploader, [file, ...attachments]);
      const analysis = { file: stored(file), attachments: attachments.map(stored) };
      const inspect = (job: CalculationJob) => this.calculator.preInspect(job, signal);
      const sheet = await this.files.locally(async (local) => {
        const job = await linkedJob(local, { inspect }, project, analysis);
        return this.progress.during(progressKey(project, actor.id, id), (onProgress) =>
          this.calculator.preCheck(job, signal, onProgress),
        );
      });
      const foreign = foreignCheckFault(project.details, { check: sheet.check, pack: sheet.pack.id });
      if (foreign) throw invalid('rule-pack-not-in-project', `${file.name}: ${foreign}.`);
      return { sheet };
    });
  }

  @Get('pre-checks/:preCheckId/progress')
  @Allow('yard')
  @Answers('See how far a pre-check of your own is. Closing its request stops it', PreCheckProgressView)
  async getPreCheckProgress(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Param('preCheckId') id: string,
  ): Promise<PreCheckProgressView> {
    const progress = await this.progress.of(progressKey(project, actor.id, id));
    return { running: progress !== undefined, ...progress };
  }

  @Post('pre-checks/input')
  @Allow('yard')
  @Answers('Read an uploaded JSON, YAML or xlsx input as plain data, for a form', CheckFileView)
  readInput(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Body() { file }: ReadInputRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<CheckFileView> {
    const signal = callerGone(reply);
    return this.privately(actor.id, async () => {
      const stored = await this.uploads.resolver({ projectId: project.details.id, personId: actor.id }, [
        file,
      ]);
      const { name, sha256 } = stored(file);
      return this.files.locally(async (local) =>
        this.calculator.read({ name, path: await local.localPath(sha256) }, signal),
      );
    });
  }

  private async privately<Result>(personId: string, work: () => Promise<Result>): Promise<Result> {
    try {
      return await this.allowance.spend(personId, work);
    } catch (error) {
      throw error instanceof CalculationFailed ? invalid('pre-check-failed', error.message) : error;
    }
  }
}
