import { forbidden } from '@hullmark/refusal';
import type { ProviderSettings } from './provider-settings';

/** A subdomain is another domain. */
const domainOf = (email: string): string => email.slice(email.lastIndexOf('@') + 1);

/** Who signs in by which way. Email addresses are given in lower case. */
export class SignInPolicy {
  constructor(
    readonly provider?: ProviderSettings,
    /** Where the provider sends people back to. The settings require it with a provider. */
    readonly publicUrl = '',
  ) {}

  allowsProvider(email: string): boolean {
    return this.provider?.domains.includes(domainOf(email)) ?? false;
  }

  /** It goes by the domain alone, and so says nothing of who has an account. */
  refusePasswordOf(email: string): void {
    if (!this.provider?.requiredDomains.includes(domainOf(email))) return;
    throw forbidden(
      'provider-required',
      `People at ${domainOf(email)} sign in with ${this.provider.name}, and have no password here.`,
    );
  }
}
