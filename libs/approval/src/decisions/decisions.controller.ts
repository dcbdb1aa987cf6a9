import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { Answers, Creates, Does, SeenVersion, tagged } from '@hullmark/http';
import { Allow, type Call, Calling, DirectoryService } from '@hullmark/identity';
import { Body, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { revisionLink } from '../documents/revision-link';
import { letterView, LetterView } from '../letters/letter.dto';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { SettingsService } from '../settings/settings.service';
import { assess, decide, type Deciding, recommend } from './decision-deciders';
import { AssessmentView, IssueLetterRequest, RecommendRequest } from './decision.dto';
import { versionOf } from './evidence';

@ProjectController('Decisions')
export class DecisionsController {
  constructor(
    private readonly projects: Projects,
    private readonly settings: SettingsService,
    private readonly directory: DirectoryService,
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
    @Body() { decisions }: IssueLetterRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AssessmentView> {
    const assessed = assess(project, decisions, await this.deciding(call));
    return tagged(reply, {
      decisions: assessed.map(({ revision, outcome, obstacles }) => ({
        revision: revisionLink(revision),
        outcome,
        obstacles,
      })),
      ready: assessed.every(({ remaining }) => remaining.length === 0),
      version: versionOf(assessed.map(({ revision }) => revision.document)),
    });
  }

  @Post('letters')
  @Allow('approver')
  @Creates('Decide revisions, and issue the letter that publishes the decisions', LetterView)
  async issueLetter(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() { decisions, remarks = '' }: IssueLetterRequest,
    @SeenVersion() seenVersion: number,
  ): Promise<LetterView> {
    const deciding = await this.deciding(call);
    const { project, events } = await this.projects.command(before, call, (now) =>
      decide(now, { letterId: randomUUID(), decisions, remarks, seenVersion }, deciding),
    );
    return letterView(find(project.letters, eventOf(events, 'LetterIssued').data.letterId, 'letter'));
  }

  private async deciding({ actor }: Call): Promise<Deciding> {
    const [settings, directory] = await Promise.all([this.settings.load(), this.directory.load()]);
    return { approver: actor, settings, directory };
  }
}
