import { invalid, type Refusal } from '@hullmark/refusal';
import type { Logo, ReadStored } from './letter';

const LARGEST_BYTES = 500_000;
const LONGEST_SIDE = 3000;

const refusal = (message: string): Refusal =>
  invalid('logo-unusable', `logo: ${message}`, [
    { path: 'logo', code: 'logo-unusable', message: `logo: ${message}` },
  ]);

function refuseOversize(width: number, height: number): void {
  if (Math.max(width, height) > LONGEST_SIDE)
    throw refusal(`expected at most ${LONGEST_SIDE} pixels a side, got ${width} by ${height}.`);
}

/** The picture in a data URL. It is opened here, since a browser would print a broken one without a word. */
export async function readLogo(dataUrl: string): Promise<{ bytes: Buffer; mediaType: string }> {
  const [prefix, mediaType] = /^data:(image\/(?:png|jpeg));base64,/.exec(dataUrl) ?? [];
  if (!prefix || !mediaType) throw refusal('expected a PNG or JPEG picture, as a base64 data URL.');
  const bytes = Buffer.from(dataUrl.slice(prefix.length), 'base64');
  if (bytes.length > LARGEST_BYTES)
    throw refusal(`expected at most ${LARGEST_BYTES / 1000} kB, got ${Math.ceil(bytes.length / 1000)} kB.`);

  const isPng = mediaType === 'image/png';
  const damaged = (): never => {
    throw refusal(`this is not a whole ${isPng ? 'PNG' : 'JPEG'} picture.`);
  };
  if (isPng) {
    if (bytes.toString('latin1', 12, 16) !== 'IHDR' || !bytes.includes('IEND', 24)) damaged();
    // From the header, before a small file unpacks to a huge picture.
    refuseOversize(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
  }
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  const pdf = await PDFDocument.create();
  const { width, height } = await pdf[isPng ? 'embedPng' : 'embedJpg'](new Uint8Array(bytes)).catch(damaged);
  refuseOversize(width, height);
  return { bytes, mediaType };
}

export const pictureUrl = async ({ sha256, mediaType }: Logo, read: ReadStored): Promise<string> =>
  `data:${mediaType};base64,${(await read(sha256)).toString('base64')}`;
