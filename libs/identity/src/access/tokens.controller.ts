import { Creates, Does, Lists, Numeric, type Page, pageOf, PageQuery, Text } from '@hullmark/http';
import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, ApiTags } from '@nestjs/swagger';
import { roles } from '../directory/directory';
import { Allow } from './allow';
import { type Call, Calling } from './call';
import { Credentials, type TokenRow } from './credentials';

class CreateTokenRequest {
  @Text({ max: 100 }) name!: string;
  @Numeric({ min: 1, max: 3650, whole: true, optional: true }) expiresInDays?: number;
}

class TokenView {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty() createdAt!: string;
  @ApiPropertyOptional() expiresAt?: string;
}

class NewTokenView extends TokenView {
  @ApiProperty({ description: 'Shown this once.' }) token!: string;
}

const tokenView = ({ id, name, createdAt, expiresAt }: TokenRow): TokenView => ({
  id,
  name,
  createdAt: createdAt.toISOString(),
  expiresAt: expiresAt?.toISOString(),
});

@ApiTags('Sign-in')
@Controller('tokens')
export class TokensController {
  constructor(private readonly credentials: Credentials) {}

  @Get()
  @Allow(...roles)
  @Lists('List your API tokens', TokenView)
  async listTokens(@Calling() { actor }: Call, @Query() query: PageQuery): Promise<Page<TokenView>> {
    return pageOf(await this.credentials.apiTokensOf(actor.id), query, tokenView);
  }

  @Post()
  @Allow(...roles)
  @Creates('Create an API token that acts as you', NewTokenView)
  async createToken(
    @Calling() { actor }: Call,
    @Body() { name, expiresInDays }: CreateTokenRequest,
  ): Promise<NewTokenView> {
    const { token, secret } = await this.credentials.issue(
      actor.id,
      'api',
      name,
      expiresInDays && expiresInDays * 86_400,
    );
    return { ...tokenView(token), token: secret };
  }

  @Delete(':tokenId')
  @Allow(...roles)
  @Does('Revoke an API token')
  revokeToken(@Calling() { actor }: Call, @Param('tokenId') id: string): Promise<void> {
    return this.credentials.revoke(actor.id, id);
  }
}
