import { templateFormats, templateOf, type TemplateFormat } from '@hullmark/calculator';
import { describeInput, type Field, type PackedCheck } from '@hullmark/checks';
import { XLSX_MEDIA_TYPE } from '@hullmark/formats';
import { Answers, Lists, matches, Choice, type Page, pageOf, SearchQuery, Sends } from '@hullmark/http';
import { Allow } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { findCheck, packs } from '@hullmark/rules';
import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiProperty, ApiTags } from '@nestjs/swagger';
import { downloadBytes } from '../files/download-bytes';
import { memberRoles } from '../record/audience';

class CheckView {
  @ApiProperty({ description: 'pack/name' }) id!: string;
  @ApiProperty() title!: string;
  @ApiProperty() clause!: string;
  @ApiProperty() revision!: number;
  @ApiProperty() packId!: string;
  @ApiProperty() packTitle!: string;
  @ApiProperty() edition!: string;
  @ApiProperty({ description: 'Whether a project may submit it without listing its pack.' })
  general!: boolean;
}

class CheckDeclarationView extends CheckView {
  @ApiProperty({
    type: 'array',
    items: { type: 'object', additionalProperties: true },
    description: 'Each field of its input: kind, name, label, unit, range and default.',
  })
  fields!: Field[];
}

class TemplateQuery {
  @Choice(templateFormats, { optional: true, description: 'Without it, xlsx.' })
  format?: TemplateFormat;
}

const checkView = ({ id, title, clause, revision, pack, general = false }: PackedCheck): CheckView => ({
  id,
  title,
  clause,
  revision,
  packId: pack.id,
  packTitle: pack.title,
  edition: pack.edition,
  general,
});

@Controller('checks')
@ApiTags('Checks')
export class ChecksController {
  @Get()
  @Allow(...memberRoles, 'admin')
  @Lists('List the checks of every rule pack', CheckView)
  listChecks(@Query() query: SearchQuery): Page<CheckView> {
    const found = packs.flatMap(({ checks }) => checks).filter(({ id, title }) => matches(query, id, title));
    return pageOf(found, query, checkView);
  }

  @Get(':pack/:name')
  @Allow(...memberRoles, 'admin')
  @Answers("Show a check with its input's declaration", CheckDeclarationView)
  getCheck(@Param('pack') pack: string, @Param('name') name: string): CheckDeclarationView {
    const check = findCheck(`${pack}/${name}`);
    if (!check) throw notFound('check');
    return { ...checkView(check), fields: describeInput(check) };
  }

  @Get(':pack/:name/template')
  @Allow(...memberRoles, 'admin')
  @Sends(
    "Download a check's input as xlsx or YAML, filled in with an example",
    XLSX_MEDIA_TYPE,
    'application/yaml',
  )
  async downloadTemplate(
    @Param('pack') pack: string,
    @Param('name') name: string,
    @Query() { format = 'xlsx' }: TemplateQuery,
  ): Promise<StreamableFile> {
    const check = findCheck(`${pack}/${name}`);
    if (!check) throw notFound('check');
    const { content, ...file } = await templateOf(check, format);
    return downloadBytes(content, file.name, file.mediaType);
  }
}
