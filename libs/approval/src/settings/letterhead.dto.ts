import { createHash } from 'node:crypto';
import { Nested, Text } from '@hullmark/http';
import {
  type Letterhead,
  pictureUrl,
  readLogo,
  type ReadStored,
  standardWording,
  type Wording,
} from '@hullmark/letters';

class LetterWording implements Wording {
  @Text({ max: 200 }) salutation!: string;
  @Text({ min: 0, max: 2000, multiline: true }) opening!: string;
  @Text({ max: 1000, multiline: true, description: 'Above the signatory.' }) closing!: string;
  @Text({ min: 0, max: 10_000, multiline: true }) conditions!: string;
}

export class LetterheadSettings {
  @Text({ max: 200 }) name!: string;
  @Text({ max: 200, list: { max: 6 } }) addressLines!: string[];
  @Text({ min: 0, max: 300 }) footer!: string;
  @Text({ max: 4_000_000, optional: true, description: 'A PNG or JPEG of up to 500 kB, as a data URL.' })
  logo?: string;
  @Nested(LetterWording, { optional: true, description: 'Plain text. Without it, the standard wording.' })
  wording?: LetterWording;
}

/** The letterhead names its logo as a stored file, so that no event has to carry the picture. */
export async function readLetterhead({
  logo: dataUrl,
  wording = standardWording,
  ...heading
}: LetterheadSettings): Promise<{ letterhead: Letterhead; logo?: Buffer }> {
  if (dataUrl === undefined) return { letterhead: { ...heading, wording } };
  const { bytes, mediaType } = await readLogo(dataUrl);
  const sha256 = createHash('sha256').update(bytes).digest('hex');
  return { letterhead: { ...heading, wording, logo: { sha256, mediaType } }, logo: bytes };
}

export const letterheadSettings = async (
  { logo, ...text }: Letterhead,
  read: ReadStored,
): Promise<LetterheadSettings> => ({
  ...text,
  logo: logo && (await pictureUrl(logo, read)),
});
