import {
  Choice,
  defineCheck,
  Flag,
  Quantity,
  Rule,
  sheetOf,
  StreamedTable,
  Text,
  validateInput,
} from '@hullmark/checks';
import iconv from 'iconv-lite';
import { onlyFiles } from '../attachments';
import { saved } from '../files.fixture';
import { writeXlsx } from '../xlsx-writing';
import { sourcesAmong } from './open-source';
import { openTable } from './table-source';

@Rule('count', (row: Reading) => row.count !== 13, 'any but 13')
class Reading {
  @Text({ label: 'Name' }) name!: string;
  @Quantity({ label: 'Stress', unit: 'N/mm²' }) stress!: number;
  @Quantity({ label: 'Depth', unit: 'mm', above: 0, plausible: [0, 5000], optional: true }) depth?: number;
  @Quantity({
    label: 'Count',
    unit: '',
    integer: true,
    default: 7,
    unconfirmed: { id: 'seven', source: 'Test' },
  })
  count!: number;
  @Choice({ label: 'Side', options: ['port', 'starboard'], optional: true }) side?: string;
  @Flag({ label: 'Welded', default: false }) welded!: boolean;
}

class Readings {
  @StreamedTable(Reading, { label: 'Readings', judged: false, results: 'readings' }) readings;
}

let rows;
const gather = defineCheck({
  id: 'test/gather',
  title: 'Gather',
  clause: '1',
  revision: 1,
  kind: 'loads',
  input: Readings,
  async run({ readings }, sheet) {
    rows = [];
    await readings.forEach((row) => rows.push({ ...row }));
    sheet.value('rows', { label: 'Rows', unit: '', value: rows.length });
  },
});

const inBlocks = (file, bytes) => (request) => openTable(file, request.tableOptions(), request.report, bytes);

const outcome = (openSource, stated = {}) =>
  sheetOf(gather, { readings: { file: 'a.csv', ...stated } }, { openSource }).then(
    (sheet) => ({ sheet, rows }),
    (error) => {
      if (!error.faults) throw error;
      return { fault: error.faults[0] };
    },
  );

function seeded(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const digits = (most) =>
    Array.from({ length: 1 + random() * most }, () => Math.floor(random() * 10)).join('');
  const number = () =>
    pick('', '', '-', '+') +
    digits(pick(3, 3, 18)) +
    pick('', `.${digits(pick(2, 8, 20))}`) +
    pick('', '', `${pick('e', 'E')}${pick('', '-', '+')}${Math.floor(random() * 30)}`);
  return { random, pick, number };
}

// The expected values are the general reading's, with csv-parse, of the same file held whole.
test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  'blocks read as the whole file does, seed %i',
  async (seed) => {
    const { random, pick, number } = seeded(7919 * (seed + 1));
    const [delimiter, mark] = pick([',', '.'], [',', '.'], [';', ','], ['\t', '.'], ['\t', ',']);
    const ending = pick('\n', '\r\n', '\r');
    const encoding = pick('utf-8', 'utf-8', 'utf-16le', 'cp949');
    const rarely = (usual, ...odd) => (random() < 0.01 ? pick(...odd) : usual);
    const marked = (text) => text.replace('.', mark);
    const line = () => [
      rarely(
        pick(`E${Math.floor(random() * 1e5)}`, ' two words ', '"quoted"', '갑판'),
        `"a${delimiter}b"`,
        '"a ""b"""',
        '12" pipe',
        '" x "',
      ),
      rarely(marked(number()), '"5"', marked('.5'), ' 7 ', '-0', '3 MPa', '1d3', '1 000', '1e-400'),
      rarely(pick('', marked('1.25'), '2', '  '), '6000', '15 mm'),
      rarely(pick('1', '25', marked('4.0'), '1e2'), ''),
      rarely(pick('port', 'starboard', ''), 'PORT', '" port"'),
      pick('yes', 'No', ''),
      pick('spare', '', '1'),
    ];
    const lines = Array.from({ length: 300 }, () => rarely(line(), [], Array(7).fill('')));
    if (seed % 2 === 1) {
      const spoilt = line();
      const [at, cell] = pick(
        [0, ''],
        [0, '" "'],
        [1, ''],
        [1, '1e999'],
        [1, '1e'],
        [1, '-'],
        [1, '1 x'],
        [2, '0'],
        [3, '13'],
        [3, marked('1.5')],
        [4, 'aft'],
        [5, '2'],
        [7, '1'],
      );
      spoilt[at] = cell;
      lines[200] = spoilt;
    }
    const header = [
      'Name',
      pick('stress', 'Stress [kPa]'),
      pick('depth', `"Depth${ending}[m]"`),
      'count',
      'side',
      'welded',
      'remark',
    ];
    const text =
      [...pick([], [['Hold 2']]), header, ...lines].map((cells) => cells.join(delimiter)).join(ending) +
      pick('', ending);
    const file = saved(
      'a.csv',
      iconv.encode(text, encoding, { addBOM: encoding !== 'cp949' && random() < 0.5 }),
    );

    const whole = await outcome(inBlocks(file, 2 ** 20), { encoding });

    expect(whole.fault === undefined).toBe(seed % 2 === 0);
    expect(await outcome(inBlocks(file, 1500 + seed), { encoding })).toEqual(whole);
  },
);

test('numbers are correctly rounded, as the language reads them', async () => {
  const { number } = seeded(5);
  const edges = [
    '9007199254740991',
    '9007199254740993',
    '900719925474099.3',
    '1e22',
    '1e23',
    '1e-22',
    '3e-23',
    '5e-324',
    '0.1',
  ];
  const written = [...Array.from({ length: 20_000 }, number), ...edges];
  const file = saved('a.csv', `name,stress\n${written.map((text) => `E,${text}\n`).join('')}`);

  await outcome(inBlocks(file, 2 ** 16));

  expect(rows.map(({ stress }) => stress)).toEqual(written.map((text) => Number(text) + 0));
});

const long = (end) =>
  Buffer.concat([Buffer.from(`name,stress\n${'E1,100\n'.repeat(100_000)}`), Buffer.from(end, 'latin1')]);

test.each([
  ['a cell that is no number', 'E2,much\n', 'line 100002: stress is "much"'],
  ['a last line cut short', 'E2', 'line 100002 has 1 cells'],
  ['bytes of another encoding', 'E\xe9,1\n', 'line 100002: this is not valid UTF-8'],
  ['a quotation mark left open', '"E2,1\nE3,1\n', 'line 100002: a quotation mark'],
  ['a line without end', 'x'.repeat(600_000), 'line 100002 is longer than the limit'],
])(
  '%s at the end of a long file refuses the run, though an inspection does not read so far',
  async (_, end, words) => {
    const openSource = sourcesAmong(onlyFiles([saved('a.csv', long(end))]));

    await expect(validateInput(gather, { readings: { file: 'a.csv' } }, { openSource })).resolves.toEqual([]);
    expect((await outcome(openSource)).fault.message).toContain(words);
  },
);

test('an inspection refuses a fault near the beginning', async () => {
  const openSource = sourcesAmong(onlyFiles([saved('a.csv', 'name,stress\nE1,much\n')]));
  await expect(validateInput(gather, { readings: { file: 'a.csv' } }, { openSource })).rejects.toMatchObject({
    faults: [{ path: 'readings[0].stress' }],
  });
});

test('a workbook is read by its content, in the unit that the reference states', async () => {
  const columns = ['Name', 'Stress'].map((heading) => ({ heading, width: 10 }));
  const file = saved('a.csv', await writeXlsx({ name: 'Hold', columns, rows: [['E1', 2.5e6]] }));
  const { rows } = await outcome(sourcesAmong(onlyFiles([file])), { unit: 'Pa' });
  expect(rows).toMatchObject([{ name: 'E1', stress: 2.5 }]);
});

describe('a reader of results', () => {
  const reader = {
    format: 'a test listing',
    keys: ['model'],
    recognises: ({ head }) => head.startsWith('LISTING'),
    read({ wanted, options, attachment, report }) {
      attachment(options.model);
      report.count('elementsNotRead', 'Elements not read', 2);
      report.gap('Two elements were not read.');
      return {
        header: ['name', 'depths', 'stress [Pa]'],
        batches: [[{ line: 9, cells: [wanted, undefined, 3e6] }]],
      };
    },
  };
  const openSource = () =>
    sourcesAmong(onlyFiles([saved('a.csv', 'LISTING'), saved('a.bdf', 'abc')]), [reader]);

  test('gives rows, counts and gaps, and the files that it used are on the sheet', async () => {
    const { sheet, rows } = await outcome(openSource(), { model: 'a.bdf' });

    expect(rows).toEqual([{ name: 'readings', stress: 3, count: 7, welded: false }]);
    expect(sheet).toMatchObject({ verdict: 'incomplete', values: { elementsNotRead: { value: 2 } } });
    // FIPS 180's example: the SHA-256 of "abc".
    expect(sheet.hashes.files).toEqual({
      'a.csv': expect.any(String),
      'a.bdf': expect.stringMatching(/^ba7816bf/),
    });
  });

  test('takes no key but its own', async () => {
    expect((await outcome(openSource(), { modle: 'a.bdf' })).fault.code).toBe('unknown-field');
  });
});
