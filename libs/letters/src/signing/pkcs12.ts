import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { invalid, messageOf } from '@hullmark/refusal';
import forge from 'node-forge';
import { fromDer, toDer } from './der';
import { lapseOf, type SigningIdentity } from './signing-identity';

const { pki } = forge;

const refusal = (path: string, cause: string) =>
  invalid('setting-invalid', `HULLMARK_SIGNING_CERTIFICATE: ${path} ${cause}.`);

async function bagsOf(path: string, password: string): Promise<forge.pkcs12.Bag[]> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw refusal(path, `cannot be read (${messageOf(error)})`);
  });
  try {
    return forge.pkcs12
      .pkcs12FromAsn1(fromDer(bytes), password)
      .safeContents.flatMap(({ safeBags }) => safeBags);
  } catch (error) {
    if (/[^ -~]/.test(password)) throw refusal(path, 'must have a password of ASCII characters only');
    throw /password/i.test(messageOf(error))
      ? refusal(path, 'does not open with HULLMARK_SIGNING_PASSWORD')
      : refusal(path, `is not a PKCS#12 file that can be read (${messageOf(error)})`);
  }
}

/** Forge decodes RSA keys and their certificates, and leaves any other kind as ASN.1. */
export async function readPkcs12(path: string, password: string): Promise<SigningIdentity> {
  const bags = await bagsOf(path, password);
  const keyBag = bags.find(
    ({ type }) => type === pki.oids['pkcs8ShroudedKeyBag'] || type === pki.oids['keyBag'],
  );
  if (!keyBag) throw refusal(path, 'holds no private key');
  const key = createPrivateKey(
    keyBag.key ? pki.privateKeyToPem(keyBag.key) : { key: toDer(keyBag.asn1), format: 'der', type: 'pkcs8' },
  );
  if (key.asymmetricKeyType !== 'rsa' && key.asymmetricKeyType !== 'ec') {
    throw refusal(path, `holds a key of type ${String(key.asymmetricKeyType)}: expected RSA or EC`);
  }
  const certificates = bags
    .filter(({ type }) => type === pki.oids['certBag'])
    .map(({ cert, asn1 }) => new X509Certificate(toDer(cert ? pki.certificateToAsn1(cert) : asn1)));
  const certificate = certificates.find((one) => one.checkPrivateKey(key));
  if (!certificate) throw refusal(path, 'holds no certificate for its private key');
  const lapse = lapseOf(certificate, new Date());
  if (lapse) throw refusal(path, `holds a certificate that ${lapse}`);
  return { key, certificate, chain: certificates.filter((one) => one !== certificate) };
}
