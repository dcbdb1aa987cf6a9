import { Answers } from '@hullmark/http';
import { Public } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { Controller, Get, Param } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { currencyOf } from '../letters/currency';
import type { IssuedLetter } from '../letters/letter';
import { LetterCurrency } from '../letters/letter.dto';
import type { IssuedStatement } from '../monitoring/statements/statement';
import { statusOfStatement } from '../monitoring/statements/statement-currency';
import { find } from '../record/evolution';
import { Projects } from '../record/projects.service';
import { SettingsService } from '../settings/settings.service';
import { CODE_PATTERN, VerificationCodeRow } from './verification-codes';

/** Anyone with the code sees this, so it names no yard, document, person or reason, and no ship but a statement's hull. */
class VerificationView extends LetterCurrency {
  @ApiProperty({ enum: ['letter', 'statement'] }) kind!: 'letter' | 'statement';
  @ApiProperty() number!: string;
  @ApiPropertyOptional({ description: 'Of a statement, which says nothing of its sister hulls.' })
  hull?: string;
  @ApiProperty() society!: string;
  @ApiProperty({ format: 'date-time' }) issuedAt!: string;
  @ApiPropertyOptional({ format: 'date-time', description: 'When it was superseded or withdrawn.' })
  endedAt?: string;
  @ApiPropertyOptional({ description: 'Of its PDF, once that has been rendered.' }) sha256?: string;
}

const publicFacts = ({ content, issued, ended, file }: IssuedLetter | IssuedStatement) => ({
  number: content.number,
  society: content.letterhead.name,
  issuedAt: issued.at,
  endedAt: ended?.act.at,
  sha256: file?.sha256,
});

@ApiTags('Letters')
@Controller('verifications')
export class VerificationController {
  constructor(
    private readonly database: DataSource,
    private readonly projects: Projects,
    private readonly settings: SettingsService,
  ) {}

  @Get(':code')
  @Public()
  @Answers(
    'Say whether the letter or statement with this code is genuine and still current',
    VerificationView,
  )
  async getVerification(@Param('code') typed: string): Promise<VerificationView> {
    const code = typed.toLowerCase();
    const row =
      CODE_PATTERN.test(code) && (await this.database.manager.findOneBy(VerificationCodeRow, { code }));
    if (!row) throw notFound('letter');
    const project = await this.projects.byId(row.projectId);
    const statement = project.monitoring.statements.get(row.issuedId);
    if (statement) {
      const status = statusOfStatement(project, statement, await this.settings.load());
      return {
        kind: 'statement',
        ...publicFacts(statement),
        hull: statement.content.hull,
        status,
        overtakenBy: [],
      };
    }
    const letter = find(project.letters, row.issuedId, 'letter');
    return { kind: 'letter', ...publicFacts(letter), ...currencyOf(letter) };
  }
}
