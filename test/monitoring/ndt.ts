import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Workbook } from '@cj-tech-master/excelts';
import { createMonitoredProject } from '../support/monitored-project';
import { demo } from '../support/shared-server';

let path;
beforeAll(async () => ({ path } = await createMonitoredProject(demo.as)), 120_000);

const HEADER =
  'Hull,Location,Place,Method,Report No,Weld date,Test date,Operator,Operator level,Cert expiry,Start [m],Length,Result,Defect,Size,Witness';
const row = (
  report,
  { welded = '2026-03-01', tested = '2026-03-25', stretch = '0,100', found = 'OK,,' } = {},
) =>
  `H1,cl-01,Tank 2 Fr 85 P,ut,${report},${welded},${tested},UT operator,II,1 Jan 2027,${stretch},${found},Surveyor`;
const records = (query = '') => demo.as.yard.get(`${path}/ndt-records?${query}`);

async function sheetOf(rows, more) {
  const file = await demo.as.yard.upload(path, 'ndt.csv', [HEADER, ...rows].join('\n'));
  return { file, timeZone: 'Asia/Seoul', ...more };
}
const preview = (body) => demo.as.yard.post(`${path}/ndt-imports/preview`, body);
const send = (body) => demo.as.yard.send('POST', `${path}/ndt-imports`, body);

test('a bad row is named by row and column, and leaves nothing imported', async () => {
  const body = await sheetOf([
    row('A1'),
    row('A2', { stretch: '0.55,100' }),
    row('A3', { tested: '2026-02-30', found: 'maybe,,' }),
    row('A4', { found: 'OK,,2' }),
    row('A5', { stretch: '0,ten' }),
    `${row('A6')},more`,
  ]);
  const { items, importable } = await preview(body);
  expect(importable).toBe(false);
  expect(items.map(({ row, faults }) => [row, ...faults.map(({ column }) => column)])).toEqual([
    [3, 'length'],
    [4, 'testedAt', 'result'],
    [5, 'size'],
    [6, 'length'],
    [7, undefined],
    [2],
  ]);
  expect((await send(body)).body.code).toBe('ndt-import-refused');
  expect((await records()).total).toBe(0);
});

test.each([
  ['cannot be read', (stored) => mkdir(stored)],
  ['ends in mid-row', (stored, whole) => writeFile(stored, whole.subarray(0, -20))],
  ['lacks its last row', (stored, whole) => writeFile(stored, whole.subarray(0, whole.lastIndexOf('\n')))],
])("a stored file that %s is the server's fault, and can be tried again", async (_, spoil) => {
  const body = await sheetOf([row('S1'), row('S2', { found: 'NG,Crack,' })]);
  const stored = join(demo.dataDir, 'files', body.file.sha256.slice(0, 2), body.file.sha256);
  await rename(stored, `${stored}.away`);
  await spoil(stored, await readFile(`${stored}.away`));
  expect((await send(body)).body).toMatchObject({ status: 503, code: 'service-unavailable' });
  await rm(stored, { recursive: true });
  await rename(`${stored}.away`, stored);
  expect(await preview(body)).toMatchObject({ importable: true, added: 2 });
});

test('an import asks about its dates, matches its reports, raises what it showed, and adds nothing again', async () => {
  const rows = [
    row('B1', { tested: '04/03/2026' }),
    row('B2', { stretch: '0.2,100', found: 'OK,Pore,1' }),
    row('B2', { stretch: '0.2,100', found: 'OK,Lack of fusion,' }),
  ];
  const body = await sheetOf(rows, { reports: [await demo.as.yard.upload(path, 'b2.TXT', 'The report')] });
  expect((await preview(body)).dateQuestion).toMatchObject({
    row: 2,
    dayFirst: '2026-03-04',
    monthFirst: '2026-04-03',
  });
  expect((await send(body)).body.code).toBe('date-order-needed');

  const dated = { ...body, dateOrder: 'day-first' };
  expect(await preview(dated)).toMatchObject({
    added: 2,
    raised: 1,
    items: [
      { row: 3, verdict: 'rejected', nonConformity: 'raises' },
      { outcome: 'joined' },
      { verdict: 'accepted' },
    ],
  });
  expect((await send(dated)).body).toEqual({ added: 2, raised: 1, recurred: 0, closed: 0 });
  expect((await send({ ...(await sheetOf(rows.toReversed())), dateOrder: 'day-first' })).body.added).toBe(0);
  expect((await send({ ...body, dateOrder: 'month-first' })).body.code).toBe('ndt-import-refused');

  const [rejected, accepted] = (await records()).items;
  expect(rejected).toMatchObject({ start: 200, reportFile: { name: 'b2.TXT' }, nonConformityNumber: 1 });
  expect(accepted).toMatchObject({ testedAt: '2026-03-04+09:00', hoursAfterWelding: 48, counts: true });
  expect(accepted.witnessed).toBeUndefined();
  const file = await demo.as.surveyor.get(`${path}/files/${rejected.reportFile.sha256}`);
  expect(file.toString()).toBe('The report');
});

test('the template, filled in with real dates, imports in events that each fit a message', async () => {
  const workbook = new Workbook();
  await workbook.xlsx.load(await demo.as.yard.get(`${path}/ndt-imports/template`));
  const dates = ['2026-03-01T08:00Z', '2026-03-03T09:30Z'].map((text) => new Date(text));
  for (let index = 0; index < 500; index++)
    workbook.getWorksheet('NDT').getRow(index + 2).values = [
      'H2',
      'CL-01',
      'Tank 2 Fr 85 S',
      'UT',
      `C${index}`,
      null,
      ...dates,
      '김 검사원',
      2,
      '2027-01-01',
      index,
      100,
      'accepted',
    ];
  for (const column of [7, 8]) workbook.getWorksheet('NDT').getColumn(column).numFmt = 'dd/mm/yyyy hh:mm';
  const file = await demo.as.yard.upload(path, 'ndt.xlsx', await workbook.xlsx.writeBuffer());
  expect((await send({ file, timeZone: 'Asia/Seoul' })).body).toMatchObject({ added: 500 });
  expect((await records('hull=H2&limit=1')).items).toMatchObject([{ testedAt: '2026-03-03T09:30:00+09:00' }]);
  const events = (await demo.as.yard.list(`${path}/events`)).filter(
    ({ data }) => data.imported?.total === 500,
  );
  expect(events.length).toBeGreaterThan(1);
  for (const event of events) expect(Buffer.byteLength(JSON.stringify(event))).toBeLessThan(110_000);
  const timeline = await demo.as.yard.list(`${path}/timeline?limit=100`);
  const told = (type) => timeline.filter((entry) => entry.type === type).map(({ summary }) => summary);
  expect(told('NdtRecorded').filter((summary) => summary.includes('500 NDT records'))).toHaveLength(1);
  expect(told('NonConformityRaised')).toEqual([]);
  expect(told('MonitoringPlanRead')).toEqual([expect.stringContaining('critical location')]);
});

test('a record is witnessed by a surveyor alone, and a correction leaves both visible', async () => {
  const report = {
    hull: 'H2',
    locationId: 'CL-01',
    place: 'Tank 2 Fr 85 P',
    method: 'UT',
    reportNumber: 'D1',
    timeZone: 'Asia/Seoul',
    weldedAt: '2026-03-01',
    testedAt: '2026-03-04T10:00',
    operator: 'UT operator',
    operatorLevel: 1,
    certificateExpiresOn: '2027-01-01',
    start: 0,
    length: 300,
    result: 'accepted',
    indications: [],
  };
  const address = `${path}/ndt-records`;
  expect((await demo.as.yard.send('POST', address, { ...report, witnessed: true })).status).toBe(422);
  const wrong = await demo.as.yard.post(address, report);
  expect(wrong).toMatchObject({ counts: false, shortcomings: [{ code: 'operator-level' }] });
  const right = await demo.as.yard.post(`${address}/${wrong.id}/correction`, {
    ...report,
    operatorLevel: 2,
    reason: 'Mistyped',
  });
  await demo.as.surveyor.post(`${address}/${right.id}/witnessing`, {});
  expect((await records('q=D1')).items).toMatchObject([
    { counts: true, witnessed: { note: '' }, corrects: { recordId: wrong.id } },
    { counts: false, correctedBy: { recordId: right.id, reason: 'Mistyped' } },
  ]);
});
