import { isLoopback, setting, settingsGroup } from '@hullmark/settings';

export interface ProviderSettings {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  /** What people call the provider. */
  name: string;
  /** The email domains that it may speak for. */
  domains: string[];
  requiredDomains: string[];
  /** An address that comes without `email_verified` counts as verified. */
  assumeVerified: boolean;
}

function issuerAt(address: string): string | undefined {
  const { protocol, hostname, username, password, search, hash, pathname } = new URL(address);
  const guarded = protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname));
  const bare = !(username || password || search || hash || pathname.includes('/.well-known/'));
  return guarded && bare ? address : undefined;
}

const domains = setting.parsed('email domains such as society.example, with commas between', (text) => {
  const names = text.split(',').map((name) => name.trim().toLowerCase());
  return names.every((name) => /^[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u.test(name)) ? names : undefined;
});

/** OpenID Connect is off unless OIDC_ISSUER is set. */
export const providerSettings = settingsGroup(
  {
    OIDC_ISSUER: setting.parsed(
      "the provider's issuer, as https://id.society.example, without /.well-known",
      issuerAt,
    ),
    OIDC_CLIENT_ID: setting.text(),
    OIDC_CLIENT_SECRET: setting.text().secret(),
    OIDC_NAME: setting.matching(/^.{1,40}$/u, 'a name of at most 40 characters').or('single sign-on'),
    OIDC_DOMAINS: domains,
    OIDC_REQUIRED_DOMAINS: domains.or([]),
    OIDC_ASSUME_EMAIL_VERIFIED: setting.boolean().or(false),
  },
  (set, { refuse, refuseWithout, requireWith }): ProviderSettings | undefined => {
    if (!set.OIDC_ISSUER) {
      refuseWithout('OIDC_ISSUER', [
        'OIDC_CLIENT_ID',
        'OIDC_CLIENT_SECRET',
        'OIDC_NAME',
        'OIDC_DOMAINS',
        'OIDC_REQUIRED_DOMAINS',
        'OIDC_ASSUME_EMAIL_VERIFIED',
      ]);
      return undefined;
    }
    requireWith('OIDC_ISSUER', ['OIDC_CLIENT_ID', 'OIDC_DOMAINS', 'HULLMARK_PUBLIC_URL']);
    const shutOut = set.OIDC_REQUIRED_DOMAINS.find((domain) => set.OIDC_DOMAINS?.includes(domain) === false);
    if (shutOut)
      refuse('OIDC_REQUIRED_DOMAINS', `${shutOut} is not in OIDC_DOMAINS, so nobody there could sign in`);
    return {
      issuer: set.OIDC_ISSUER,
      clientId: set.OIDC_CLIENT_ID ?? '',
      clientSecret: set.OIDC_CLIENT_SECRET,
      name: set.OIDC_NAME,
      domains: set.OIDC_DOMAINS ?? [],
      requiredDomains: set.OIDC_REQUIRED_DOMAINS,
      assumeVerified: set.OIDC_ASSUME_EMAIL_VERIFIED,
    };
  },
);
