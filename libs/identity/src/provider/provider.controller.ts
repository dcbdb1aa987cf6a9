import { Answers, Redirects, Text, networkOf } from '@hullmark/http';
import { notFound, Refusal } from '@hullmark/refusal';
import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { logAccess, logRefusal } from '../access/access-log';
import { Public } from '../access/allow';
import { derivedFrom, isSameSecret, randomSecret } from '../access/secrets';
import { setSessionCookie } from '../access/session-cookie';
import { Throttle } from '../access/throttle';
import { ProviderAccounts } from './provider-accounts';
import type { ProviderAccount, ProviderClient } from './provider-client';
import { ProviderFailure } from './provider-failure';
import { SignInPolicy } from './sign-in-policy';

/** Holds an attempt's secret and its page. The server keeps nothing, so any copy can finish what another began. */
const ATTEMPT_COOKIE = 'hullmark_sign_in';
const attemptCookie = { httpOnly: true, sameSite: 'lax', path: '/api/v1/session/provider' } as const;
const ATTEMPT_SECONDS = 15 * 60;

class ProviderSignInQuery {
  @Text({ max: 8000, optional: true, description: 'The page of the web app to go on to.' }) next?: string;
}

class ProviderView {
  @ApiProperty() name!: string;
  @ApiProperty({ type: [String], description: 'People at these email domains have no password.' })
  requiredDomains!: string[];
}

class SignInMethodsView {
  @ApiPropertyOptional() provider?: ProviderView;
}

/** Only a page of this app is kept, and only one that fits in a cookie. */
const pageOf = (next = ''): string => (/^\/[a-z][!-~]{0,1200}$/.test(next) ? next : '');

/** The sign-in page shows the failure, or goes on to `next`. */
function signInPage(next: string, failure = ''): string {
  const query = new URLSearchParams(Object.entries({ next, failure }).filter(([, value]) => value));
  return query.size > 0 ? `/sign-in?${query.toString()}` : '/sign-in';
}

@ApiTags('Sign-in')
@Controller('session')
export class ProviderController {
  private client?: Promise<ProviderClient>;

  constructor(
    private readonly policy: SignInPolicy,
    private readonly accounts: ProviderAccounts,
    private readonly throttle: Throttle,
  ) {}

  @Get('methods')
  @Public()
  @Answers('Say which ways of signing in there are, beside a password', SignInMethodsView)
  getSignInMethods(): SignInMethodsView {
    const { provider } = this.policy;
    return { provider: provider && { name: provider.name, requiredDomains: provider.requiredDomains } };
  }

  @Get('provider')
  @Public()
  @Redirects('Send a browser to the OpenID Connect provider')
  async beginProviderSignIn(@Query() query: ProviderSignInQuery, @Res() reply: FastifyReply): Promise<void> {
    const [secret, next] = [randomSecret(), pageOf(query.next)];
    await this.redirect(reply, next, async (client) => {
      const url = await client.authorizationUrl(secret);
      void reply.setCookie(ATTEMPT_COOKIE, secret + next, { ...attemptCookie, maxAge: ATTEMPT_SECONDS });
      return url;
    });
  }

  @Get('provider/callback')
  @Public()
  @Redirects('Take a browser back from the provider, and send it to the sign-in page')
  async finishProviderSignIn(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const [, secret, page] = /^([\w-]{43})(.*)$/.exec(request.cookies[ATTEMPT_COOKIE] ?? '') ?? [];
    const answer = new URLSearchParams(request.url.replace(/^[^?]*/, ''));
    const next = pageOf(page);
    await this.redirect(reply, next, async (client) => {
      // A stray or forged return leaves the attempt that is under way as it is.
      if (!secret || !isSameSecret(answer.get('state'), derivedFrom(secret, 'state')))
        throw new ProviderFailure('sign-in-lapsed');
      void reply.clearCookie(ATTEMPT_COOKIE, attemptCookie);
      const account = await this.throttled(request.ip, () => client.accountOf(secret, answer));
      const { personId, linked, ...session } = await this.accounts.signIn(account);
      if (linked) logAccess(request, 'provider-linked', { personId, reason: `Subject ${account.subject}` });
      logAccess(request, 'signed-in', { method: 'provider', personId });
      setSessionCookie(reply, session.secret);
      return signInPage(next);
    });
  }

  /** Anyone can begin an attempt, and must not have us pester the provider with made-up codes. */
  private async throttled(address: string, redeem: () => Promise<ProviderAccount>): Promise<ProviderAccount> {
    let failure: unknown;
    const account = await this.throttle.attempt(
      [{ key: ['provider', networkOf(address)], failures: 60, seconds: 2 }],
      () => redeem().catch((error: unknown) => void (failure = error)),
    );
    if (!account) throw failure;
    return account;
  }

  /** A person is at the other end, so a refusal leads to a page. */
  private async redirect(
    reply: FastifyReply,
    next: string,
    step: (client: ProviderClient) => Promise<string>,
  ): Promise<void> {
    const { provider } = this.policy;
    if (!provider) throw notFound('provider');
    this.client ??= import('./provider-client').then(
      ({ ProviderClient }) => new ProviderClient(provider, this.policy.publicUrl),
    );
    const url = await step(await this.client).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      logRefusal(reply.request, error, {
        method: 'provider',
        ...(error instanceof ProviderFailure && error.facts),
      });
      return signInPage(next, error.code);
    });
    void reply.redirect(url, 303);
  }
}
