import { lapseOf } from './signing-identity';
import type { SigningKeys } from './signing-keys';

/** Signs a letter's finished PDF with the society's certificate. Nothing may change the file afterwards. */
export async function signLetter(
  keys: SigningKeys,
  pdf: Uint8Array,
  letter: { number: string; letterhead: { name: string } },
  kind: 'Letter' | 'Statement' = 'Letter',
): Promise<Uint8Array> {
  const identity = await keys.identity(letter.letterhead.name);
  const now = new Date();
  const lapse = lapseOf(identity.certificate, now);
  if (lapse) throw new Error(`${kind} ${letter.number} cannot be signed: the certificate ${lapse}.`);
  const { signPdf } = await import('./sign-pdf');
  return signPdf(pdf, identity, `Issue of ${kind.toLowerCase()} ${letter.number}`, now);
}
