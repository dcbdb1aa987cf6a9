import { statSync } from 'node:fs';
import { relative } from 'node:path';
import Sequencer from '@jest/test-sequencer';

/** Suites that mostly wait go first, beside those that work. The last are short, so that no worker ends alone. */
const ORDER = [
  /faults.test|kafka|separate-services/,
  /^test.browser.(submission|review)/,
  /^test.browser/,
  /^test.(approval|monitoring|store|example)|template.test/,
  /^test/,
  /messaging|database|event-store|letters|stamps|impacts/,
  /./,
];

/** Jest's own order needs the times of an earlier run, which a fresh clone does not have. */
export default class LongestFirst extends Sequencer {
  sort(suites) {
    const rank = ({ path, context }) =>
      ORDER.findIndex((kind) => kind.test(relative(context.config.rootDir, path)));
    const size = ({ path }) => statSync(path).size;
    return suites.toSorted((a, b) => rank(a) - rank(b) || size(b) - size(a));
  }
}
