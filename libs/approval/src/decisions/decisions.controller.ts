import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Answers, Creates, Does, SeenVersion, Sends, tagged } from '@hullmark/http';
import { Allow, type Call, Calling, DirectoryService } from '@hullmark/identity';
import { Printer, renderPreview } from '@hullmark/letters';
import { Body, Post, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { revisionLink } from '../documents/revision-link';
import { documentsOf } from '../letters/letter-deciders';
import { letterView, LetterView } from '../letters/letter.dto';
import { previewFile } from '../letters/preview-file';
import { storedReader } from '../letters/stored-reader';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { SettingsService } from '../settings/settings.service';
import { VerificationCodes } from '../verification/verification-codes';
import { assessLetter, decide, type Deciding, draftLetter, recommend } from './decision-deciders';
import { AssessmentView, IssueLetterRequest, RecommendRequest } from './decision.dto';
import { versionOf } from './evidence';
import { warningsOn } from './obstacles';

@ProjectController('Decisions')
export class DecisionsController {
  constructor(
    private readonly projects: Projects,
    private readonly settings: SettingsService,
    private readonly directory: DirectoryService,
    private readonly codes: VerificationCodes,
    private readonly printer: Printer,
    private readonly files: FileStore,
  ) {}

  @Post('recommendations')
  @Allow('reviewer')
  @Does('Recommend an outcome to the approver')
  async recommend(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() { revisionId, outcome, note = '' }: RecommendRequest,
    @SeenVersion() seenVersion: number,
  ): Promise<void> {
    await this.projects.command(project, call, (now) =>
      recommend(find(now.revisions, revisionId, 'revision'), { outcome, note }, seenVersion),
    );
  }

  @Post('letters/assessment')
  @Allow('reviewer', 'approver')
  @Answers('Say what stands in the way of these decisions. Records nothing', AssessmentView)
  async assessLetter(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() proposed: IssueLetterRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AssessmentView> {
    const { assessed, supersessions, documents, faults } = assessLetter(
      project,
      proposed,
      await this.deciding(call),
    );
    return tagged(reply, {
      decisions: assessed.map(({ revision, outcome, obstacles }) => ({
        revision: revisionLink(revision),
        outcome,
        obstacles,
        warnings: warningsOn(revision, outcome),
        version: versionOf([revision.document]),
      })),
      supersedes: supersessions.map(({ letter, decisions }) => ({
        letterId: letter.id,
        unreplaced: decisions
          .filter(({ replacedBy }) => !replacedBy)
          .map(({ revision }) => revisionLink(revision)),
        version: versionOf(documentsOf(letter)),
      })),
      ready: faults.length === 0,
      version: versionOf(documents),
    });
  }

  @Post('letters/preview')
  @Allow('approver')
  @Sends('Print the letter as a preview. Records nothing', 'application/pdf')
  async previewLetter(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() proposed: IssueLetterRequest,
  ): Promise<StreamableFile> {
    const deciding = await this.deciding(call);
    const { content } = draftLetter(project, assessLetter(project, proposed, deciding), proposed, deciding);
    return previewFile(await renderPreview(this.printer, content, storedReader(this.files)));
  }

  @Post('letters')
  @Allow('approver')
  @Creates('Decide revisions, and issue the letter that publishes the decisions', LetterView)
  async issueLetter(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() { decisions, remarks, annex, supersedes, lapses }: IssueLetterRequest,
    @SeenVersion() seenVersion: number,
  ): Promise<LetterView> {
    const deciding = await this.deciding(call);
    const { project, events } = await this.projects.command(before, call, (now) =>
      decide(
        now,
        {
          letterId: randomUUID(),
          verification: this.codes.create(),
          decisions,
          remarks,
          annex,
          supersedes,
          lapses,
          seenVersion,
        },
        deciding,
      ),
    );
    return letterView(
      find(project.letters, eventOf(events, 'LetterIssued').data.letterId, 'letter'),
      'society',
    );
  }

  private async deciding({ actor }: Call): Promise<Deciding> {
    const [settings, directory] = await Promise.all([this.settings.load(), this.directory.load()]);
    return { approver: actor, settings, directory };
  }
}
