import { FileStore } from '@hullmark/file-store';
import {
  Answers,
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
import { Body, Get, Param, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { audienceOf, memberRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { withdrawLetter } from './letter-deciders';
import { letterView, LetterView, WithdrawLetterRequest } from './letter.dto';
import { downloadRendered, parkedRenderings } from './rendered-file';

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
    const parked = await parkedRenderings(this.parked, project.letters.values());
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
    const parked = await parkedRenderings(this.parked, project.letters.values());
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
    return letterView(
      find(project.letters, id, 'letter'),
      'society',
      await parkedRenderings(this.parked, project.letters.values()),
    );
  }

  @Get('letters/:letterId/pdf')
  @Allow(...memberRoles)
  @Sends("Fetch a letter's PDF", 'application/pdf')
  getLetterPdf(@InProject() project: Project, @Param('letterId') id: string): Promise<StreamableFile> {
    const letter = find(project.letters, id, 'letter');
    return downloadRendered(this.files, this.parked, letter, 'Letter', letter.content.number);
  }
}
