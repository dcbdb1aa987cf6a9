// Varies what CCS Table 3.2.3(2) leaves open, one thing at a time, to see which could explain its pressures.
// Violent sloshing is chaotic, so each row is the median of runs whose periods differ by 0.01 %. A few minutes.
// usage: node bench/sloshing-survey.js
import { ccsTank, HEIGHTS, worseWall } from './ccs-tank.js';
import { builtNumerics } from './numerics.js';

const { runSloshing } = await import(builtNumerics());

function row(name, { period = 11.9, ...changes }, keys = ['peak'], runs = 3) {
  const results = Array.from({ length: runs }, (_, run) =>
    runSloshing(ccsTank({ columns: 40, ...changes, period: period * (1 + 1e-4 * run) })),
  );
  for (const { diverged } of results) if (diverged) console.log(`${name}: ${diverged}`);
  for (const key of keys) {
    const peaks = results.map(({ gauges }) => worseWall(gauges.map((gauge) => gauge[key])).map(Math.round));
    const sorted = HEIGHTS.map((_, at) => peaks.map((run) => run[at]).sort((a, b) => a - b));
    const figures = sorted.map((all) => `${all[runs >> 1]} (${all[0]}–${all.at(-1)})`);
    console.log(`${name}, ${key}: ${figures.join(', ')}`);
  }
}

console.log(`Peaks in kPa on the worse wall, with their range, at ${HEIGHTS.join(', ')} % of the height:`);
row('40 × 30', {}, ['peak', 'peakWithSpikes', 'quasiStaticPeak'], 5);
row('means over 0.01 s', { averagingTime: 0.01 }, ['peak', 'peakWithSpikes']);
for (const pivot of [0, 13.9, 27.8]) row(`pivot ${pivot} m up`, { pivot });
for (const period of [8, 9.7]) row(`period ${period} s`, { period });
row('30 periods', { periods: 30 });
row('80 × 60', { columns: 80 }, ['peak', 'peakWithSpikes', 'quasiStaticPeak']);
row('80 × 60, means over 0.01 s', { columns: 80, averagingTime: 0.01 }, ['peak', 'peakWithSpikes']);
row('80 × 60, pivot on the floor', { columns: 80, pivot: 0 });
row('80 × 60, period 9.7 s', { columns: 80, period: 9.7 });
row('160 × 120', { columns: 160 }, ['peak', 'peakWithSpikes', 'quasiStaticPeak'], 1);
