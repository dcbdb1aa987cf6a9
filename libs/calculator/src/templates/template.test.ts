import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesBeside, onlyFiles, writeXlsx } from '@hullmark/formats';
import { packs } from '@hullmark/rules';
import { calculateFile } from '../calculate-file';
import { calculateOnDisk } from '../linked-sheets';
import { exampleOf, examplePath } from './example';
import { templateFormats, templateOf } from './template';

const folder = mkdtempSync(join(tmpdir(), 'hullmark-templates-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** As the server holds it: under a path that says nothing, and with only its data files on offer. */
function submitted(name, content, dataFiles = []) {
  const path = join(folder, 'upload');
  writeFileSync(path, content);
  return calculateFile({ name, path }, onlyFiles(dataFiles));
}

const results = ({ verdict, given, values, tables, criteria }) => ({
  verdict,
  given,
  values,
  tables,
  criteria,
});

test.each(packs.flatMap(({ checks }) => checks))(
  "the templates of $id give its example's results",
  async (check) => {
    const example = await calculateOnDisk({ name: check.id, path: examplePath(check) });
    const dataFiles = Object.keys(example.hashes.files)
      .filter((name) => Object.values(example.given).some(({ value }) => value === name))
      .map((name) => filesBeside(examplePath(check)).find(name));

    for (const format of templateFormats) {
      const { name, content } = await templateOf(check, format);
      const sheet = await submitted(name, content, dataFiles);

      expect(results(sheet)).toEqual(results(example));
      // A streamed table's rows are shown only where the input lists them.
      expect(example.givenTables).toMatchObject(sheet.givenTables);
      // A link also hands on its sheet's unconfirmed defaults.
      if (!example.links) expect(sheet.unconfirmed).toEqual(example.unconfirmed);
    }
  },
);

test('a linked table that is too long for a template is refused, never cut', async () => {
  const check = packs.flatMap(({ checks }) => checks).find(({ id }) => id === 'bv-sloshing/short-term');
  const source = packs.flatMap(({ checks }) => checks).find(({ id }) => id === 'bv-sloshing/impacts');
  const link = { from: examplePath(source), table: 'peaks', where: { area: 'A1' } };
  const peaks = [link, ...Array.from({ length: 2000 }, () => ({ area: 'B1', pressure: 1 }))];
  const path = join(folder, 'long.json');
  writeFileSync(path, JSON.stringify({ check: check.id, input: { peaks, threshold: 2.5 } }));
  await expect(exampleOf(check, path)).rejects.toMatchObject({ code: 'too-large' });
});

describe('a workbook filled in by hand', () => {
  const worksheet = (name, [headings, ...rows]) => ({
    name,
    columns: headings.map((heading) => ({ heading, width: 9 })),
    rows,
  });
  const stresses = worksheet('FE', [
    ['Element', 'LC', 'S11', 'S22', 'S12'],
    [1, 'A', 100, 0, 0],
  ]);
  const filled = async (rows, ...others) =>
    submitted(
      'mine.xlsx',
      await writeXlsx(
        worksheet('input', [
          ['Field', 'Value', 'Unit'],
          ['Check', 'irs-lng/plate-yield'],
          ['Stresses', 'FE'],
          ...rows,
        ]),
        stresses,
        ...others,
      ),
    );

  test('may spell its fields freely, and give them in another unit', async () => {
    expect((await filled([['Material factor', 78, '%']])).given.materialFactor.value).toBe(0.78);
  });

  test.each([
    [[['materialFactr', 1]], [], 'row 4: "materialFactr" is not a known field'],
    [
      [
        ['materialFactor', 1],
        ['MATERIAL FACTOR', 0.78],
      ],
      [],
      'row 5: materialFactor is given twice',
    ],
    [[['materialFactor', 1, 'mm']], [], 'cannot be converted'],
    [[['materialFactor', 1]], [{ ...stresses, name: 'More' }], 'names the worksheet "More"'],
  ])('%j is refused', async (rows, others, words) => {
    await expect(filled(rows, ...others)).rejects.toMatchObject({
      faults: [{ message: expect.stringContaining(words) }],
    });
  });
});
