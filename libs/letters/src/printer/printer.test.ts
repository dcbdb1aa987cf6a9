import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { PDFDocument } from '@cantoo/pdf-lib';
import { jest } from '@jest/globals';
import { buildSync } from 'esbuild';
import { pdfText, readPdf } from '../../../../test/support/pdf';
import { Printer } from './printer';

const printable = (body, changes = {}) => ({
  title: 'Trial',
  body,
  css: '',
  reference: '',
  smallPrint: '',
  ...changes,
});
const folder = mkdtempSync(join(tmpdir(), 'hullmark-printer-'));
const onLinux = process.platform === 'linux' && process.arch === 'x64' ? test : test.skip;

let printer: Printer;
beforeEach(() => {
  printer = new Printer();
});
afterEach(async () => {
  await printer.close();
  jest.restoreAllMocks();
});
afterAll(() => rmSync(folder, { recursive: true }));

/** An orphan that has exited stays a zombie where nothing reaps it, as in a container. */
function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function ends(pid) {
  for (let waited = 0; waited < 30_000 && isRunning(pid); waited += 50) await pause(50);
  return !isRunning(pid);
}

test('one warm browser prints documents that arrive together, each as itself', async () => {
  expect(await printer.browserProcessId()).toBeUndefined();
  await printer.print(printable('first'));
  const pid = await printer.browserProcessId();
  const pdfs = await Promise.all(['second', 'third'].map((word) => printer.print(printable(word))));
  expect(await pdfText(pdfs[0])).toContain('second');
  expect(await pdfText(pdfs[1])).toContain('third');
  expect(await printer.browserProcessId()).toBe(pid);
});

test('a document keeps nothing of the one before: text, title, foot, watermark or page size', async () => {
  const changes = { title: 'FIRST', reference: 'FIRST', watermark: 'FIRST', css: '@page { size: A6 }' };
  await printer.print(printable('FIRST', changes));
  const pdf = await printer.print(printable('second'));
  expect((await pdfText(pdf)).replace(/\s/g, '')).toBe('Page1of1second');
  const read = await PDFDocument.load(pdf);
  expect([read.getTitle(), Math.round(read.getPage(0).getWidth())]).toEqual(['Trial', 595]);
});

test('even unescaped markup runs no script, and loads nothing from the network or the disk', async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end('SERVED')).listen(0, '127.0.0.1');
  await once(
    server.on('connection', () => (connections += 1)),
    'listening',
  );
  writeFileSync(join(folder, 'private.txt'), 'PRIVATE');
  const body = [`http://127.0.0.1:${server.address().port}/`, pathToFileURL(join(folder, 'private.txt'))].map(
    (url) => `<img src="${url}"><link rel="stylesheet" href="${url}"><link rel="preconnect" href="${url}">
      <iframe src="${url}"></iframe><object data="${url}"></object><script src="${url}"></script>
      <style>@import "${url}"; p { background: url(${url}) }</style>`,
  );
  try {
    const text = await pdfText(
      await printer.print(printable(`<p>inert</p><script>document.write('RAN')</script>${body}`)),
    );
    expect(text).toContain('inert');
    expect(text).not.toMatch(/RAN|SERVED|PRIVATE/);
    expect(connections).toBe(0);
  } finally {
    server.close();
  }
});

test('a browser that is killed, idle or at work, is replaced', async () => {
  const onInterrupted = jest.fn();
  printer = new Printer({ onInterrupted });
  await printer.print(printable('before'));
  process.kill(await printer.browserProcessId(), 'SIGKILL');
  expect(await pdfText(await printer.print(printable('after')))).toContain('after');
  onInterrupted.mockClear();

  const pid = await printer.browserProcessId();
  process.kill(pid, 'SIGSTOP');
  const interrupted = printer.print(printable('during'));
  await pause(200);
  process.kill(pid, 'SIGKILL');
  expect(await pdfText(await interrupted)).toContain('during');
  expect(onInterrupted.mock.calls).toEqual([['Trial', expect.anything()]]);
});

test('a browser that dies while Puppeteer waits for a page is given up at once', async () => {
  // So long a document is the last in its tab.
  await printer.print(printable(`<!--${'x'.repeat(10_000_000)}-->`));
  const browser = await printer.session.browser;
  // As Puppeteer does when the death falls between asking for a page and hearing of it.
  browser.newPage = () => new Promise(() => browser.process().kill('SIGKILL'));
  expect(await pdfText(await printer.print(printable('after')))).toContain('after');
  expect(browser.connected).toBe(false);
});

onLinux('a browser that hangs is killed at the time limit, and the next document prints', async () => {
  const options = { timeLimitMs: 60_000 };
  printer = new Printer(options);
  await printer.print(printable('before'));
  const pid = await printer.browserProcessId();
  process.kill(pid, 'SIGSTOP');
  options.timeLimitMs = 300;
  await expect(printer.print(printable('stuck'))).rejects.toThrow('"Trial" took longer than 0.3 s');
  expect(await ends(pid)).toBe(true);
  options.timeLimitMs = 60_000;
  expect(await pdfText(await printer.print(printable('after')))).toContain('after');
});

onLinux('a printer that is ended gives up what it has in hand, and leaves no browser', async () => {
  await printer.print(printable('before'));
  const pid = await printer.browserProcessId();
  process.kill(pid, 'SIGSTOP');
  const inHand = Promise.allSettled(['stuck', 'waiting'].map((word) => printer.print(printable(word))));
  await pause(50);
  await printer.end();
  expect((await inHand).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await ends(pid)).toBe(true);
  expect(await printer.browserProcessId()).toBeUndefined();
});

onLinux('an idle browser closes', async () => {
  printer = new Printer({ idleMs: 200 });
  await printer.print(printable('once'));
  const pid = await printer.browserProcessId();
  expect(isRunning(pid)).toBe(true);
  expect(await ends(pid)).toBe(true);
});

onLinux('the browser does not outlive a parent that is killed', async () => {
  const contents = `import { Printer } from './printer';
    const printer = new Printer();
    await printer.print(${JSON.stringify(printable('once'))});
    process.stdout.write(String(await printer.browserProcessId()));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: 'libs/letters/src/printer' },
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const parent = spawn(process.execPath, ['--input-type=module'], { stdio: ['pipe', 'pipe', 'inherit'] });
  parent.stdin.end(outputFiles[0].text);
  const pid = Number(await once(parent.stdout, 'data'));
  const ranBefore = isRunning(pid);
  parent.kill('SIGKILL');
  expect([ranBefore, await ends(pid)]).toEqual([true, true]);
});

test('a chosen Chromium that does not start is named, and no other is used instead', async () => {
  jest.replaceProperty(process, 'env', { ...process.env, HULLMARK_CHROMIUM: join(folder, 'from-setting') });
  await expect(printer.print(printable(''))).rejects.toThrow(/from-setting.*HULLMARK_CHROMIUM/s);
  const chosen = new Printer({ chromiumPath: join(folder, 'from-option') });
  await expect(chosen.print(printable(''))).rejects.toThrow(/from-option/);
});

/** Each character's pixels. A font that lacks them draws the same box, or nothing, for all. */
function glyphPictures({ runs, picture }, characters, scale) {
  return characters.map((character) => {
    const { x, y, size } = runs.find(({ text }) => text.trim() === character);
    const [left, top, side] = [x, y - size, size * 1.2].map((points) => Math.round(points * scale));
    const row = (index) => picture.grey.subarray((top + index) * picture.width + left).subarray(0, side);
    return Buffer.concat(Array.from({ length: side }, (_, index) => row(index)));
  });
}

onLinux(
  'with a broken Chromium on PATH and no system fonts, the bundled one draws every script',
  async () => {
    writeFileSync(join(folder, 'chromium'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
    jest.replaceProperty(process, 'env', { ...process.env, PATH: folder, HULLMARK_CHROMIUM: '' });
    const characters = [...'一二三液舱선체σ∇⌀'];
    const pdf = await printer.print(
      printable(characters.map((character) => `<div>${character}</div>`).join(''), {
        css: 'div { font-size: 24pt; line-height: 48pt }',
        reference: '급',
        smallPrint: '规',
      }),
    );
    expect(readlinkSync(`/proc/${await printer.browserProcessId()}/exe`)).toContain('hullmark-chromium-');

    const [page] = (await readPdf(pdf, 2)).pages;
    const pictures = glyphPictures(page, [...characters, '급', '规'], 2);
    const ink = pictures.map((pixels) => pixels.filter((grey) => grey < 200).length);
    expect(new Set(pictures.map((pixels) => pixels.toString('hex'))).size).toBe(pictures.length);
    expect(Math.min(...ink)).toBeGreaterThan(20);
    // 一, 二 and 三 are one, two and three strokes.
    expect(ink[1]).toBeGreaterThan(1.4 * ink[0]);
    expect(ink[2]).toBeGreaterThan(1.2 * ink[1]);
  },
);
