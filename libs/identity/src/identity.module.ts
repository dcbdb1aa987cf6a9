import { Module } from '@nestjs/common';
import { Credentials, TokenRow } from './access/credentials';
import { PasswordRow } from './access/passwords';
import { SessionController } from './access/session.controller';
import { TokensController } from './access/tokens.controller';
import { DirectoryController } from './directory/directory.controller';
import { DirectoryService } from './directory/directory.service';
import { PersonRow } from './directory/people-read-model';

export const identityEntities = [PersonRow, PasswordRow, TokenRow];

@Module({
  controllers: [SessionController, TokensController, DirectoryController],
  providers: [Credentials, DirectoryService],
  exports: [Credentials, DirectoryService],
})
export class IdentityModule {}
