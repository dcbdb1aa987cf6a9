import { existsSync } from 'node:fs';
import { refusal, saved } from '../files.fixture';
import { withRecord } from './open-record';

const read = (file, options = {}) =>
  withRecord(file, options, ({ channels, blocks }) => {
    const [samples, times] = [channels.map(() => []), []];
    for (const block of blocks([...channels.keys()])) {
      block.channels.forEach((each, at) => samples[at].push(...each));
      times.push(...(block.times ?? []));
    }
    return { channels, samples, times };
  });

const [ROWS, COLUMNS] = [
  [1, 4, 2, 5, 3, 6],
  [1, 2, 3, 4, 5, 6],
];
const SAMPLES = [
  [1, 2, 3],
  [4, 5, 6],
];

function packed(type, values, big = false) {
  const bytes = Buffer.from(type.from(type.name.startsWith('Big') ? values.map(BigInt) : values).buffer);
  return big ? bytes[`swap${8 * type.BYTES_PER_ELEMENT}`]() : bytes;
}

function npy(descr, fortran, shape, data) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': (${shape}), }`;
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, 'latin1'), data]);
}

describe('arrays', () => {
  const types = {
    f4: Float32Array,
    f8: Float64Array,
    i2: Int16Array,
    i4: Int32Array,
    i8: BigInt64Array,
    u2: Uint16Array,
    u4: Uint32Array,
    u8: BigUint64Array,
  };

  test.each(Object.entries(types))(
    '%s is read in each byte order, array order and orientation',
    async (code, type) => {
      for (const order of '<>') {
        for (const [fortran, shape, values] of [
          ['False', '3, 2', ROWS],
          ['True', '3, 2', COLUMNS],
          ['False', '2, 3', COLUMNS],
          ['True', '2, 3', ROWS],
        ]) {
          const file = saved('a.npy', npy(order + code, fortran, shape, packed(type, values, order === '>')));
          expect((await read(file)).samples).toEqual(SAMPLES);
        }
      }
    },
  );

  test('half floats, bytes and raw binary are read', async () => {
    const samplesOf = async (content, options) => (await read(saved('a', content), options)).samples;
    expect(await samplesOf(npy('<f2', 'False', '3,', packed(Uint16Array, [0x3e00, 0xc000, 1])))).toEqual([
      [1.5, -2, 2 ** -24],
    ]);
    expect(await samplesOf(npy('|i1', 'False', '2,', Buffer.of(255, 7)))).toEqual([[-1, 7]]);
    const options = {
      type: 'int16',
      channelCount: 2,
      byteOrder: 'big',
      layout: 'sequential',
      headerBytes: 3,
    };
    expect(
      await samplesOf(Buffer.concat([Buffer.alloc(3), packed(Int16Array, COLUMNS, true)]), options),
    ).toEqual(SAMPLES);
  });

  test.each([
    ['a.npy', npy('<f4', 'False', '99999999999999, 9', Buffer.alloc(8)), {}, 'truncated', 'cut short'],
    ['a.npy', npy('<c8', 'False', '1,', Buffer.alloc(8)), {}, 'unsupported', 'floats or integers'],
    ['a.npy', 'a,b\n1,2\n3,4\n5,6', {}, 'corrupt', 'NumPy'],
    ['a.bin', Buffer.alloc(7), { type: 'int16', channelCount: 2 }, 'truncated', 'whole rows'],
    ['a.bin', Buffer.alloc(8), {}, 'unsupported', 'channelCount'],
    ['a.csv', 'a,b\n1,2\n3,4\n5,x\n', {}, 'wrong-value', 'line 4, column 2'],
    ['a.csv', 'a,b\n1,2\n3,4\n5', {}, 'truncated', 'line 4'],
  ])('bad file %# is refused', async (name, content, options, code, words) => {
    await expect(read(saved(name, content), options)).rejects.toMatchObject(refusal(code, words));
  });
});

describe('TDMS', () => {
  function segment(flags, objects, values, big) {
    const word = (...numbers) => packed(Uint32Array, numbers, big);
    const long = (...numbers) => packed(BigUint64Array, numbers, big);
    const text = (words) => [word(words.length), Buffer.from(words)];
    const property = ([key, value]) => [
      text(key),
      typeof value === 'string' ? [word(0x20), text(value)] : [word(10), packed(Float64Array, [value], big)],
    ];
    const described = objects.map(([name, count, properties = {}]) => [
      text(`/'g'/'${name}'`),
      count ? [word(20, 2, 1), long(count)] : word(0),
      word(Object.keys(properties).length),
      Object.entries(properties).map(property),
    ]);
    const metadata = Buffer.concat(objects.length > 0 ? [word(objects.length), described].flat(9) : []);
    const data = packed(Int16Array, values, big);
    const lead = [Buffer.from('TDSm'), packed(Uint32Array, [flags | (big ? 0x40 : 0)]), word(4713)];
    return Buffer.concat([...lead, long(metadata.length + data.length, metadata.length), metadata, data]);
  }
  const scale = {
    'NI_Scale[0]_Scale_Type': 'Linear',
    'NI_Scale[0]_Linear_Slope': 2,
    'NI_Scale[0]_Linear_Y_Intercept': 0.5,
  };
  // Two chunks; interleaved with no metadata; one channel grown; then a new list for each channel alone.
  const written = (big) =>
    Buffer.concat([
      segment(
        0x0e,
        [
          ['a', 1, { wf_increment: 0.001 }],
          ['b', 1, scale],
        ],
        [1, 10, 2, 20],
        big,
      ),
      segment(0x28, [], [3, 30, 4, 40], big),
      segment(0x0a, [['a', 2]], [5, 6, 50], big),
      segment(0x0e, [['b', 0]], [60], big),
    ]);

  test.each([false, true])('incremental, interleaved and scaled, big-endian: %s', async (big) => {
    expect(await read(saved('a.tdms', written(big)))).toMatchObject({
      channels: [
        { name: 'a', step: { seconds: 0.001 } },
        { name: 'b', limits: [-65535.5, 65534.5] },
      ],
      samples: [COLUMNS, [20.5, 40.5, 60.5, 80.5, 100.5, 120.5]],
    });
  });

  // Two samples at 1 ms from 100 s, so the next segment is due at 100.002 s.
  test.each([
    [{}, undefined],
    [{ wf_start_time: 100 }, undefined],
    [{ wf_start_time: 100.002 }, undefined],
    [{ wf_start_offset: 0.002 }, undefined],
    [{ wf_start_time: 100.003 }, 0.001],
    [{ wf_start_offset: 60.002 }, 60],
    [{ wf_start_time: 100.001 }, -0.001],
  ])('a second segment with %j is out by %s s', async (properties, seconds) => {
    const first = segment(0x0e, [['a', 2, { wf_increment: 0.001, wf_start_time: 100 }]], [1, 2]);
    const second = segment(0x0a, [['a', 2, properties]], [3, 4]);
    const [{ start, jump }] = (await read(saved('a.tdms', Buffer.concat([first, second])))).channels;
    expect([start, jump]).toEqual([100, seconds && { afterSamples: 2, seconds: expect.closeTo(seconds, 9) }]);
  });

  test('a file cut within a segment is refused, and a changed byte never crashes the reader', async () => {
    const whole = written(false);
    await expect(read(saved('a.tdms', whole.subarray(0, -1)))).rejects.toMatchObject(
      refusal('truncated', 'cut short'),
    );
    const outcomes = new Set();
    for (const at of whole.keys()) {
      const file = saved(
        'a.tdms',
        whole.map((byte, place) => (place === at ? 0xff : byte)),
      );
      outcomes.add(
        await read(file).then(
          () => 'read',
          (error) => error.code ?? error.message,
        ),
      );
    }
    expect([...outcomes].sort()).toEqual(['input-refused', 'read']);
  });
});

describe('text', () => {
  test.each([
    'time [ms],P1 [kPa],P2 [kPa]\n0,1,4\n0.5,2,5\n1,3,6\n',
    '\ufeffRun 7\r\n\r\nt;P1;P2\r\nms;kPa;kPa\r\n0;1,0;4\r\n0,5;2;5\r\n1;3;0,6e1\r\n;;\r\n',
    'time [ms],P1 [kPa],P2 [kPa]\nms,-,-\n0,1,4\n0.5,2,5\n1,3,6\n',
    '# Time P1(kPa) P2(kPa)\n  0  1  4\n  5e-4  2  5\n  1e-3  3  6',
  ])('%j', async (text) => {
    expect(await read(saved('a.csv', text))).toMatchObject({
      channels: [{ name: 'P1', unit: 'kPa', step: { seconds: 0.0005 } }, { name: 'P2' }],
      samples: SAMPLES,
    });
  });

  test('an empty cell or row is a missing sample', async () => {
    expect((await read(saved('a.csv', '1,4\n2,\n,\nNaN,7\n5,8\n'))).samples).toEqual([
      [1, 2, NaN, NaN, 5],
      [4, NaN, NaN, 7, 8],
    ]);
  });

  test('the segments of an .lvm follow one another, and a pause between them shows', async () => {
    const segment = (start) =>
      `Channels\t1\nSamples\t2\nX0\t${start}\nDelta_X\t0.5\n***End_of_Header***\nX_Value\tP\tComment\n\t1\n\t2\n`;
    const text = `LabVIEW Measurement\t\n***End_of_Header***\n\n${segment(0)}${segment(1)}${segment(5)}`;
    expect((await read(saved('a.lvm', text))).times).toEqual([0, 0.5, 1, 1.5, 5, 5.5]);
    await expect(read(saved('a.lvm', text.slice(0, -3)))).rejects.toMatchObject(
      refusal('truncated', '1 samples'),
    );
  });
});

const PUBLIC = '../shared/data/timeseries';

// Each channel's sum: by npTDMS, by NumPy for the long .lvm, and by awk for the short ones.
(existsSync(PUBLIC) ? test : test.skip).each([
  [
    'tdms/raw1.tdms',
    [
      129.41648609881895, 1819.5751823480941, 3475.2009643848996, 5149.5931882686855, 6759.486373485519,
      8314.76699118015, 9808.32605975524,
    ],
  ],
  ['tdms/big_endian.tdms', [92.4168263064218, 24.607279472921544]],
  ['lvm/long_single_header_multi_ch.lvm', [858.7683249999908, 3777.9621392677122, 3986.9599365419517]],
  ['lvm/short.lvm', [6.917138, 12.138708]],
  ['lvm/with_comments.lvm', [15.25715, 48.866488, 718.5731]],
])('the real file %s is read', async (name, sums) => {
  const { samples } = await read({ name, path: `${PUBLIC}/${name}` });
  expect(samples.map((each) => each.reduce((sum, value) => sum + value))).toEqual(
    sums.map((sum) => expect.closeTo(sum, 8)),
  );
});
