import { defineCheck, Quantity, sheetOf } from '@hullmark/checks';
import { compareSheets } from '../comparison';
import { sheetHtml } from '../sheet-html';
import { depthReader } from './depths';
import { tankPainter } from './picture';
import { shoresOf } from './shores';

class Input {
  @Quantity({ label: 'Length', unit: 'm' })
  length!: number;
}

// 8 m by 6 m in cells of 1 m, with chamfers that leave three cells out of each bottom corner.
const [columns, rows] = [8, 6];
const outline = [
  [2.2, 0],
  [5.8, 0],
  [8, 2.2],
  [8, 6],
  [0, 6],
  [0, 2.2],
];
const filledTo = (level) =>
  Array.from({ length: columns * rows }, (_, cell) => {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    const isInside = Math.min(column, columns - 1 - column) + row >= 2;
    return isInside ? 100 * Math.min(1, Math.max(0, level - row)) : 0;
  });
const frame = (time, level, angle = 0) => ({ time, angle, shares: filledTo(level) });

const sheetWith = (frames, title = 'Roll') =>
  sheetOf(
    defineCheck({
      id: 'trial/tank',
      title: 'Tank',
      clause: '1',
      revision: 1,
      kind: 'loads',
      input: Input,
      run({ length }, sheet) {
        sheet.value('length', { label: 'Length', unit: 'm', value: length });
        sheet.animation({ title, outline, columns, rows, pivot: [4, 0], frames });
      },
    }),
    { length: 1 },
  );
const stored = async (...frames) => (await sheetWith(frames)).animations[0];

test('a frame is stored as runs of tenths', async () => {
  // Four full cells between two solid pairs, six at 0.3 between two solid cells, then 32 empty.
  expect((await stored(frame(0, 1.3))).frames[0].cells).toBe('a2k4a3d6a33');
});

test.each([0.7, 1.3, 3, 4.5])(
  'a still surface at %d m is drawn there, right up to the walls',
  async (level) => {
    const animation = await stored(frame(0, level));
    const shores = shoresOf({ columns, rows, values: depthReader(animation)(animation.frames[0].cells) });
    const seen = shores.flat().filter(([x, y]) => x > 0 && x < columns && y > 0 && y < rows);
    expect(shores).toHaveLength(1);
    expect(seen.map(([, y]) => y)).toEqual(Array(columns).fill(expect.closeTo(level, 5)));
  },
);

test('halfway between two frames the surface and the angle are halfway, unless the tank is held upright', async () => {
  const animation = await stored(frame(0, 2), frame(1, 5, Math.PI / 9));
  // 3.5 m above the pivot at 125 units a metre. SVG's y points down, and it turns clockwise.
  expect(tankPainter(animation, true)(0.5, 'a')).toMatch(/rotate\(-10\.00\).*Q62\.5 -437\.5 /s);
  expect(tankPainter(animation, false)(0.5, 'a')).toContain('rotate(0.00)');
});

test('the sheet prints eight frames from first to last, with no script, and comparisons leave them out', async () => {
  const sheet = await sheetWith(
    Array.from({ length: 15 }, (_, time) => frame(time, 3)),
    '<script>',
  );
  const html = sheetHtml(sheet, { printed: true });
  const times = [...html.matchAll(/<\/svg>([\d.]+) s/g)].map(([, time]) => Number(time));
  expect(times).toEqual([0, 2, 4, 6, 8, 10, 12, 14]);
  expect(html).not.toContain('<script');
  expect(compareSheets(sheet, await sheetWith([frame(0, 1)]))).toEqual(compareSheets(sheet, sheet));
});

test('no frames give no animation, and a frame that is not finite leaves the sheet incomplete', async () => {
  expect((await sheetWith([])).animations).toBeUndefined();
  const { verdict, animations } = await sheetWith([frame(0, 3), frame(1, NaN)]);
  expect([verdict, animations[0].frames.length]).toEqual(['incomplete', 1]);
});
