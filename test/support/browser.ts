import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { headlessShell } from './headless-shell';

const { chromium } = globalThis.requireOutsideSandbox('playwright-core');

/** A guard against a hang, not a measure of speed. */
const PATIENCE_MS = 90_000;

/** A page lives for seconds, too short a time to repay the costliest optimising, or much collecting of garbage. */
const FLAGS = [
  '--js-flags=--no-turbofan --single-threaded-gc --min-semi-space-size=16 --initial-old-space-size=128',
  '--disable-gpu',
];

const AXE = new URL('../../node_modules/axe-core/axe.min.js', import.meta.url);

async function launch() {
  const shell = await headlessShell();
  if (shell) return chromium.launch({ ...shell, args: FLAGS, env: { ...process.env, ...shell.env } });
  const installed = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((command) => process.env.PATH.split(delimiter).map((folder) => join(folder, command)))
    .find((path) => existsSync(path));
  return chromium.launch({ args: FLAGS, executablePath: process.env.HULLMARK_CHROMIUM ?? installed });
}

/** Runs in each page and worker. A violation that the code catches would otherwise go unseen. */
function logPolicyViolations() {
  globalThis.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
    console.error(`The content policy's ${effectiveDirective} blocked ${blockedURI} in ${sourceFile}`),
  );
}

/** Fills in the sign-in page that `page` is on. */
export async function signIn(page, { email, password }) {
  await page.getByLabel('Email address').fill(email);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('navigation', { name: 'Main' }).waitFor();
}

/** What axe finds wrong with the page as it stands, or with the part `within` a selector, by WCAG 2.2 AA. */
export async function accessibilityFaults(page, within = 'html') {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(readFileSync(AXE, 'utf8'));
  const { violations } = await page.evaluate(
    (part) =>
      window.axe.run(part, {
        resultTypes: ['violations'],
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
      }),
    within,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/**
 * Call after `useDemoServer`. `await browser.as('reviewer')` is that role's page, signed in once for the file, and
 * `await browser.visit('reviewer', address)` is the same page at an address, for one page load less.
 * `await browser.open()` is a new visitor's. An error thrown or logged by any page fails the test, and so does a
 * violation of the content policy.
 */
export function useBrowser(demo) {
  const pages = new Map();
  const errors = [];
  let browser;
  let restarting = false;

  async function open(options = {}) {
    const context = await browser.newContext({
      baseURL: demo.url,
      viewport: { width: 1360, height: 860 },
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    await context.addInitScript(logPolicyViolations);
    // A worker may have ended by the time that it is reached.
    const watchWorker = (worker) => worker.evaluate(logPolicyViolations).catch(() => undefined);
    context.on('serviceworker', watchWorker).on('page', (page) => page.on('worker', watchWorker));
    context.on('weberror', (thrown) => errors.push(thrown.error().stack));
    context.on('console', (message) => {
      // The browser logs every refusal too, and pages are meant to meet those.
      const refusal = /^Failed to load resource: (net::|.* status of 4\d\d)/.test(message.text());
      const stopping = restarting && /^Failed to load resource: .* status of 503/.test(message.text());
      if (message.type() === 'error' && !refusal && !stopping)
        errors.push(`${message.text()} (${message.location().url})`);
    });
    // Listening takes a moment to begin, so a test that started only beside its key press could miss the chooser.
    return (await context.newPage()).on('filechooser', () => undefined);
  }

  /** A new page with the role's cookie, got without the sign-in page, which shell.test.ts walks. */
  async function openAs(role, options) {
    const page = await open(options);
    await page.request.post('/api/v1/session', { data: demo.signIns[role], failOnStatusCode: true });
    return page;
  }

  async function as(role) {
    if (!pages.has(role)) {
      const page = await openAs(role);
      await page.goto('/');
      await page.getByRole('navigation', { name: 'Main' }).waitFor();
      pages.set(role, page);
    }
    return pages.get(role);
  }

  async function visit(role, address) {
    if (!pages.has(role)) pages.set(role, await openAs(role));
    await pages.get(role).goto(new URL(address, demo.url).href);
    return pages.get(role);
  }

  /** For the rest of this test, pages may meet the 503 with which a server answers while it stops. */
  function expectRestart() {
    restarting = true;
  }

  beforeAll(async () => {
    browser = await launch();
  });
  afterEach(() => {
    restarting = false;
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return { as, visit, open, openAs, expectRestart };
}
