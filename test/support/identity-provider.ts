import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { Visitor } from './visitor';

/**
 * A real OpenID provider on loopback. Whoever comes is taken to have the claims of the last `visit`, or turns back
 * where there were none. `env` points Hullmark at it.
 */
export async function startIdentityProvider(publicUrl) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const env = {
    OIDC_ISSUER: `http://127.0.0.1:${server.address().port}`,
    OIDC_CLIENT_ID: 'hullmark',
    OIDC_CLIENT_SECRET: randomUUID(),
    HULLMARK_PUBLIC_URL: publicUrl,
  };
  const stop = () => void server.close().closeAllConnections();
  const handle = { env, down: false, stop };
  let signedIn;
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(env.OIDC_ISSUER, {
    clients: [
      {
        client_id: env.OIDC_CLIENT_ID,
        client_secret: env.OIDC_CLIENT_SECRET,
        redirect_uris: [`${publicUrl}/api/v1/session/provider/callback`],
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    claims: { email: ['email', 'email_verified'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    findAccount: (_, accountId) => ({ accountId, claims: () => signedIn }),
  });

  async function interaction() {
    if (!signedIn) return { error: 'access_denied' };
    const accountId = signedIn.sub;
    const grant = new provider.Grant({ accountId, clientId: env.OIDC_CLIENT_ID });
    grant.addOIDCScope('openid email');
    return { login: { accountId }, consent: { grantId: await grant.save() } };
  }

  /** A new visitor with `claims` begins at `url`. `back` is the path in the API to which the provider sends them. */
  handle.visit = async (url, claims) => {
    const visitor = new Visitor();
    signedIn = claims;
    while (!url.startsWith(publicUrl))
      url = new URL((await visitor.send('GET', url)).headers.location, url).href;
    return { visitor, back: url.replace(`${publicUrl}/api/v1/`, '') };
  };

  const answer = provider.callback();
  server.on('request', async (request, response) => {
    if (handle.down) response.destroy();
    else if (!request.url.startsWith('/interaction/')) await answer(request, response);
    else await provider.interactionFinished(request, response, await interaction());
  });
  return handle;
}
