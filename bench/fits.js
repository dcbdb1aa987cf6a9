// Times bootstrap fits of the three distributions to 600 peaks against scipy.stats, each as a whole process, and
// compares their likelihoods on the same resamples. Then times the whole check, with its tests of fit and its sheet.
// Build first, and `pip install scipy`.
// usage: node bench/fits.js [REPLICATES]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtNumerics } from './numerics.js';

const [REPLICATES = 1000] = process.argv.slice(2).map(Number);
const TARGET = 30;
/** Of the log-likelihood: both searches stop about this close to a maximum. */
const ROUNDING = 1e-8;

const OURS = `
import { readFileSync, writeFileSync } from 'node:fs';
const [url, folder] = process.argv.slice(1);
const { bootstrapFits, distributionNames, fitDistribution, sampleOf, seededRandom } = await import(url);
const sample = sampleOf(JSON.parse(readFileSync(folder + '/peaks.json', 'utf8')));
const used = {};
for (const name of distributionNames) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const fitted = { name, sample, parameters: fitDistribution(name, sample, 5) };
  const fits = bootstrapFits(fitted, { replicates: ${REPLICATES}, random: seededRandom(2) });
  const { user, system } = process.cpuUsage(before);
  used[name] = { wall: (performance.now() - start) / 1e3, cpu: (user + system) / 1e6 };
  writeFileSync(folder + '/' + name + '.json', JSON.stringify(fits));
}
console.log(JSON.stringify(used));`;

function timed(command, ...parameters) {
  const start = performance.now();
  const output = execFileSync(command, parameters, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  return { wall: (performance.now() - start) / 1e3, answer: JSON.parse(output) };
}

const against = (ours, peer) =>
  `${ours.toFixed(2)} s against ${peer.toFixed(1)} s, ${(peer / ours).toFixed(0)}×`;

const url = builtNumerics();
const { distributionNames, distributions, observationsOf, resampler, sampleOf, seededRandom } = await import(
  url
);
const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
try {
  const random = seededRandom(1);
  const truth = { location: 5, scale: 6, shape: 0.25 };
  const peaks = Array.from({ length: 600 }, () =>
    distributions['generalized-pareto'].upperQuantile(random(), truth),
  );
  writeFileSync(join(folder, 'peaks.json'), JSON.stringify(peaks));
  const resample = resampler(sampleOf(peaks), seededRandom(2));
  const resamples = Array.from({ length: REPLICATES }, () => Buffer.from(observationsOf(resample()).buffer));
  writeFileSync(join(folder, 'resamples.f64'), Buffer.concat(resamples));
  const input = {
    peaks: peaks.map((pressure) => ({ pressure })),
    threshold: 5,
    duration: 5,
    replicates: REPLICATES,
  };
  writeFileSync(join(folder, 'check.json'), JSON.stringify({ check: 'bv-sloshing/short-term', input }));

  const ours = timed(process.execPath, '--input-type=module', '-e', OURS, url, folder);
  const check = timed(process.execPath, 'bin/hullmark.js', 'check', join(folder, 'check.json'), '--json');
  const peer = timed('python3', 'bench/fits.py', 'fit', folder, ...distributionNames);
  const gains = timed('python3', 'bench/fits.py', 'compare', folder, ...distributionNames).answer;

  for (const name of distributionNames) {
    const [our, their, { least, median, unbounded }] = [ours.answer[name], peer.answer[name], gains[name]];
    console.log(`${name}: ${against(our.wall, their.wall)}; CPU ${against(our.cpu, their.cpu)}`);
    console.log(
      `  log-likelihood over SciPy's: least ${least.toExponential(1)}, median ${median.toExponential(1)}`,
    );
    if (unbounded > 0)
      console.log(`  ${unbounded} with the location at the smallest peak are compared without it`);
    if (least < -ROUNDING) process.exitCode = 1;
  }
  console.log(
    `${REPLICATES} fits of each, whole process: ${against(ours.wall, peer.wall)} (target: ${TARGET}×)`,
  );
  console.log(
    `hullmark check, which also tests each fit and makes the sheet: ${against(check.wall, peer.wall)}`,
  );
  if (peer.wall < TARGET * ours.wall) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
