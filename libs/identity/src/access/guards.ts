import { createHmac, timingSafeEqual } from 'node:crypto';
import { forbidden, Refusal } from '@hullmark/refusal';
import type {} from '@fastify/cookie';
import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { accessTo } from './allow';
import { admit, callOf, type Credential } from './call';
import { Credentials } from './credentials';

export const SESSION_COOKIE = 'hullmark_session';

/** Another site can make a browser send the cookie, but cannot read this. */
export const csrfTokenOf = (secret: string): string =>
  createHmac('sha256', secret).update('csrf').digest('base64url');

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
  const given = Buffer.from(String(headers['x-csrf-token']));
  const expected = Buffer.from(csrfTokenOf(secret));
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw forbidden('csrf-token-wrong', "Send the sign-in's csrfToken as X-CSRF-Token.");
  }
}

@Injectable()
export class AuthenticationGuard implements CanActivate {
  constructor(private readonly credentials: Credentials) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    if (accessTo(context) === 'public') return true;
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const credential = credentialOf(request);
    const person = credential && (await this.credentials.personOf(credential.kind, credential.secret));
    if (!person) throw new Refusal('unauthenticated', 'not-signed-in', 'Sign in, or send a valid API token.');
    refuseForgery(request, credential);
    admit(request, person, credential);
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
