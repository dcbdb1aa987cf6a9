import { Answers } from '@hullmark/http';
import { Public } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { Controller, Get, Param } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { currencyOf } from '../letters/currency';
import { LetterCurrency } from '../letters/letter.dto';
import { find } from '../record/evolution';
import { Projects } from '../record/projects.service';
import { CODE_PATTERN, VerificationCodeRow } from './verification-codes';

/** Anyone with the code sees this, so it names no ship, yard, document, person or reason. */
class VerificationView extends LetterCurrency {
  @ApiProperty() number!: string;
  @ApiProperty() society!: string;
  @ApiProperty({ format: 'date-time' }) issuedAt!: string;
  @ApiPropertyOptional({ format: 'date-time', description: 'When it was superseded or withdrawn.' })
  endedAt?: string;
  @ApiPropertyOptional({ description: 'Of its PDF, once that has been rendered.' }) sha256?: string;
}

@ApiTags('Letters')
@Controller('verifications')
export class VerificationController {
  constructor(
    private readonly database: DataSource,
    private readonly projects: Projects,
  ) {}

  @Get(':code')
  @Public()
  @Answers('Say whether the letter with this code is genuine and still current', VerificationView)
  async verifyLetter(@Param('code') typed: string): Promise<VerificationView> {
    const code = typed.toLowerCase();
    const row =
      CODE_PATTERN.test(code) && (await this.database.manager.findOneBy(VerificationCodeRow, { code }));
    if (!row) throw notFound('letter');
    const letter = find((await this.projects.byId(row.projectId)).letters, row.letterId, 'letter');
    return {
      number: letter.content.number,
      society: letter.content.letterhead.name,
      issuedAt: letter.issued.at,
      ...currencyOf(letter),
      endedAt: letter.ended?.act.at,
      sha256: letter.file?.sha256,
    };
  }
}
