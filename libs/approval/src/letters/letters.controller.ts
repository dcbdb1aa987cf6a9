import { FileStore } from '@hullmark/file-store';
import { Answers, download, Lists, matches, type Page, pageOf, SearchQuery, Sends } from '@hullmark/http';
import { Allow } from '@hullmark/identity';
import { conflict } from '@hullmark/refusal';
import { Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { memberRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { letterView, LetterView } from './letter.dto';

@ProjectController('Letters')
export class LettersController {
  constructor(private readonly files: FileStore) {}

  @Get('letters')
  @Allow(...memberRoles)
  @Lists('List letters, newest first', LetterView)
  listLetters(@InProject() project: Project, @Query() query: SearchQuery): Page<LetterView> {
    const found = [...project.letters.values()].filter(({ content }) =>
      matches(
        query,
        content.number,
        content.yardReference,
        ...content.documents.flatMap(({ number, title }) => [number, title]),
      ),
    );
    return pageOf(found.reverse(), query, letterView);
  }

  @Get('letters/:letterId')
  @Allow(...memberRoles)
  @Answers('Show a letter', LetterView)
  getLetter(@InProject() project: Project, @Param('letterId') id: string): LetterView {
    return letterView(find(project.letters, id, 'letter'));
  }

  @Get('letters/:letterId/pdf')
  @Allow(...memberRoles)
  @Sends("Fetch a letter's PDF", 'application/pdf')
  async getLetterPdf(@InProject() project: Project, @Param('letterId') id: string): Promise<StreamableFile> {
    const { file, content } = find(project.letters, id, 'letter');
    if (!file) throw conflict('letter-not-rendered', `Letter ${content.number} is still being rendered.`);
    return download(await this.files.read(file.sha256), file);
  }
}
