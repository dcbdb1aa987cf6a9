import { FileStore } from '@hullmark/file-store';
import {
  Answers,
  download,
  Lists,
  matches,
  type Page,
  pageOf,
  SearchQuery,
  SeenVersion,
  Sends,
  tagged,
} from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { ParkedMessages } from '@hullmark/messaging';
import { conflict } from '@hullmark/refusal';
import { Body, Get, Param, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { audienceOf, memberRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { withdrawLetter } from './letter-deciders';
import { RENDERING_SUBSCRIPTION } from './letter-rendering';
import { letterView, LetterView, WithdrawLetterRequest } from './letter.dto';

@ProjectController('Letters')
export class LettersController {
  constructor(
    private readonly files: FileStore,
    private readonly projects: Projects,
    private readonly parked: ParkedMessages,
  ) {}

  @Get('letters')
  @Allow(...memberRoles)
  @Lists('List letters, newest first', LetterView)
  async listLetters(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: SearchQuery,
  ): Promise<Page<LetterView>> {
    const parked = await this.parkedRenderings(project);
    const found = [...project.letters.values()].filter(({ content }) =>
      matches(
        query,
        content.number,
        content.yardReference,
        ...content.documents.flatMap(({ number, title }) => [number, title]),
      ),
    );
    return pageOf(found.reverse(), query, (letter) => letterView(letter, audienceOf(actor), parked));
  }

  @Get('letters/:letterId')
  @Allow(...memberRoles)
  @Answers('Show a letter', LetterView)
  async getLetter(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Param('letterId') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<LetterView> {
    const parked = await this.parkedRenderings(project);
    return tagged(reply, letterView(find(project.letters, id, 'letter'), audienceOf(actor), parked));
  }

  @Post('letters/:letterId/withdraw')
  @Allow('approver')
  @Answers('Withdraw a letter, so that none of its decisions stands', LetterView)
  async withdrawLetter(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('letterId') id: string,
    @Body() { reason }: WithdrawLetterRequest,
    @SeenVersion() seenVersion: number,
  ): Promise<LetterView> {
    const { project } = await this.projects.command(before, call, (now) =>
      withdrawLetter(find(now.letters, id, 'letter'), reason, seenVersion),
    );
    return letterView(find(project.letters, id, 'letter'), 'society', await this.parkedRenderings(project));
  }

  @Get('letters/:letterId/pdf')
  @Allow(...memberRoles)
  @Sends("Fetch a letter's PDF", 'application/pdf')
  async getLetterPdf(@InProject() project: Project, @Param('letterId') id: string): Promise<StreamableFile> {
    const { file, content, eventId } = find(project.letters, id, 'letter');
    if (!file && (await this.parkedRenderings(project)).has(eventId)) {
      throw conflict(
        'letter-rendering-failed',
        `Letter ${content.number} could not be rendered. The society's admin can try again, under parked messages.`,
      );
    }
    if (!file) throw conflict('letter-not-rendered', `Letter ${content.number} is still being rendered.`);
    return download(await this.files.read(file.sha256), file);
  }

  private async parkedRenderings({ letters }: Project): Promise<Set<string | null>> {
    const parked = [...letters.values()].every(({ file }) => file) ? [] : await this.parked.list();
    return new Set(
      parked
        .filter(({ subscription }) => subscription === RENDERING_SUBSCRIPTION)
        .map(({ eventId }) => eventId),
    );
  }
}
