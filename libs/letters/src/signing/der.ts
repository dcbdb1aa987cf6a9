import forge from 'node-forge';

export type Asn1 = forge.asn1.Asn1;

export const toDer = (value: Asn1): Buffer => Buffer.from(forge.asn1.toDer(value).getBytes(), 'binary');

export const fromDer = (bytes: Buffer): Asn1 => forge.asn1.fromDer(bytes.toString('binary'));
