import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

/** Builds libs/numerics as one module, as the product's build would, and gives its URL. */
export function builtNumerics() {
  mkdirSync('.cache', { recursive: true });
  const outfile = resolve('.cache/numerics.mjs');
  const entryPoints = ['libs/numerics/src/index.ts'];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', keepNames: true });
  return pathToFileURL(outfile).href;
}
