import type { KeyObject, X509Certificate } from 'node:crypto';

export interface SigningIdentity {
  key: KeyObject;
  certificate: X509Certificate;
  /** Those of the authorities above it. */
  chain: X509Certificate[];
}

/** Says why a certificate cannot sign at the time `at`, or nothing where it can. */
export function lapseOf({ validFrom, validTo }: X509Certificate, at: Date): string | undefined {
  if (at < new Date(validFrom)) return `is not valid until ${new Date(validFrom).toISOString()}`;
  return at > new Date(validTo) ? `expired at ${new Date(validTo).toISOString()}` : undefined;
}
