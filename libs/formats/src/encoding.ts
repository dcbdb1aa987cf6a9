import { isUtf8 } from 'node:buffer';
import { fileRefused, placeIn } from './refuse';

/** Decodes a file piece by piece. What cannot be decoded becomes U+FFFD. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

const UNICODE = ['utf-8', 'utf-16le', 'utf-16be'];
const WESTERN = 'windows-1252';
const KOREAN = 'cp949';

/** Node's own decoders lack part of CP949, and Node 20 misreads Windows-1252. The tables load at first use. */
const codePages = async () => (await import('iconv-lite')).default;

export async function decoderFor(encoding: string): Promise<Decoder> {
  if (UNICODE.includes(encoding)) {
    const decoder = new TextDecoder(encoding);
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  }
  const decoder = (await codePages()).getDecoder(encoding);
  return { write: (bytes) => decoder.write(Buffer.from(bytes)), end: () => decoder.end() ?? '' };
}

/** Without a byte-order mark, UTF-16 shows by the zero bytes of its Latin characters. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const zeros = (parity: number) =>
    bytes.subarray(0, 400).filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) * 8 < Math.min(bytes.length, 400) || bytes.length === 0) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** The signs of engineering text, and accented letters that stand alone or in pairs. */
const readsAsWestern = (text: string): boolean =>
  !/[^\0-\x7f\xa0À-ÖØ-öø-ÿŠšŽžŒœ°²³µ·×±§Ø€–—‘’“”„…½¼¾º«»]|[^\0-\x7f\xa0]{4}|[À-ÿ]{3}|[À-ÿ][°±µ·½¼¾º§«»]|[°±µ·½¼¾º§²³][À-ÖÙ-ÿ]/.test(
    text,
  ) && !/(?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])/.test(text);

/** The commonest syllables of technical Korean. Chinese read as CP949 gives syllables too, but mostly rare ones. */
const COMMON_SYLLABLES = new Set(
  '가각간갑값강개거격결경계고골곡공과관교구국굽그극근금기길깊나내너넓높누늑는니다단대더데도동두드등디라랑래량러레력로론료루류르른를리립마막만말망면명모목무문물미밀바박반발방배번벽변별보복본부분브블비빔사산상새서선설성세소속수스슬시식신실심아안압앙액야약양어업에여역연열예오온와외요용우운원위유율으은을음응의이인일입자작잔장재저적전절점접정제조종좌주중지직진질차창체초최추축출충측치카케코크타탑탱터테토통트특파판펌평포폭표품프플피필하한합항해향험현형호화확활회횡효후힘께',
);

function readsAsKorean(text: string): boolean {
  if (/[^\0-\x7f가-힣Α-ω°²³·×±Øø‘’“”…―\u2100-\u27ff\u3000-\u303f\u3200-\u33ff\uff01-\uff5e]/.test(text))
    return false;
  const syllables = text.match(/[가-힣]/g) ?? [];
  return syllables.filter((each) => COMMON_SYLLABLES.has(each)).length >= 0.7 * syllables.length;
}

/**
 * The encoding of a file that begins with `head`. A code page is taken only where the text makes sense in
 * exactly one of Windows-1252 and CP949. Any other must be `stated`.
 */
export async function encodingOf(name: string, head: Uint8Array, stated?: string): Promise<string> {
  if (Buffer.from(head.subarray(0, 4)).toString('hex') === 'd0cf11e0') {
    const message = `${name} is an old .xls workbook, or has a password. Save it as .xlsx with no password.`;
    throw fileRefused(name, 'not-text', message);
  }
  const marked = markedEncoding(head);
  if (marked) return marked;
  if (head.includes(0) || Buffer.from(head.subarray(0, 4)).toString() === '%PDF') {
    throw fileRefused(
      name,
      'not-text',
      `${name} is not text, or holds a NUL character. Save it as UTF-8 text, or a table as .xlsx.`,
    );
  }
  if (stated !== undefined) {
    const encoding = stated
      .trim()
      .toLowerCase()
      .replace(/^utf8$/, 'utf-8');
    if (UNICODE.includes(encoding)) return encoding;
    if (!/^(base64|hex|binary)$/.test(encoding) && (await codePages()).encodingExists(encoding))
      return encoding;
    const message = `${name}: the encoding ${JSON.stringify(stated.slice(0, 40))} is not known; expected one such as utf-8, ${WESTERN}, ${KOREAN}, gbk or shift_jis.`;
    throw fileRefused(name, 'encoding', message);
  }
  if (isUtf8(head)) return 'utf-8';
  const read = async (encoding: string) => (await decoderFor(encoding)).write(head);
  const unicode = await read('utf-8');
  const lost = unicode.indexOf('\ufffd');
  // The mark itself, in valid UTF-8, is an earlier program's loss.
  if (lost < 0 || Buffer.from(head).includes('\ufffd')) return 'utf-8';
  const [western, korean] = [readsAsWestern(await read(WESTERN)), readsAsKorean(await read(KOREAN))];
  if (western !== korean) return western ? WESTERN : KOREAN;
  const message = `${placeIn(name, unicode, lost)}: this is not valid UTF-8, and its code page cannot be told. Save the file as UTF-8, or state "encoding" beside a table's "file", such as ${WESTERN}, ${KOREAN}, gbk or shift_jis.`;
  throw fileRefused(name, 'encoding', message);
}
