// Times `hullmark check` on a small case, as a whole process. Build first.
// usage: node bench/check-start.js [NODE...]   where each NODE is another Node to time it on
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const RUNS = 11;
const TARGET_MS = 500;

const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
const file = join(folder, 'tank.json');
const input = {
  ship: {
    length: 168,
    breadth: 27,
    draught: 9.2,
    ballastDraught: 6.4,
    service: 'unrestricted',
    rollDamping: 'none',
  },
  tank: { length: 21.6, breadth: 11.62, height: 12.42 },
  density: 1.025,
};
writeFileSync(file, JSON.stringify({ check: 'ccs-sloshing/loads', input }));

function medianMs(node, args) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    execFileSync(node, args);
    return performance.now() - start;
  });
  return Math.round(times.sort((a, b) => a - b)[(RUNS - 1) / 2]);
}

try {
  for (const node of [process.execPath, ...process.argv.slice(2)]) {
    const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
    const check = medianMs(node, ['bin/hullmark.js', 'check', file]);
    const bare = medianMs(node, ['--eval', '']);
    console.log(
      `Node ${version}: ${check} ms, of which Node alone ${bare} ms (median of ${RUNS}; target ${TARGET_MS} ms)`,
    );
    if (check >= TARGET_MS) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
