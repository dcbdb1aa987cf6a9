import { networkOf, RequestRates } from '@hullmark/http';
import { forbidden } from '@hullmark/refusal';
import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { logRefusal } from './access-log';
import { AccessWatch } from './access-watch';
import { accessTo } from './allow';
import { admit, callOf } from './call';
import { type Credential, Credentials, notSignedIn } from './credentials';
import { isSameSecret } from './secrets';
import { csrfTokenOf, SESSION_COOKIE } from './session-cookie';

function credentialOf({ headers, cookies }: FastifyRequest): Credential | undefined {
  if (headers.authorization !== undefined) {
    const secret = /^Bearer +(\S+)$/i.exec(headers.authorization)?.[1];
    return secret === undefined ? undefined : { kind: 'api', secret };
  }
  const secret = cookies[SESSION_COOKIE];
  return secret === undefined ? undefined : { kind: 'session', secret };
}

function refuseForgery({ method, headers }: FastifyRequest, { kind, secret }: Credential): void {
  if (kind === 'api' || method === 'GET' || method === 'HEAD') return;
  if (!isSameSecret(headers['x-csrf-token'], csrfTokenOf(secret))) {
    throw forbidden('csrf-token-wrong', "Send the sign-in's csrfToken as X-CSRF-Token.");
  }
}

@Injectable()
export class AuthenticationGuard implements CanActivate {
  constructor(
    private readonly credentials: Credentials,
    private readonly watch: AccessWatch,
    private readonly rates: RequestRates,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (accessTo(context) === 'public') return true;
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const credential = credentialOf(request);
    if (!credential) throw notSignedIn();
    const person = await this.credentials.personOf(credential.kind, credential.secret);
    if (!person) {
      // Only after the look-up, so that one script's dead token does not shut out the rest of its office.
      this.rates.ofAddresses.spend(`${networkOf(request.ip)} wrong ${credential.kind} token`);
      throw logRefusal(request, notSignedIn(), { reason: `An unknown or ended ${credential.kind} token` });
    }
    refuseForgery(request, credential);
    admit(request, person, credential);
    this.watch.holdTransfers(
      callOf(context),
      request.raw,
      context.switchToHttp().getResponse<FastifyReply>().raw,
    );
    return true;
  }
}

@Injectable()
export class RateGuard implements CanActivate {
  constructor(private readonly rates: RequestRates) {}

  canActivate(context: ExecutionContext): boolean {
    const { ip, routeOptions } = context.switchToHttp().getRequest<FastifyRequest>();
    if (accessTo(context) !== 'public') this.rates.ofPeople.spend(callOf(context).actor.id);
    // By route, so that a flood of one does not shut an office out of signing in. Health probes are outside the API.
    else if (routeOptions.url?.startsWith('/api/'))
      this.rates.ofAddresses.spend(`${networkOf(ip)} ${routeOptions.url}`);
    return true;
  }
}

@Injectable()
export class RoleGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const allowed = accessTo(context);
    if (allowed === 'public' || callOf(context).actor.roles.some((role) => allowed.includes(role)))
      return true;
    throw forbidden('role-not-allowed', `This is open to ${allowed.join(', ') || 'nobody'}.`);
  }
}
