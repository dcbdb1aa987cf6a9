import { Answers, Does, Flag, Text, Lists, type Page, pageOf, PageQuery } from '@hullmark/http';
import { Allow, type Call, Calling, DirectoryService } from '@hullmark/identity';
import type { Letterhead } from '@hullmark/letters';
import { invalid, notFound } from '@hullmark/refusal';
import { packs } from '@hullmark/rules';
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiProperty, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { Act } from '../record/evolution';
import { KnownDefault, knownDefaults } from './known-defaults';
import { type ConfirmedFigure, letterheadOf } from './settings';
import { SettingsService } from './settings.service';

class LetterheadSettings implements Letterhead {
  @Text({ max: 200 }) name!: string;
  @Text({ max: 200, list: { max: 6 } }) addressLines!: string[];
  @Text({ min: 0, max: 300 }) footer!: string;
}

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
  ) {}

  @Get()
  @Allow('admin')
  @Answers("Show the society's settings", SettingsView)
  async getSettings(): Promise<SettingsView> {
    const [settings, directory] = await Promise.all([this.settings.load(), this.directory.load()]);
    return {
      letterhead: letterheadOf(settings, directory),
      policy: { approverMayRecommend: settings.approverMayRecommend },
      confirmedFigures: [...settings.confirmedFigures.values()],
    };
  }

  @Put('letterhead')
  @Allow('admin')
  @Does('Set the letterhead of letters to come')
  setLetterhead(@Calling() call: Call, @Body() data: LetterheadSettings): Promise<void> {
    return this.settings.execute(call, () => [{ type: 'LetterheadSet', data }]);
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
