import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { parse as parseQuery } from 'node:querystring';
import { readNumber, sheetOf } from '@hullmark/checks';
import {
  onlyFiles,
  readCheckFile,
  readDateColumn,
  readFrameDeck,
  readProbes,
  readTableFile,
  readXlsx,
  sourcesAmong,
  withRecord,
} from '@hullmark/formats';
import { invalid } from '@hullmark/refusal';
import { parse } from 'yaml';
import { readReplies, replyWorkbookLimits } from '../../libs/approval/src/comments/comment-workbook';
import { mediaTypeOf } from '../../libs/approval/src/files/media-type';
import { readNdtTable } from '../../libs/approval/src/monitoring/ndt/ndt-table';
import { checkArchive } from '../../libs/archive/src/verification/check-archive';
import { inspectFile } from '../../libs/calculator/src/calculate-file';
import { checkNamed } from '../../libs/calculator/src/check-named';
import { readForForm } from '../../libs/calculator/src/input-file';
import { templateOf } from '../../libs/calculator/src/templates/template';
import { openTable } from '../../libs/formats/src/streaming/table-source';
import { SearchQuery } from '../../libs/http/src/paging';
import { readRequest } from '../../libs/http/src/request-reading';
import { readLogo } from '../../libs/letters/src/logo';
import { readMessage } from '../../libs/messaging/src/cloud-event';
import inspect from '../../libs/stamps/src/pdf-inspection.worker';
import stamp from '../../libs/stamps/src/pdf-stamping.worker';
import type { Case, Sample, Target } from './cases';
import { unzipped } from './containers';
import { bytesOf } from './mutations';
import { platesCheck } from './plates-check';
import { archives } from './samples/archives';
import { frames, listings, meshes } from './samples/finite-elements';
import { pdfs, plainPdf } from './samples/pdfs';
import { raos } from './samples/raos';
import { arrays, probes, tdmsRecords, textRecords } from './samples/records';
import { ndtTables, replyWorkbooks, textTables, workbooks } from './samples/tables';
import { cloudEvents, dates, photos, pictures, quantities, queries } from './samples/values';

const target = (samples: Sample[] | Target['samples'], read: Target['read']): Target => ({
  samples: Array.isArray(samples) ? () => samples : samples,
  read,
});

const textIn = ({ files: [{ bytes }] }: Case): string => bytes.toString();

const heldTable = ({ files: [file], stated }: Case) =>
  sheetOf(
    platesCheck,
    { held: { file: file.name, ...stated } },
    { readTable: (_, options) => readTableFile(file, options) },
  );

/** In blocks so small that a sample takes several, unless it has grown long. */
const streamedTable = ({ files: [file], stated }: Case) =>
  sheetOf(
    platesCheck,
    { streamed: { file: file.name, ...stated } },
    {
      openSource: ({ tableOptions, report }) =>
        openTable(file, tableOptions(), report, file.bytes.length < 2000 ? 48 : 2 ** 16),
    },
  );

const record = ({ files: [file], given = {} }: Case) =>
  withRecord(file, given, ({ channels, blocks }) => [
    channels.map(({ limits }) => limits),
    Array.from(blocks([...channels.keys()].slice(0, 64)), ({ fraction }) => fraction),
  ]);

async function results({ files, stated, given }: Case) {
  const ignore = () => undefined;
  const { batches } = await sourcesAmong(onlyFiles(files))({
    name: files[0].name,
    field: { name: 'rows', results: given },
    options: stated,
    tableOptions: () => ({}),
    report: { note: ignore, gap: ignore, count: ignore, file: ignore },
  });
  for await (const batch of batches) if (!Array.isArray(batch)) batch.next(Infinity);
}

/** Every example that needs no other file, as it is written and as plain data. */
const examples = (): Sample[] =>
  readdirSync('examples', { recursive: true })
    .filter((path) => path.endsWith('.yaml'))
    .sort()
    .map((path) => readFileSync(`examples/${path}`))
    .map((bytes) => ({ bytes, data: parse(bytes.toString(), { merge: true }) }))
    .filter(({ data }) => !JSON.stringify(data).includes('"file"'))
    .flatMap(({ bytes, data }) => [
      { files: { 'a.yaml': bytes.toString('latin1') } },
      { files: { 'a.json': { data } } },
    ]);

const inputWorkbooks = (): Promise<Sample[]> =>
  Promise.all(
    ['kr-pump-tower/members', 'ccs-sloshing/loads'].map(async (id) => ({
      files: { 'a.xlsx': unzipped((await templateOf(checkNamed(id), 'xlsx')).content) },
    })),
  );

async function checkInput({ files: [file] }: Case) {
  await readForForm(file);
  await inspectFile(file, onlyFiles([]));
}

/** A PDF that an upload lets in must take a stamp, and its copy must be sound. */
async function stampedPdf({ files: [{ path }] }: Case) {
  const refusal = await inspect(path);
  if (refusal) throw invalid(refusal.code, refusal.cause);
  const copy = `${path}.stamped`;
  rmSync(copy, { force: true });
  await stamp({ original: path, copy, face: bytesOf(plainPdf.pack(plainPdf.parts)) });
  const fault = await inspect(copy);
  if (fault) throw new Error(`The stamped copy ${fault.cause}`);
}

const rows = { from: 'loads', table: 'plates', columns: { name: 'label' } };
const links: Sample[] = [
  { limit: { from: 'loads', value: 'peak' }, levels: { from: 'loads', value: 'peak' }, streamed: rows },
  {
    held: [
      { ...rows, where: { fill: [0.7] }, with: { side: 'port' } },
      { name: 'C', 'stress [kPa]': 5 },
    ],
  },
].map((input) => ({ files: { 'a.json': { data: { check: platesCheck.id, input } } } }));

export const targets: Record<string, Target> = {
  csv: target(textTables, heldTable),
  'streamed-csv': target(textTables, streamedTable),
  xlsx: target(workbooks, heldTable),
  'npy-and-raw': target(arrays, record),
  'lvm-and-csv-records': target(textRecords, record),
  tdms: target(tdmsRecords, record),
  raos: target(raos, results),
  'fe-listings': target(listings, results),
  'fe-meshes': target(meshes, results),
  'fe-frames': target(frames, ({ files: [file], given }) => readFrameDeck(file, given)),
  probes: target(probes, ({ files: [file] }) => readProbes(file)),
  'check-files': target(examples, checkInput),
  'check-workbooks': target(inputWorkbooks, checkInput),
  links: target(links, async ({ files: [file] }) =>
    sheetOf(platesCheck, (await readCheckFile(file)).input, { readSheet: () => sheetOf(platesCheck, {}) }),
  ),
  'ndt-imports': target(ndtTables, async ({ files: [file] }) =>
    readNdtTable(file.name, await readTableFile(file), { timeZone: 'Europe/Oslo', reports: [] }),
  ),
  'reply-imports': target(replyWorkbooks, async ({ files: [{ name, bytes }] }) =>
    readReplies(name, await readXlsx(name, bytes, replyWorkbookLimits)),
  ),
  quantities: target(quantities, (input) =>
    ['kPa', 'mm', '°C', 'm/s'].flatMap((unit) =>
      [{}, { decimal: ',', decimalStated: true }].map((style) => readNumber(textIn(input), unit, style)),
    ),
  ),
  dates: target(dates, (input) =>
    [{ inWorkbook: true }, { order: 'day-first' }].map((options) =>
      readDateColumn(textIn(input).split('\n'), options),
    ),
  ),
  cursors: target(queries, (input) => readRequest(SearchQuery, parseQuery(textIn(input)), true)),
  'cloud-events': target(cloudEvents, ({ files: [{ bytes }] }) => readMessage(bytes)),
  archives: target(archives, ({ files: [{ path }] }) => checkArchive(path)),
  'media-types': target(photos, ({ files: [{ path, name }] }) => mediaTypeOf(path, name)),
  pdfs: target(pdfs, stampedPdf),
  logos: target(pictures, ({ files: [{ name, bytes }] }) =>
    readLogo(`data:image/${name};base64,${bytes.toString('base64')}`),
  ),
};
