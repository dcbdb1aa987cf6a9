import { Answers, Does, Password, Text } from '@hullmark/http';
import { Body, Controller, Delete, Get, Post, Put, Res } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Person, roles } from '../directory/directory';
import { PersonView } from '../directory/directory.dto';
import { DirectoryService } from '../directory/directory.service';
import { Allow, Public } from './allow';
import { type Call, Calling, type Credential } from './call';
import { Credentials, SESSION_SECONDS } from './credentials';
import { csrfTokenOf, SESSION_COOKIE } from './guards';
import { SHORTEST_PASSWORD } from './passwords';

class SignInRequest {
  @Text({ max: 320 }) email!: string;
  @Password(1) password!: string;
}

class ChangePasswordRequest {
  @Password(1) currentPassword!: string;
  @Password(SHORTEST_PASSWORD) password!: string;
}

class SessionView {
  @ApiProperty() person!: PersonView;
  @ApiProperty() organisationName!: string;
  @ApiPropertyOptional({ description: 'With a cookie, send it as X-CSRF-Token on every command.' })
  csrfToken?: string;
}

@ApiTags('Sign-in')
@Controller('session')
export class SessionController {
  constructor(
    private readonly credentials: Credentials,
    private readonly directory: DirectoryService,
  ) {}

  @Post()
  @Public()
  @Answers('Sign in with a password', SessionView)
  async signIn(
    @Body() { email, password }: SignInRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionView> {
    const { person, secret } = await this.credentials.signIn(email, password);
    void reply.setCookie(SESSION_COOKIE, secret, {
      httpOnly: true,
      sameSite: 'lax',
      path: '/',
      maxAge: SESSION_SECONDS,
    });
    return this.view(person, { kind: 'session', secret });
  }

  @Get()
  @Allow(...roles)
  @Answers('Say who is calling', SessionView)
  getSession(@Calling() { actor, credential }: Call): Promise<SessionView> {
    return this.view(actor, credential);
  }

  @Delete()
  @Allow(...roles)
  @Does('Sign out')
  async signOut(
    @Calling() { credential }: Call,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    if (credential.kind === 'session') await this.credentials.signOut(credential.secret);
    void reply.clearCookie(SESSION_COOKIE, { path: '/' });
  }

  @Put('password')
  @Allow(...roles)
  @Does('Change your password, and end your other sign-ins')
  changePassword(
    @Calling() { actor, credential }: Call,
    @Body() request: ChangePasswordRequest,
  ): Promise<void> {
    return this.credentials.changePassword(
      actor.id,
      request.currentPassword,
      request.password,
      credential.secret,
    );
  }

  private async view(person: Person, { kind, secret }: Credential): Promise<SessionView> {
    const organisationName =
      (await this.directory.load()).organisations.get(person.organisationId)?.name ?? '';
    return { person, organisationName, ...(kind === 'session' && { csrfToken: csrfTokenOf(secret) }) };
  }
}
