import { FileStore } from '@hullmark/file-store';
import { Answers, Does, Flag, Text, Lists, type Page, pageOf, PageQuery, Sends } from '@hullmark/http';
import { Allow, type Call, Calling, DirectoryService } from '@hullmark/identity';
import { Printer, renderPreview, sampleContent } from '@hullmark/letters';
import { invalid, notFound } from '@hullmark/refusal';
import { packs } from '@hullmark/rules';
import { Body, Controller, Delete, Get, Param, Post, Put, Query, type StreamableFile } from '@nestjs/common';
import { ApiProperty, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { previewFile } from '../letters/preview-file';
import { storedReader } from '../letters/stored-reader';
import { Act } from '../record/evolution';
import { KnownDefault, knownDefaults } from './known-defaults';
import { LetterheadSettings, letterheadSettings, readLetterhead } from './letterhead.dto';
import { type ConfirmedFigure, letterheadOf } from './settings';
import { SettingsService } from './settings.service';

class ApprovalPolicy {
  @Flag({ description: 'Whether one person may both recommend and decide.' }) approverMayRecommend!: boolean;
}

class ConfirmFigureRequest implements ConfirmedFigure {
  @Text({ max: 200, description: 'The id of the default, as sheets name it.' }) id!: string;
  @Text({ max: 2000, description: 'Exactly as sheets give it.' }) value!: string;
  @Text({ max: 1000, description: 'Where the society read it.' }) source!: string;
}

class ConfirmedFigureView extends ConfirmFigureRequest {
  @ApiProperty() confirmed!: Act;
}

class SettingsView {
  @ApiProperty() letterhead!: LetterheadSettings;
  @ApiProperty() policy!: ApprovalPolicy;
  @ApiProperty({ type: [ConfirmedFigureView] }) confirmedFigures!: ConfirmedFigureView[];
}

@ApiTags('Settings')
@Controller('settings')
export class SettingsController {
  constructor(
    private readonly settings: SettingsService,
    private readonly directory: DirectoryService,
    private readonly database: DataSource,
    private readonly files: FileStore,
    private readonly printer: Printer,
  ) {}

  @Get()
  @Allow('admin')
  @Answers("Show the society's settings", SettingsView)
  async getSettings(): Promise<SettingsView> {
    const [settings, directory] = await Promise.all([this.settings.load(), this.directory.load()]);
    return {
      letterhead: await letterheadSettings(letterheadOf(settings, directory), storedReader(this.files)),
      policy: { approverMayRecommend: settings.approverMayRecommend },
      confirmedFigures: [...settings.confirmedFigures.values()],
    };
  }

  @Put('letterhead')
  @Allow('admin')
  @Does('Set the letterhead and wording of letters to come')
  async setLetterhead(@Calling() call: Call, @Body() given: LetterheadSettings): Promise<void> {
    const { letterhead, logo } = await readLetterhead(given);
    if (logo) await this.files.put(logo);
    await this.settings.execute(call, () => [{ type: 'LetterheadSet', data: letterhead }]);
  }

  @Post('letterhead/preview')
  @Allow('admin')
  @Sends('Print a sample letter with this letterhead and wording. Records nothing', 'application/pdf')
  async previewLetterhead(@Body() given: LetterheadSettings): Promise<StreamableFile> {
    const { letterhead, logo = Buffer.of() } = await readLetterhead(given);
    return previewFile(
      await renderPreview(this.printer, sampleContent(letterhead), () => Promise.resolve(logo)),
    );
  }

  @Put('policy')
  @Allow('admin')
  @Does('Set the approval policy')
  setPolicy(@Calling() call: Call, @Body() data: ApprovalPolicy): Promise<void> {
    return this.settings.execute(call, () => [{ type: 'ApprovalPolicySet', data }]);
  }

  @Get('unconfirmed-defaults')
  @Allow('admin')
  @Lists('List the unconfirmed defaults that checks declare or sheets have used', KnownDefault)
  async listUnconfirmedDefaults(@Query() query: PageQuery): Promise<Page<KnownDefault>> {
    return pageOf(await knownDefaults(this.database.manager, packs), query, (figure) => figure);
  }

  @Post('confirmed-figures')
  @Allow('admin')
  @Does('Confirm the value of an unconfirmed default, for every project')
  async confirmFigure(@Calling() call: Call, @Body() data: ConfirmFigureRequest): Promise<void> {
    const known = await knownDefaults(this.database.manager, packs);
    if (!known.some(({ id, value }) => id === data.id && value === data.value))
      throw invalid(
        'figure-unknown',
        `No check or sheet has the unconfirmed default "${data.id}" with the value ${data.value}.`,
      );
    return this.settings.execute(call, () => [{ type: 'FigureConfirmed', data }]);
  }

  @Delete('confirmed-figures/:figureId')
  @Allow('admin')
  @Does('Withdraw a confirmation')
  withdrawConfirmation(@Calling() call: Call, @Param('figureId') id: string): Promise<void> {
    return this.settings.execute(call, ({ confirmedFigures }) => {
      if (!confirmedFigures.has(id)) throw notFound('confirmed figure');
      return [{ type: 'FigureConfirmationWithdrawn', data: { id } }];
    });
  }
}
