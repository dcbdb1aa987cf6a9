// How far a 250 MB PDF raises the server's memory: while it is uploaded and inspected, and while it is stamped.
// Linux only. Threads and WebAssembly count, being in the server's process; an upload starts no other.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, openAsBlob, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import { serve } from './server.js';

const BYTES = 250e6;
const PAGES = Number(process.argv[2] ?? 50);
/** For the server to read its projects, and to finish what the demo left. */
const REST_MS = 15_000;

/** A0 sheets, each a scan of noise, which nothing can compress. */
async function scans() {
  const pdf = await PDFDocument.create();
  const side = Math.ceil(Math.sqrt(BYTES / PAGES));
  const image = {
    Subtype: 'Image',
    Width: side,
    Height: side,
    ColorSpace: 'DeviceGray',
    BitsPerComponent: 8,
  };
  for (let count = 0; count < PAGES; count += 1) {
    const { node } = pdf.addPage([3370, 2384]);
    const name = node.newXObject(
      'Scan',
      pdf.context.register(pdf.context.stream(randomBytes(side * side), image)),
    );
    node.addContentStream(pdf.context.register(pdf.context.stream(`3370 0 0 2384 0 0 cm ${name} Do`)));
  }
  return pdf.save();
}

const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
const path = join(folder, 'scans.pdf');
writeFileSync(path, await scans());
// Started afresh, it has none of the threads that inspected the demo's drawings, so that starting one is counted.
await (await serve(join(folder, 'data'))).stop();
const server = await serve(join(folder, 'data'));

async function call(role, route, body, headers = {}) {
  const isFile = body?.stream !== undefined;
  const response = await fetch(`${server.url}/api/v1/${route}`, {
    method: body ? 'POST' : 'GET',
    body: isFile ? body : JSON.stringify(body),
    headers: {
      Authorization: `Bearer ${server.tokens[role]}`,
      'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
      ...headers,
    },
  });
  if (!response.ok) throw new Error(`${route}: ${await response.text()}`);
  return response.status === 204 ? undefined : response.json();
}

const megabytes = (name) =>
  Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1]) *
  1.024e-3;

/** The kernel keeps the peak, so none is missed between samples. */
async function measure(what, work) {
  await setTimeout(REST_MS);
  writeFileSync(`/proc/${server.pid}/clear_refs`, '5');
  const [before, start] = [megabytes('VmRSS'), performance.now()];
  const result = await work();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${what}: ${(megabytes('VmHWM') - before).toFixed(0)} MB above ${before.toFixed(0)} MB, ${seconds} s`,
  );
  return result;
}

try {
  const project = `projects/${(await call('yard', 'projects')).items[0].id}`;
  const { sha256, name } = await measure(
    `Uploading ${statSync(path).size} bytes in ${PAGES} pages`,
    async () => call('yard', `${project}/files?name=scans.pdf`, await openAsBlob(path)),
  );
  const entry = {
    number: 'SCAN-1',
    title: 'Scans',
    revision: 'A',
    changeSummary: 'First issue',
    kind: 'drawing',
  };
  const transmittal = { reference: 'BENCH', documents: [{ ...entry, file: { sha256, name } }] };
  const [revision] = (await call('yard', `${project}/transmittals`, transmittal)).revisions;
  const document = () => call('reviewer', `${project}/documents/${revision.documentId}`);
  const ifMatch = ({ version }) => ({ 'If-Match': `"${version}"` });
  const decision = { revisionId: revision.id, outcome: 'approved' };
  await call('reviewer', `${project}/recommendations`, decision, ifMatch(await document()));
  await measure('Stamping it', async () => {
    const letter = { decisions: [decision] };
    const assessment = await call('approver', `${project}/letters/assessment`, letter);
    await call('approver', `${project}/letters`, letter, ifMatch(assessment));
    for (let waited = 0; !(await document()).revision.stampedCopy; waited += 1) {
      if (waited === 1200) throw new Error('There is no stamped copy after 10 minutes.');
      await setTimeout(500);
    }
  });
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}
