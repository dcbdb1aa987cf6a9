import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { bundledChromium } from '../../libs/letters/src/printer/bundled-chromium';

/** A guard against a hang, not a measure of speed. */
const PATIENCE_MS = 90_000;

async function launch() {
  const installed = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((command) => process.env.PATH.split(delimiter).map((folder) => join(folder, command)))
    .find((path) => existsSync(path));
  const executablePath = process.env.HULLMARK_CHROMIUM ?? installed;
  if (!executablePath) return chromium.launch(await bundledChromium());
  // Some systems put a stub on PATH that only says how to install the browser.
  return chromium.launch({ executablePath }).catch(async () => chromium.launch(await bundledChromium()));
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
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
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
 * `await browser.open()` is a new visitor's. An error thrown or logged by any page fails the test.
 */
export function useBrowser(demo) {
  const pages = new Map();
  const errors = [];
  let browser;

  async function open(options = {}) {
    const context = await browser.newContext({
      baseURL: demo.url,
      viewport: { width: 1360, height: 860 },
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (thrown) => errors.push(thrown.error().stack));
    context.on('console', (message) => {
      // The browser logs every refusal too, and pages are meant to meet those. A server that is stopping answers 503.
      const refusal = /^Failed to load resource: (net::|.* status of (4\d\d|503))/.test(message.text());
      if (message.type() === 'error' && !refusal)
        errors.push(`${message.text()} (${message.location().url})`);
    });
    // Listening takes a moment to begin, so a test that started only beside its key press could miss the chooser.
    return (await context.newPage()).on('filechooser', () => undefined);
  }

  async function as(role) {
    if (!pages.has(role)) {
      const page = await open();
      await page.goto('/');
      await signIn(page, demo.signIns[role]);
      pages.set(role, page);
    }
    return pages.get(role);
  }

  beforeAll(async () => {
    browser = await launch();
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  return { as, open };
}
