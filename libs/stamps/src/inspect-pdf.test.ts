import { randomUUID } from 'node:crypto';
import { truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { PDFName, PDFRef } from '@cantoo/pdf-lib';
import { encryptedPdf, pdfOf } from '../../../test/support/awkward-pdfs';
import { makeFolder, removeFolder } from '../../../test/support/server';
import { inspectPdf } from './index';
import { LimitReached, Pdfium } from './pdf/pdfium';

let folder;
beforeAll(async () => (folder = await makeFolder()));
afterAll(() => removeFolder(folder));

async function saved(bytes) {
  const path = join(folder, randomUUID());
  await writeFile(path, bytes);
  return path;
}

/** 200 kB, with a table of objects that unpacks to 200 MB. */
function swellingPdf() {
  const table = deflateSync(Buffer.alloc(200e6), { level: 1 });
  const head = `%PDF-1.7\n1 0 obj\n<</Type/XRef/Size 9/W[1 2 1]/Root 2 0 R/Filter/FlateDecode/Length ${table.length}>>stream\n`;
  return Buffer.concat([Buffer.from(head), table, Buffer.from('\nendstream\nendobj\nstartxref\n9\n%%EOF\n')]);
}

const withSecondPage = (kid) => pdfOf([{}, {}], (pdf) => pdf.catalog.Pages().Kids().set(1, kid(pdf)));

test.each([
  ['needs a password', 'pdf-needs-password', () => encryptedPdf({ ownerPassword: 'a', userPassword: 'b' })],
  ['has no pages', 'pdf-without-pages', () => pdfOf([])],
  ['is only a header', 'pdf-unreadable', () => '%PDF-1.7\nnothing else'],
  ['is cut short', 'pdf-unreadable', async () => (await pdfOf([{}])).subarray(0, -30)],
  ['lacks a page', 'pdf-unreadable', () => withSecondPage(() => PDFRef.of(999))],
  [
    'has pages that run in a circle',
    'pdf-unreadable',
    () => withSecondPage((pdf) => pdf.catalog.get(PDFName.of('Pages'))),
  ],
  ['is cropped to nothing', 'pdf-unreadable', () => pdfOf([{ crop: [2000, 2000, 100, 100] }])],
  ['swells when it is read', 'pdf-too-demanding', swellingPdf],
])('a PDF that %s is refused by name, and the next is read as usual', async (_, code, make) => {
  await expect(inspectPdf(await saved(await make()), '도면.pdf')).rejects.toMatchObject({
    code,
    message: expect.stringMatching(/^도면.pdf /),
  });
  await expect(inspectPdf(await saved(await pdfOf([{}])), 'good.pdf')).resolves.toBeUndefined();
});

test('a PDF over 384 MiB is refused', async () => {
  const path = await saved(await pdfOf([{}]));
  await truncate(path, 384 * 2 ** 20 + 1);
  await expect(inspectPdf(path, 'a.pdf')).rejects.toMatchObject({ code: 'pdf-too-demanding' });
});

test('reading that does not end is stopped', async () => {
  const pdfium = await Pdfium.start({ heapBytes: 2 ** 26, timeMs: 200 });
  const path = await saved(await pdfOf([{}]));
  const endless = (pdf) => {
    for (;;) pdf.hasVisibleArea(0);
  };
  expect(() => pdfium.read(path, endless)).toThrow(LimitReached);
});
