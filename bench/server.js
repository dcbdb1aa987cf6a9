import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The built demo on a free port of this machine. */
export async function serve(dataDir) {
  const args = ['bin/hullmark.js', 'serve', '--demo', '--port', '0', '--data-dir', dataDir];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const ready = /is ready at (\S+)\n/.exec((output += chunk));
      if (ready) resolve(ready[1]);
    });
    exited.then(() => reject(new Error('The server ended before it was ready.')));
  });
  const tokens = JSON.parse(readFileSync(join(dataDir, 'demo-tokens.json'), 'utf8'));
  return { url, tokens, pid: child.pid, stop: () => (child.kill(), exited) };
}
