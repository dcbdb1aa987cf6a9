import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

/** Builds libs/numerics, or one `entry` of it, as one module, as the product's build would, and gives its URL. */
export function builtNumerics(entry = 'index') {
  mkdirSync('.cache', { recursive: true });
  const outfile = resolve(`.cache/numerics/${entry}.mjs`);
  const entryPoints = [`libs/numerics/src/${entry}.ts`];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', keepNames: true });
  return pathToFileURL(outfile).href;
}
