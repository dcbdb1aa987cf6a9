import { PDFDocument, rgb } from '@cantoo/pdf-lib';
import { beforeAll, expect, test } from '@jest/globals';
import { accessibilityFaults, useBrowser } from '../../support/browser';
import { demo } from '../../support/shared-server';
import { createTestProject, smallPdf } from '../../support/test-project';

const browser = useBrowser(demo);

const A0 = [3370, 2384];
const A1 = [1685, 1192];
const [kept, dropped, fresh] = [0.2, 0.5, 0.8].map((x) => ({ x, y: 0.3 }));

/** Each page has black squares, 2% of its width across, centred on shares of the page from its top left. */
async function squares([width, height], ...pages) {
  const pdf = await PDFDocument.create();
  const side = 0.02 * width;
  for (const places of pages) {
    const page = pdf.addPage([width, height]);
    for (const { x, y } of places) {
      const corner = { x: x * width - side / 2, y: (1 - y) * height - side / 2 };
      page.drawRectangle({ ...corner, width: side, height: side, color: rgb(0, 0, 0) });
    }
  }
  return Buffer.from(await pdf.save());
}

let project, first, page;
const stage = () => page.getByRole('application');
const pin = (name) => page.getByRole('link', { name: `Pin of ${name}` });
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const middleOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

async function submit(number, revision, name, bytes) {
  const file = await demo.as.yard.upload(project.path, name, bytes);
  const entry = { number, title: 'Squares', revision, changeSummary: 'Moved', kind: 'drawing', file };
  return (await project.submit([entry], `Y-${number}-${revision}`))[number];
}

async function open({ documentId }, search = '') {
  await page.goto(`/${project.path}/documents/${documentId}${search}`);
}

const painted = () => stage().locator('[aria-busy=false]').waitFor();

/** The middle, size and area on the screen of all that has exactly this colour, pins aside. */
async function patchOf(colour) {
  await painted();
  const clip = await stage().boundingBox();
  const shot = await page.screenshot({ clip, style: '[role=application] a, [role=status] { opacity: 0 }' });
  return page.evaluate(
    async ({ png, colour, clip }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      let [area, x, y] = [0, 0, 0];
      for (let at = 0; at < data.length / 4; at++) {
        if (colour.some((value, channel) => data[4 * at + channel] !== value)) continue;
        area++;
        x += (at % image.width) + 0.5;
        y += Math.floor(at / image.width) + 0.5;
      }
      return { x: clip.x + x / area, y: clip.y + y / area, side: Math.sqrt(area) };
    },
    { png: shot.toString('base64'), colour, clip },
  );
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Where a share of the page is while all of it is fitted, inside a margin of 12 pixels. */
async function fitted({ x, y }) {
  const box = await stage().boundingBox();
  const scale = Math.min((box.width - 24) / A0[0], (box.height - 24) / A0[1]);
  return { x: middleOf(box).x + (x - 0.5) * A0[0] * scale, y: middleOf(box).y + (y - 0.5) * A0[1] * scale };
}

const BLACK = [0, 0, 0];

async function legendColour(meaning) {
  const swatch = page.getByRole('group', { name: 'Legend' }).getByText(meaning).locator('span');
  return (await swatch.evaluate((span) => span.style.backgroundColor)).match(/\d+/g).map(Number);
}

beforeAll(async () => {
  project = await createTestProject(demo.as);
  first = await submit('D-1', 'A', 'a.pdf', await squares(A1, [kept, dropped]));
  await submit('D-1', 'B', 'b.pdf', await squares(A0, [kept, fresh], [fresh]));
  page = await browser.as('reviewer');
});

test("an overlay shows each change in its legend's colour, though sizes and page counts differ", async () => {
  await open(first);
  await page.getByLabel('Compare with').selectOption({ label: 'Overlay rev. A' });
  const meanings = ['Unchanged', 'Removed: only in rev. A', 'Added: only in rev. B'];
  const colours = await Promise.all(meanings.map(legendColour));
  const [same, removed, added] = [
    await patchOf(colours[0]),
    await patchOf(colours[1]),
    await patchOf(colours[2]),
  ];

  expect(apart(same, await fitted(kept))).toBeLessThan(2);
  expect(apart(removed, await fitted(dropped))).toBeLessThan(2);
  expect(apart(added, await fitted(fresh))).toBeLessThan(2);
  expect(await accessibilityFaults(page)).toEqual([]);

  await press('Next page');
  await page.getByText('This page is not in rev. A.').waitFor();
  expect(apart(await patchOf(colours[2]), await fitted(fresh))).toBeLessThan(2);

  // Seen from the earlier revision, what was removed is still what was removed.
  await open(first, `?revision=${first.id}`);
  await page.getByLabel('Compare with').selectOption({ label: 'Overlay rev. B' });
  await legendColour(meanings[1]);
  expect(apart(await patchOf(colours[1]), await fitted(dropped))).toBeLessThan(2);
});

test('a pin placed on a turned page stays on its square through zooming, on a canvas no larger', async () => {
  await open(first);
  await press('Next page');
  await press('Rotate');
  await press('Pin a comment');
  const small = await patchOf(BLACK);
  await page.mouse.click(small.x, small.y);
  await page.getByLabel('Comment on revision B').fill('This square.');
  await press('Raise comment');
  await pin('comment 1, open').waitFor();
  const [{ id, anchor }] = await demo.as.reviewer.list(`${project.path}/comments`);
  expect(anchor.page).toEqual({ number: 2, x: expect.closeTo(fresh.x, 2), y: expect.closeTo(fresh.y, 2) });

  await stage().focus();
  await page.mouse.move(small.x, small.y);
  // 1,000 pixels of wheel magnify by e^2.5 = 12.2.
  await page.mouse.wheel(0, -1000);
  await page.getByText(/^[1-9]\d\d%$/).waitFor();
  await page.keyboard.press('ArrowLeft');
  const large = await patchOf(BLACK);
  expect(large.side / small.side).toBeGreaterThan(11);
  // The click was good to a pixel, which is now twelve.
  expect(apart(middleOf(await pin('comment 1').boundingBox()), large)).toBeLessThan(13);
  const widths = await page.locator('canvas').evaluateAll((all) => all.map(({ width }) => width));
  expect(Math.max(...widths)).toBeLessThanOrEqual(2001);

  await pin('comment 1').click();
  await page.waitForURL(`**/*comment=${id}`);
  await page.reload();
  await pin('comment 1').waitFor();
  expect(apart(middleOf(await pin('comment 1').boundingBox()), await patchOf(BLACK))).toBeLessThan(4);
});

test('a pin is placed by keyboard, and a later revision shows where it came from', async () => {
  const revision = await submit('D-2', 'A', 'c.pdf', await squares(A1, [kept]));
  await open(revision);
  await painted();
  await page.getByRole('button', { name: 'Pin a comment' }).press('Enter');
  for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
  await page.getByLabel('Comment on revision A').fill('Right of the middle.');
  await press('Raise comment');
  const placed = middleOf(await pin('comment 2, open').boundingBox());
  expect(apart(placed, middleOf(await stage().boundingBox()))).toBeLessThan(1);
  const { anchor } = (await demo.as.reviewer.list(`${project.path}/comments`)).find(
    ({ number }) => number === 2,
  );
  expect(anchor.page.x).toBeGreaterThan(0.55);
  expect(anchor.page.y).toBeCloseTo(0.5, 6);

  await submit('D-2', 'B', 'd.pdf', await squares(A1, [fresh]));
  await pin('comment 2, open, from rev. A, marked 2 · A').click();
  await page.getByRole('link', { name: 'See it on rev. A' }).waitFor();
});

test('a file that cannot be shown gives the cause and a download', async () => {
  await page.route('**/files/*', (route) => route.fulfill({ body: '%PDF-1.7 cut short' }));
  await open(first);
  const alert = page.getByRole('alert').filter({ hasText: 'b.pdf cannot be shown' });
  expect(await alert.textContent()).toContain('It is damaged');
  expect(await alert.getByRole('link', { name: 'Download the file' }).getAttribute('download')).toBe('b.pdf');
});

test('an uploaded page runs no script, whatever its name, and even if a browser were to take it for a page', async () => {
  const script = '<script>document.documentElement.setAttribute("data-ran", "")</script>';
  const png = Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001', 'hex');
  const uploads = [
    ['page.html', `<!doctype html>${script}`, 'application/octet-stream'],
    ['picture.svg', `<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`, 'application/octet-stream'],
    ['page.png', `<html>${script}`, 'application/octet-stream'],
    ['both.png', Buffer.concat([png, Buffer.from(script)]), 'image/png'],
    [
      'both.pdf',
      Buffer.concat([Buffer.from(`<html>${script}\n`), await smallPdf('Both')]),
      'application/pdf',
    ],
  ];
  const own = await createTestProject(demo.as);
  const attachments = [];
  for (const [name, content] of uploads) attachments.push(await demo.as.yard.upload(own.path, name, content));
  await own.submit([{ ...(await own.drawing('D1', 'A')), attachments }]);

  // In a context of its own, since the browser logs each script that it blocks.
  const context = await (await browser.as('reviewer')).context().browser().newContext({ baseURL: demo.url });
  await context.request.post('/api/v1/session', { data: demo.signIns.reviewer });
  async function runs(address, answer) {
    const tab = await context.newPage();
    if (answer) await tab.route('**/*', (route) => route.fulfill(answer));
    await tab
      .goto(address)
      .catch((error) => expect(error.message).toMatch(/Download is starting|ERR_ABORTED/));
    return tab.evaluate(() => document.documentElement.hasAttribute('data-ran'));
  }
  for (const [index, [name, content, mediaType]] of uploads.entries()) {
    const address = `/api/v1/${own.path}/files/${attachments[index].sha256}`;
    const headers = (await context.request.get(address)).headers();
    const asPage = { body: content, contentType: 'text/html' };
    const policy = { 'Content-Security-Policy': headers['content-security-policy'] };
    expect({
      name,
      type: [headers['content-type'], headers['x-content-type-options']],
      served: await runs(address),
      mistaken: await runs(address, { ...asPage, headers: policy }),
      unguarded: await runs(address, asPage),
    }).toEqual({ name, type: [mediaType, 'nosniff'], served: false, mistaken: false, unguarded: true });
  }
  await context.close();
});
