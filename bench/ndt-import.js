// Time to upload and import 10,000 NDT rows into the demo's LNG carrier, as CSV and as a workbook.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Workbook } from '@cj-tech-master/excelts';
import { serve } from './server.js';

const ROWS = 10_000;
const LIMIT_MS = 10_000;
const HEADER =
  'hull location place method reportNumber weldedAt testedAt operator operatorLevel certificateExpiresOn start length result indication size'.split(
    ' ',
  );

const dataDir = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
const server = await serve(dataDir);

async function asYard(path, body) {
  const isFile = body instanceof Uint8Array;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  const response = await fetch(`${server.url}/api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { Authorization: `Bearer ${server.tokens.yard}`, ...(body && { 'Content-Type': type }) },
    body: isFile ? body : JSON.stringify(body),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

async function timed(work) {
  const start = performance.now();
  const answer = await work();
  return [Math.round(performance.now() - start), answer];
}

/** One in ten has a slight indication, and one in fifty a crack. */
function rowsFor(hull, locations) {
  const places = locations.flatMap((location) => location.places.map(({ name }) => ({ ...location, name })));
  return Array.from({ length: ROWS }, (_, index) => {
    const { id, name, ndt, weldLength } = places[(index * 7) % places.length];
    const welded = Date.UTC(2025, 0, 6) + index * 1_800_000;
    const { method } = ndt[index % ndt.length];
    const slight = ['UT', 'RT'].includes(method) ? ['pore', 0.8] : ['undercut', 0.2];
    const found = index % 50 === 0 ? ['crack', ''] : index % 10 === 1 ? slight : ['', ''];
    const times = [new Date(welded), new Date(welded + 4 * 86_400_000)];
    const operator = [`Operator ${index % 12}`, 2, '2027-06-30'];
    return [
      hull,
      id,
      name,
      method,
      `B-${index}`,
      ...times,
      ...operator,
      (index * 37) % (weldLength - 300),
      300,
      'accepted',
      ...found,
    ];
  });
}

const writers = {
  csv(rows) {
    const text = (cell) => (cell instanceof Date ? cell.toISOString().slice(0, 16) : cell);
    return Buffer.from([HEADER, ...rows].map((row) => row.map(text).join(',')).join('\n'));
  },
  xlsx(rows) {
    const workbook = new Workbook();
    workbook.addWorksheet('NDT').addRows([HEADER, ...rows]);
    return workbook.xlsx.writeBuffer();
  },
};

try {
  const project = (await asYard('projects')).items.find(({ notations }) => notations.includes('CM'));
  const path = `projects/${project.id}`;
  const locations = (await asYard(`${path}/critical-locations`)).items;
  for (const [index, [ending, write]] of Object.entries(writers).entries()) {
    const content = await write(rowsFor(project.hulls[index], locations));
    const name = `bench.${ending}`;
    const [ms, { added, raised, recurred }] = await timed(async () => {
      const { sha256 } = await asYard(`${path}/files?name=${name}`, content);
      return asYard(`${path}/ndt-imports`, { file: { sha256, name }, timeZone: 'Asia/Seoul' });
    });
    console.log(`${ending}: ${added} records with ${raised + recurred} rejections in ${ms} ms`);
    if (added !== ROWS || ms >= LIMIT_MS) process.exitCode = 1;
  }
  for (const route of [
    'ndt-records?limit=50',
    'ndt-records?limit=50&verdict=rejected',
    `hulls/${project.hulls[0]}/places`,
    'timeline?limit=50',
  ]) {
    const [ms, answer] = await timed(() => asYard(`${path}/${route}`));
    console.log(`${route}: ${ms} ms, ${Math.round(JSON.stringify(answer).length / 1000)} kB`);
  }
  let [largest, cursor] = [0, '0'];
  while (cursor) {
    const { items, next } = await asYard(`${path}/events?cursor=${cursor}`);
    [largest, cursor] = [
      Math.max(largest, ...items.map((event) => Buffer.byteLength(JSON.stringify(event)))),
      next,
    ];
  }
  console.log(`largest event: ${Math.round(largest / 1000)} kB`);
} finally {
  await server.stop();
  rmSync(dataDir, { recursive: true, force: true });
}
