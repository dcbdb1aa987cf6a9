import { PDFDocument, PDFHexString, PDFName, PDFString } from '@cantoo/pdf-lib';
import { signedData } from './signed-data';
import type { SigningIdentity } from './signing-identity';

/** In bytes, beside the certificates: enough for a key of 16,384 bits and its issuer's name. */
const SIGNATURE_ROOM = 4096;
const WIDEST_OFFSET = 9_999_999_999;
/** ISO 32000-1, tables 165 and 219. */
const PRINTED_AND_LOCKED = 132;
const SIGNED_AND_APPEND_ONLY = 3;

async function withSignatureField(
  bytes: Uint8Array,
  blank: string,
  reason: string,
  at: Date,
): Promise<Buffer> {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  const { context } = pdf;
  const page = pdf.getPage(0);
  const signature = context.obj({
    Type: 'Sig',
    Filter: 'Adobe.PPKLite',
    SubFilter: 'adbe.pkcs7.detached',
    ByteRange: [0, WIDEST_OFFSET, WIDEST_OFFSET, WIDEST_OFFSET],
    Contents: PDFHexString.of(blank),
    Reason: PDFHexString.fromText(reason),
    M: PDFString.fromDate(at),
  });
  const field = context.register(
    context.obj({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      T: PDFString.of('Society'),
      V: context.register(signature),
      F: PRINTED_AND_LOCKED,
      Rect: [0, 0, 0, 0],
      P: page.ref,
    }),
  );
  page.node.addAnnot(field);
  pdf.catalog.set(PDFName.of('AcroForm'), context.obj({ Fields: [field], SigFlags: SIGNED_AND_APPEND_ONLY }));
  return Buffer.from(await pdf.save({ useObjectStreams: false, updateFieldAppearances: false }));
}

/** ISO 32000-1, 12.8: the signature covers every byte of the file but its own. */
export async function signPdf(
  bytes: Uint8Array,
  identity: SigningIdentity,
  reason: string,
  at: Date,
): Promise<Buffer> {
  const room = [identity.certificate, ...identity.chain].reduce(
    (sum, { raw }) => sum + raw.length,
    SIGNATURE_ROOM,
  );
  const blank = '00'.repeat(room);
  const pdf = await withSignatureField(bytes, blank, reason, at);
  // The signature is among the last objects, so no text of the letter's can be taken for it.
  const start = pdf.lastIndexOf(`<${blank}>`);
  const end = start + blank.length + 2;
  const rangeAt = pdf.lastIndexOf('[', start);
  pdf.write(`[0 ${start} ${end} ${pdf.length - end}`.padEnd(pdf.indexOf(']', rangeAt) - rangeAt), rangeAt);
  const signature = signedData(Buffer.concat([pdf.subarray(0, start), pdf.subarray(end)]), identity);
  if (signature.length > room)
    throw new Error(`The signature takes ${signature.length} bytes, and ${room} were kept.`);
  pdf.write(signature.toString('hex'), start + 1);
  return pdf;
}
