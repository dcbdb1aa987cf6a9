import { pdfText, readPdf } from '../../../../test/support/pdf';
import { generateDrawing } from './index';

const order = {
  number: 'H-1001',
  title: 'A drawing',
  revision: 'A',
  yard: 'Example Shipyard',
  project: 'LNG-266',
};
const inMillimetres = (points) => Math.round((points / 72) * 25.4);

// Paper sizes are ISO 216's; the dimensions are the CCS example's, in mm.
test.each([
  ['general-arrangement', [[1189, 841]], ['266000', '43500', '47700']],
  ['midship-section', [[841, 594]], ['43500', '38200', '27800', '5400', '8300']],
  [
    'pump-tower',
    [
      [841, 594],
      [841, 594],
    ],
    ['27800'],
  ],
])('the %s is on its paper, titled on every sheet and dimensioned', async (kind, sizes, figures) => {
  const { pages } = await readPdf(await generateDrawing({ ...order, kind }));
  expect(pages.map(({ width, height }) => [width, height].map(inMillimetres))).toEqual(sizes);
  pages.forEach(({ text }, index) => {
    expect(text).toContain(`DRAWING NUMBER H-1001 SHEET ${index + 1} of ${sizes.length} REVISION A`);
    expect(text).toContain('BUILDER Example Shipyard PROJECT LNG-266 TITLE A drawing');
  });
  expect(pages[0].runs.map(({ text }) => text)).toEqual(expect.arrayContaining(figures));
});

test.each([
  ['general-arrangement', 'TOP 48000', 'TOP 50000'],
  ['midship-section', 'INNER BOTTOM 18', 'INNER BOTTOM 20'],
  ['pump-tower', 'BRACE Ø114.3', 'BRACE Ø168.3'],
])('a later revision of the %s changes %s to %s', async (kind, before, after) => {
  const [first, later] = await Promise.all(
    ['A', '1'].map(async (revision) => pdfText(await generateDrawing({ ...order, kind, revision }))),
  );
  expect([first.includes(before), first.includes(after)]).toEqual([true, false]);
  expect([later.includes(before), later.includes(after)]).toEqual([false, true]);
});

test('the same order gives the same bytes, with no date in them', async () => {
  const draw = async () => Buffer.from(await generateDrawing({ ...order, kind: 'pump-tower' }));
  const first = await draw();
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(first.equals(await draw())).toBe(true);
});

test('text that cannot be lettered is refused by its field', async () => {
  await expect(generateDrawing({ ...order, kind: 'pump-tower', yard: '조선소' })).rejects.toThrow(
    /yard is "조선소"/,
  );
});
