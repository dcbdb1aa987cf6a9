import { readSettings } from '@hullmark/settings';
import { providerSettings } from './provider-settings';
import { SignInPolicy } from './sign-in-policy';

const least = {
  OIDC_ISSUER: 'https://id.society.example',
  OIDC_CLIENT_ID: 'hullmark',
  OIDC_DOMAINS: 'society.example',
  HULLMARK_PUBLIC_URL: 'https://approval.example/',
};
const read = (variables) => readSettings({ provider: providerSettings }, variables).provider;

test('there is no provider unless one is set, and it then takes no password away', () => {
  expect(read({})).toBeUndefined();
  expect(read(least)).toMatchObject({
    requiredDomains: [],
    assumeVerified: false,
  });
});

test.each([
  [{ OIDC_ISSUER: 'http://id.society.example' }, 'OIDC_ISSUER'],
  [{ OIDC_ISSUER: 'https://id.society.example/.well-known/openid-configuration' }, 'OIDC_ISSUER'],
  [{ OIDC_ISSUER: '', OIDC_DOMAINS: '' }, 'OIDC_CLIENT_ID'],
  [{ HULLMARK_PUBLIC_URL: '' }, 'HULLMARK_PUBLIC_URL'],
  [{ OIDC_DOMAINS: '@society.example' }, 'OIDC_DOMAINS'],
  [{ OIDC_DOMAINS: '' }, 'OIDC_DOMAINS'],
  [{ OIDC_DOMAINS: 'a.example', OIDC_REQUIRED_DOMAINS: 'b.example' }, 'OIDC_REQUIRED_DOMAINS'],
])('%j is refused at %s', (change, name) => {
  expect(() => read({ ...least, ...change })).toThrow(new RegExp(`^${name}: `));
});

test('a domain is matched whole', () => {
  const policy = new SignInPolicy(read({ ...least, OIDC_DOMAINS: 'Society.example, other.example' }));
  const emails = [
    'a@society.example',
    'a@not-society.example',
    'a@x.society.example',
    '"a@society.example"@yard.example',
  ];
  expect(emails.map((email) => policy.allowsProvider(email))).toEqual([true, false, false, false]);
});
