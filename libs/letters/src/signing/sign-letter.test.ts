import { execFileSync } from 'node:child_process';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { pdfOf } from '../../../../test/support/awkward-pdfs';
import { pdfsig } from '../../../../test/support/pdfsig';
import { makeFolder, removeFolder } from '../../../../test/support/server';
import { signLetter } from './sign-letter';
import { SigningKeys } from './signing-keys';

// Poppler's pdfsig judges the signatures, and OpenSSL makes the PKCS#12 files.

const LETTER = { number: 'LNG-1/L/007', letterhead: { name: '한국 Register' } };

let dataDir;
const openssl = (line) => execFileSync('openssl', line.split(' '), { cwd: dataDir, stdio: 'pipe' });
const open = (file, password = 'secret') =>
  SigningKeys.open({ dataDir, pkcs12: { path: join(dataDir, file), password } });
const signedWith = async (keys) => Buffer.from(await signLetter(keys, await pdfOf([{}]), LETTER));

beforeAll(async () => {
  dataDir = await makeFolder();
  openssl('req -x509 -newkey rsa:2048 -nodes -subj /CN=Authority -keyout ca.key -out ca.crt');
  for (const [name, kind] of [
    ['rsa', 'rsa:2048'],
    ['ec', 'ec -pkeyopt ec_paramgen_curve:P-256'],
  ]) {
    openssl(
      `req -x509 -newkey ${kind} -nodes -subj /CN=Society-${name} -days 2 -CA ca.crt -CAkey ca.key -keyout k -out c`,
    );
    openssl(`pkcs12 -export -inkey k -in c -certfile ca.crt -passout pass:secret -out ${name}.p12`);
  }
  openssl('pkcs12 -export -nokeys -in c -passout pass:secret -out keyless.p12');
});
afterAll(() => removeFolder(dataDir));
afterEach(() => jest.useRealTimers());

function expectValid(pdf, name) {
  const report = pdfsig(pdf);
  expect(report).toContain(`Common Name: ${name}\n`);
  expect(report).toContain('Total document signed');
  expect(report).toContain('Signature is Valid');
}

test('two services that start together make one key, which only its owner can read', async () => {
  const services = await Promise.all([SigningKeys.open({ dataDir }), SigningKeys.open({ dataDir })]);
  expect(await services[0].certificate()).toBeUndefined();
  const [one, other] = await Promise.all(services.map((keys) => keys.identity(LETTER.letterhead.name)));
  expect(one.certificate.fingerprint256).toBe(other.certificate.fingerprint256);
  expect(one.certificate.verify(one.certificate.publicKey)).toBe(true);
  expect(await readdir(join(dataDir, 'signing'))).toEqual(['self-signed.pem']);
  expect((await stat(join(dataDir, 'signing/self-signed.pem'))).mode & 0o777).toBe(0o600);
});

test('the signature is valid for the whole letter, and for no other bytes', async () => {
  const pdf = await signedWith(await SigningKeys.open({ dataDir }));
  expectValid(pdf, '한국 Register');
  expect(pdfsig(Buffer.concat([pdf, Buffer.from('% more\n')]))).toContain('Not total document signed');
  pdf[pdf.indexOf('842')] += 1;
  expect(pdfsig(pdf)).toContain('Digest Mismatch');
});

test.each(['rsa', 'ec'])("the society's own %s certificate signs", async (name) => {
  expectValid(await signedWith(await open(`${name}.p12`)), `Society-${name}`);
});

test.each([
  ['absent.p12', 'secret', 'cannot be read'],
  ['rsa.p12', 'wrong', 'does not open with HULLMARK_SIGNING_PASSWORD'],
  ['ca.crt', 'secret', 'is not a PKCS#12 file'],
  ['keyless.p12', 'secret', 'holds no private key'],
])('%s with the password "%s" is refused at the start', async (file, password, cause) => {
  await expect(open(file, password)).rejects.toThrow(`${file} ${cause}`);
});

test('an expired certificate neither starts nor signs', async () => {
  const keys = await open('rsa.p12');
  const pdf = await pdfOf([{}]);
  jest.useFakeTimers({ now: Date.now() + 3 * 86_400_000, advanceTimers: true });
  await expect(open('rsa.p12')).rejects.toThrow('expired');
  await expect(signLetter(keys, pdf, LETTER)).rejects.toThrow('expired');
});
