import { messageOf } from '@hullmark/refusal';
import * as openid from 'openid-client';
import { derivedFrom } from '../access/secrets';
import { ProviderFailure } from './provider-failure';
import type { ProviderSettings } from './provider-settings';

const TIMEOUT_SECONDS = 10;

/** What the provider says of whoever has signed in there. */
export interface ProviderAccount {
  issuer: string;
  subject: string;
  email: unknown;
  emailVerified: unknown;
}

/** Messages only: an error's other fields can hold tokens. */
function reasonOf(error: unknown): string {
  if (error instanceof openid.ResponseBodyError || error instanceof openid.AuthorizationResponseError)
    return `The provider answered ${error.error.slice(0, 100)}`;
  const cause = error instanceof Error && error.cause instanceof Error ? `: ${error.cause.message}` : '';
  return messageOf(error) + cause;
}

/** As against a provider that is down, or that does not know this client. */
function isRefusal(error: unknown): boolean {
  if (error instanceof openid.ResponseBodyError) return error.error === 'invalid_grant';
  if (error instanceof openid.AuthorizationResponseError)
    return !['server_error', 'temporarily_unavailable'].includes(error.error);
  return (
    error instanceof openid.ClientError && /INVALID_RESPONSE|COMPARISON|TIMESTAMP/.test(error.code ?? '')
  );
}

/** OpenID Connect's authorization code flow. An attempt's state, nonce and PKCE verifier all follow from its secret. */
export class ProviderClient {
  private discovery?: Promise<openid.Configuration>;
  private readonly redirectUrl: string;

  constructor(
    private readonly settings: ProviderSettings,
    publicUrl: string,
  ) {
    this.redirectUrl = `${publicUrl}/api/v1/session/provider/callback`;
  }

  async authorizationUrl(secret: string): Promise<string> {
    return openid.buildAuthorizationUrl(await this.discover(), {
      redirect_uri: this.redirectUrl,
      scope: 'openid email',
      state: derivedFrom(secret, 'state'),
      nonce: derivedFrom(secret, 'nonce'),
      code_challenge: await openid.calculatePKCECodeChallenge(derivedFrom(secret, 'verifier')),
      code_challenge_method: 'S256',
    }).href;
  }

  /** Redeems the code in `answer`, the query with which the provider sent the browser back. */
  async accountOf(secret: string, answer: URLSearchParams): Promise<ProviderAccount> {
    const provider = await this.discover();
    try {
      const returnedTo = new URL(`${this.redirectUrl}?${answer.toString()}`);
      const tokens = await openid.authorizationCodeGrant(provider, returnedTo, {
        expectedState: derivedFrom(secret, 'state'),
        expectedNonce: derivedFrom(secret, 'nonce'),
        pkceCodeVerifier: derivedFrom(secret, 'verifier'),
      });
      const claims = tokens.claims();
      if (!claims) throw new Error('The provider sent no ID token');
      const incomplete = claims['email'] === undefined || claims['email_verified'] === undefined;
      const details =
        incomplete && provider.serverMetadata().userinfo_endpoint
          ? await openid.fetchUserInfo(provider, tokens.access_token, claims.sub)
          : undefined;
      // Both from one source, so that the mark of one address is never taken for another's.
      const source = details?.email === undefined ? claims : details;
      const emailVerified = claims['email_verified'] === false ? false : source['email_verified'];
      return { issuer: claims.iss, subject: claims.sub, email: source['email'], emailVerified };
    } catch (error) {
      const code = isRefusal(error) ? 'provider-refused' : 'provider-unavailable';
      throw new ProviderFailure(code, { reason: reasonOf(error) });
    }
  }

  /** Asked afresh each time, so that nobody is sent to a provider that is down. Those who ask at once share an answer. */
  private discover(): Promise<openid.Configuration> {
    return (this.discovery ??= this.fetchConfiguration()
      .catch((error: unknown) => {
        throw new ProviderFailure('provider-unavailable', { reason: reasonOf(error) });
      })
      .finally(() => (this.discovery = undefined)));
  }

  private async fetchConfiguration(): Promise<openid.Configuration> {
    const { issuer, clientId, clientSecret } = this.settings;
    const url = new URL(issuer);
    const authenticate: openid.ClientAuth = (server, ...request) => {
      const posts = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
      const withSecret = posts ? openid.ClientSecretPost : openid.ClientSecretBasic;
      (clientSecret ? withSecret(clientSecret) : openid.None())(server, ...request);
    };
    const provider = await openid.discovery(url, clientId, undefined, authenticate, {
      timeout: TIMEOUT_SECONDS,
      execute: [
        openid.enableNonRepudiationChecks,
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- The settings allow http on loopback only.
        ...(url.protocol === 'http:' ? [openid.allowInsecureRequests] : []),
      ],
    });
    // The library lets some issuers stand for every tenant of a cloud, where anyone can claim any address.
    const named = provider.serverMetadata().issuer;
    if (new URL(named).href !== url.href) throw new Error(`The provider calls itself ${named}`);
    // It throws here, and not in the middle of a sign-in, if there is no usable endpoint.
    openid.buildAuthorizationUrl(provider, {});
    return provider;
  }
}
