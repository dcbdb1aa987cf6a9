import { onlyFiles } from '../attachments';
import { refusal, saved } from '../files.fixture';
import { sourcesAmong } from '../streaming/open-source';

const DEGREES = 180 / Math.PI;

async function read(files, options = {}, results = 'raos') {
  const named = Object.entries(files).map(([name, text]) => saved(name, text));
  const request = {
    name: named[0].name,
    field: { name: 'table', results },
    options,
    report: { note() {}, file() {} },
  };
  const { header, batches } = await sourcesAmong(onlyFiles(named))(request);
  const rows = [];
  for await (const batch of batches)
    rows.push(
      ...batch.map(({ cells }) => Object.fromEntries(header.map((name, index) => [name, cells[index]]))),
    );
  return rows;
}

const hydroStar = (component = 3, unit = 'm/m') => `# Gravity acceleration : 9.81
# Waterdepth : Inf.
# Forward speed : 9.26 m/s
# Reference point of body 1: ( 140.0 0.0 2.5)
# AMP/PHASE
#RAOTYPE : MOTION
#COMPONENT : ${component}
#UNIT : ${unit}
#NBHEADING 2
#HEADING 90.00 180.00
#---w(r/s)------
 0.3 1.1E+00 0.9 10.0 350.0
 0.6 1.4E+00 0.2 20.0 300.0
#ENDFILE
`;

const wamit = (long = 30, short = 3) => ` WAMIT Numeric Output -- Filename ship.4
 ${long} 90.0 3 1.0 0.0 1.0 0.0
 ${long} 90.0 4 5.0D-01 -90.0 0.0 -0.5
 ${short} 90.0 3 1.0-100 0.0 0.0 0.0
`;

const listing = ` WAMIT  Version 7.2
 Gravity: 9.80665   Length scale: 100.0
 Water depth: 45.0
 XBODY = 1.0 YBODY = 0.0 ZBODY = -2.0 PHIBODY = 0.0
 Wave period (sec) = 1.000000E+01   Wavenumber (kL) = 4.0
    DIFFRACTION EXCITING FORCES AND MOMENTS
  Wave Heading (deg) : 90
     4 7.0E+00 11
    RESPONSE AMPLITUDE OPERATORS
  Wave Heading (deg) : 90
     I Mod[RAO(I)] Pha[RAO(I)]
     4 2.0E+00 -45
 SURGE, SWAY & YAW DRIFT FORCES
  Wave Heading (deg) : 90 90
     1 9.0E+00 0
`;

const aqwaTable = (structure, kind, roll) => `1
 * * * * P A R A M E T E R S   F O R   S T R U C T U R E   ${structure} * * * *
   ${kind}R.A.O.S-VARIATION WITH WAVE PERIOD/FREQUENCY
 PERIOD FREQ DIRECTION X Y Z RX RY RZ
 ------ ----- ---
 12.57 0.500 -90.00 0.1 1 0.2 2 0.3 3 ${roll}-140.00 0.5 5 0.6 6
  6.28 1.000        0.1 1 0.2 2 0.3 3 0.7 4 0.5 5 0.6 6
`;
const aqwa = (more = '') => ` JOB AQWA  LINE
 WATER  DEPTH . . . = 70.0
 ACCELERATION  DUE  TO GRAVITY . . . = 9.810
 * * * P R O P E R T I E S   O F   S T R U C T U R E   1 * * *
 CENTRE OF GRAVITY 130.0 0.0 4.0
${aqwaTable(1, '', 4.5)}${aqwaTable(1, 'VEL ', 2.25)}${aqwaTable(1, 'ACC ', 1.125)}${more}1
`;

test("HydroStar's files join, with their speed in knots", async () => {
  const rows = await read(
    { 'a.rao': hydroStar(), 'b.rao': hydroStar(4, 'rad/m') },
    { otherFiles: ['b.rao'] },
  );
  expect(rows).toHaveLength(8);
  expect(rows[1]).toMatchObject({
    motion: 'heave',
    heading: 180,
    frequency: 0.3,
    amplitude: 0.9,
    phase: 350,
    speed: expect.closeTo(18),
    referenceZ: 2.5,
    waterDepth: undefined,
  });
  expect(rows[4]).toMatchObject({
    motion: 'roll',
    amplitude: expect.closeTo(1.1 * DEGREES),
    phaseSense: 'lead',
  });
});

test('a file saved again on Windows reads the same', async () => {
  const again = Buffer.from(`\ufeff${hydroStar().replaceAll('\n', '\r\n').replaceAll(' ', '\t')}`, 'utf16le');
  expect(await read({ 'a.txt': again })).toEqual(await read({ 'a.rao': hydroStar() }));
});

test("WAMIT's rotations are divided by the length scale, and its translations are not", async () => {
  expect(await read({ 'a.4': wamit() }, { lengthScale: 100 })).toMatchObject([
    { motion: 'heave', amplitude: 1, frequency: expect.closeTo(Math.PI / 15), speed: 0 },
    { motion: 'roll', amplitude: expect.closeTo(0.005 * DEGREES, 9), phase: -90 },
    { amplitude: 1e-100 },
  ]);
  expect(
    (await read({ 'a.4': wamit(0.2, 2) }, { lengthScale: 1, firstColumn: 'frequency' }))[0].frequency,
  ).toBe(0.2);
  expect(await read({ 'a.out': listing })).toMatchObject([
    {
      motion: 'roll',
      amplitude: expect.closeTo(0.02 * DEGREES, 9),
      phase: -45,
      waterDepth: 45,
      referenceZ: -2,
    },
  ]);
});

test("AQWA's displacements are read, of the chosen structure, with phases that lag", async () => {
  const rolls = async (...given) => (await read(...given)).filter(({ motion }) => motion === 'roll');
  expect(await rolls({ 'a.lis': aqwa() })).toMatchObject([
    {
      heading: -90,
      frequency: 0.5,
      amplitude: 4.5,
      phase: -140,
      phaseSense: 'lag',
      referenceX: 130,
      speed: 0,
    },
    { heading: -90, frequency: 1, amplitude: 0.7 },
  ]);
  expect((await rolls({ 'a.lis': aqwa(aqwaTable(2, '', 8)) }, { body: 2 }))[0].amplitude).toBe(8);
  expect((await rolls({ 'a.lis': aqwa(' 06FWDS 5.0\n') }, { speed: 9.7 }))[0].speed).toBe(9.7);
});

test.each([
  ['ENDFILE', { 'a.rao': hydroStar().replace('#ENDFILE', '') }, {}],
  ['RAOTYPE', { 'a.rao': hydroStar().replace('MOTION', 'ACCELERATION') }, {}],
  ['first column', { 'a.rao': hydroStar().replace('w(r/s)', 'we(r/s)') }, {}],
  ['line 12', { 'a.rao': hydroStar().replace(' 350.0', '') }, {}],
  [
    'reference point',
    { 'a.rao': hydroStar(), 'b.rao': hydroStar().replace('140', '141') },
    { otherFiles: 'b.rao' },
  ],
  ['lengthScale', { 'a.4': wamit() }, {}],
  ['firstColumn', { 'a.4': wamit(0.2, 2) }, { lengthScale: 1 }],
  ['not a frequency', { 'a.4': wamit() }, { lengthScale: 1, firstColumn: 'frequency' }],
  ['"body"', { 'a.4': `${wamit()} 3 90 9 1 0 1 0` }, { lengthScale: 1 }],
  ['lengthScale', { 'a.out': listing }, { lengthScale: 1 }],
  ['gravity', { 'a.out': listing.replace('9.80665', '32.2') }, {}],
  ['PHIBODY', { 'a.out': listing.replace('PHIBODY = 0.0', 'PHIBODY = 180.0') }, {}],
  ['"body"', { 'a.lis': aqwa(aqwaTable(2, '', 8)) }, {}],
  ['"speed"', { 'a.lis': aqwa(' 06FWDS 5.0\n') }, {}],
])('a refusal names %s', (words, files, options) =>
  expect(read(files, options)).rejects.toMatchObject(refusal('wrong-value', words)),
);

test('RAOs cannot give stresses', () =>
  expect(read({ 'a.rao': hydroStar() }, {}, 'plate-stresses')).rejects.toMatchObject(
    refusal('wrong-value', 'cannot give'),
  ));
