import { createHash, sign, type X509Certificate } from 'node:crypto';
import forge from 'node-forge';
import { type Asn1, fromDer, toDer } from './der';
import type { SigningIdentity } from './signing-identity';

const { asn1 } = forge;
const { Class, Type } = asn1;

const sequence = (...items: Asn1[]) => asn1.create(Class.UNIVERSAL, Type.SEQUENCE, true, items);
const set = (...items: Asn1[]) => asn1.create(Class.UNIVERSAL, Type.SET, true, items);
const tagZero = (...items: Asn1[]) => asn1.create(Class.CONTEXT_SPECIFIC, Type.NONE, true, items);
const octets = (bytes: Buffer) =>
  asn1.create(Class.UNIVERSAL, Type.OCTETSTRING, false, bytes.toString('binary'));
const oid = (id: string) => asn1.create(Class.UNIVERSAL, Type.OID, false, asn1.oidToDer(id).getBytes());

const VERSION_1 = asn1.create(Class.UNIVERSAL, Type.INTEGER, false, '\x01');
const DATA = oid('1.2.840.113549.1.7.1');
const SIGNED_DATA = oid('1.2.840.113549.1.7.2');
const CONTENT_TYPE = oid('1.2.840.113549.1.9.3');
const MESSAGE_DIGEST = oid('1.2.840.113549.1.9.4');
const SHA_256 = sequence(oid('2.16.840.1.101.3.4.2.1'));
const RSA = sequence(oid('1.2.840.113549.1.1.1'), asn1.create(Class.UNIVERSAL, Type.NULL, false, ''));
const ECDSA_WITH_SHA_256 = sequence(oid('1.2.840.10045.4.3.2'));

/** RFC 5280, 4.1: after an optional version come the serial number, the algorithm and the issuer. */
function issuerAndSerialNumber({ raw }: X509Certificate): Asn1 {
  const [body] = fromDer(raw).value as [Asn1];
  const fields = (body.value as Asn1[]).filter(({ tagClass }) => tagClass === Class.UNIVERSAL);
  const [serialNumber, , issuer] = fields as [Asn1, Asn1, Asn1];
  return sequence(issuer, serialNumber);
}

/** A detached CMS signature of `content` (RFC 5652, 5). Forge's own would sign in JavaScript, and with RSA only. */
export function signedData(content: Buffer, { key, certificate, chain }: SigningIdentity): Buffer {
  const attributes = [
    sequence(CONTENT_TYPE, set(DATA)),
    sequence(MESSAGE_DIGEST, set(octets(createHash('sha256').update(content).digest()))),
  ];
  const signer = sequence(
    VERSION_1,
    issuerAndSerialNumber(certificate),
    SHA_256,
    tagZero(...attributes),
    key.asymmetricKeyType === 'rsa' ? RSA : ECDSA_WITH_SHA_256,
    octets(sign('sha256', toDer(set(...attributes)), key)),
  );
  const certificates = tagZero(...[certificate, ...chain].map(({ raw }) => fromDer(raw)));
  return toDer(
    sequence(
      SIGNED_DATA,
      tagZero(sequence(VERSION_1, set(SHA_256), sequence(DATA), certificates, set(signer))),
    ),
  );
}
