// How often the 95 % bootstrap percentile interval holds the true 3-hour pressure, in seeded 5-hour tests drawn from
// known distributions.
// usage: node bench/interval-coverage.js [TESTS [REPLICATES]]
import { builtNumerics } from './numerics.js';

const [TESTS = 400, REPLICATES = 1000] = process.argv.slice(2).map(Number);
const { bootstrapFits, distributions, fitDistribution, percentileInterval, sampleOf, seededRandom } =
  await import(builtNumerics());
const THRESHOLD = 5;
const HOURS = 5;

function study(name, shape, impacts) {
  const truth = { location: THRESHOLD, scale: 6, shape };
  const random = seededRandom(1, `${name} ${shape} ${impacts}`);
  const pressure3h = (parameters) => distributions[name].upperQuantile(HOURS / (3 * impacts), parameters);
  const counts = { held: 0, above: 0, below: 0, incomplete: 0 };
  for (let test = 0; test < TESTS; test++) {
    const sample = sampleOf(
      Array.from({ length: impacts }, () => distributions[name].upperQuantile(random(), truth)),
    );
    const parameters = fitDistribution(name, sample, THRESHOLD);
    const fits = parameters
      ? bootstrapFits({ name, sample, parameters }, { replicates: REPLICATES, random }).filter(Boolean)
      : [];
    const [lower, upper] = percentileInterval(fits.map(pressure3h), 0.95);
    // As on the sheet, there is no interval where more than 5 % of the fits fail.
    if (fits.length < 0.95 * REPLICATES) counts.incomplete++;
    else counts[pressure3h(truth) > upper ? 'above' : pressure3h(truth) < lower ? 'below' : 'held']++;
  }
  const share = (count) => `${((100 * count) / (TESTS - counts.incomplete)).toFixed(1)} %`;
  return [share(counts.held), share(counts.above), share(counts.below), counts.incomplete];
}

console.log('Distribution | Shape | Impacts | Held | Truth above | Truth below | Incomplete');
for (const impacts of [50, 150, 600]) {
  for (const [name, shape] of [
    ['generalized-pareto', -0.1],
    ['generalized-pareto', 0.1],
    ['generalized-pareto', 0.3],
    ['weibull', 0.7],
    ['generalized-extreme-value', 0.3],
  ])
    console.log([name, shape, impacts, ...study(name, shape, impacts)].join(' | '));
}
