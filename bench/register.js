// Time for a browser to open a register of 5,000 documents, from navigation until its rows show. Needs Chromium on PATH.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { chromium } from 'playwright-core';
import { median, serve } from './server.js';

const DOCUMENTS = 5000;
const BATCH = 250;

const dataDir = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
let server = await serve(dataDir);

async function asYard(path, body, type = 'application/json') {
  const headers = { Authorization: `Bearer ${server.tokens.yard}`, ...(body && { 'Content-Type': type }) };
  const response = await fetch(`${server.url}/api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers,
    body,
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

async function fill(path) {
  const pdf = await PDFDocument.create();
  pdf.addPage();
  const { sha256, name } = await asYard(
    `${path}/files?name=plan.pdf`,
    await pdf.save(),
    'application/octet-stream',
  );
  for (let first = 0; first < DOCUMENTS; first += BATCH) {
    const documents = Array.from({ length: BATCH }, (_, index) => ({
      // Out of order, so that the register has sorting to do.
      number: `B-${((first + index) * 1237) % DOCUMENTS}`,
      title: `Block drawing ${first + index}`,
      kind: 'drawing',
      revision: 'A',
      file: { sha256, name },
    }));
    await asYard(`${path}/transmittals`, JSON.stringify({ reference: `B-${first}`, documents }));
  }
}

async function millisecondsToOpen(browser, path) {
  const context = await browser.newContext({ baseURL: server.url });
  const { reviewer } = JSON.parse(readFileSync(join(dataDir, 'demo-passwords.json'), 'utf8'));
  await context.request.post('/api/v1/session', { data: reviewer });
  const page = await context.newPage();
  // A new window keeps the browser itself busy for a moment, which is no part of opening a page.
  await page.waitForTimeout(1500);
  await page.goto(`/${path}/documents`, { waitUntil: 'commit' });
  const shown = await page.waitForFunction(
    () => / of 5\d{3}/.test(globalThis.document.body?.textContent) && performance.now(),
  );
  return Math.round(await shown.jsonValue().finally(() => context.close()));
}

const browser = await chromium.launch({
  executablePath: execFileSync('which', ['chromium']).toString().trim(),
});
try {
  const path = `projects/${(await asYard('projects')).items[0].id}`;
  await fill(path);
  await server.stop();
  server = await serve(dataDir);
  console.log(`First opening after a restart: ${await millisecondsToOpen(browser, path)} ms`);
  const times = [];
  for (let run = 0; run < 7; run++) times.push(await millisecondsToOpen(browser, path));
  console.log(`Later, median of 7, each with an empty browser cache: ${median(times)} ms`);
} finally {
  await browser.close();
  await server.stop();
  rmSync(dataDir, { recursive: true });
}
