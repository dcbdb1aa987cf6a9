import { calculateOnDisk } from '@hullmark/calculator';
import { describeInput, runCheck } from '@hullmark/checks';
import { dataFilesAmong, filesBeside, readTableFile, sourcesAmong } from '@hullmark/formats';
import { packs } from '@hullmark/rules';
import fc from 'fast-check';
import { exampleOf } from '../libs/rules/common/src/examples.fixture';

const checks = packs.flatMap((pack) => pack.checks);

const linkedSheets = new Map();

/** The files and the linked examples that an example names stay as they are. */
function sourcesOf({ id }) {
  const files = filesBeside(`examples/${id}.yaml`);
  return {
    readTable: (name, options) => readTableFile(files.find(name), options),
    openSource: sourcesAmong(files),
    findFile: dataFilesAmong(files),
    readSheet(from) {
      const file = files.find(from);
      if (!linkedSheets.has(file.path)) linkedSheets.set(file.path, calculateOnDisk(file));
      return linkedSheets.get(file.path);
    },
  };
}

/** Other units for each, with the power of ten that turns a figure into them. */
const otherUnits = {
  mm: { m: -3, cm: -1 },
  m: { mm: 3, cm: 2 },
  'N/mm²': { MPa: 0, kPa: 3, Pa: 6 },
  'kN/m²': { 'N/mm2': -3, bar: -2 },
  N: { kN: -3 },
  kN: { N: 3, MN: -3 },
  'N·mm': { 'kN·m': -6 },
  'kN·m': { 'N.mm': 6 },
  't/m³': { 'kg/m3': 3 },
  'cm³': { 'mm³': 3 },
  'cm²': { 'mm²': 2 },
  s: { ms: 3 },
};

/** Moves the decimal point in the text, so that the figure is exactly the same quantity. */
function inAnotherUnit(value, { unit }, pick) {
  if (typeof value !== 'number' || !otherUnits[unit]) return value;
  const [name, power] = pick(Object.entries(otherUnits[unit]));
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits}e${Number(exponent) + power} ${name}`;
}

/** `input` with each figure passed through `figure`, and each table through `rows`. */
function rewritten(fields, input, change) {
  const { figure = (value) => value, rows = (all) => all } = change;
  const rewrite = (field, value) => {
    if (field?.kind === 'quantity') return figure(value, field);
    if (field?.fields) return rewritten(field.fields, value, change);
    if (field?.kind !== 'table' || !Array.isArray(value)) return value;
    return rows(value).map((row) => rewritten(field.columns, row, change));
  };
  return Object.fromEntries(
    Object.entries(input).map(([name, value]) => [
      name,
      rewrite(
        fields.find((field) => field.name === name),
        value,
      ),
    ]),
  );
}

/** To ten figures, since a sum may be added up in another order. */
const figureOf = (value) => (typeof value === 'number' ? Number(value.toPrecision(10)) + 0 : value);

const resultsOf = ({ verdict, verdictOnceAnswered, utilisation, values, criteria }) => ({
  verdict,
  verdictOnceAnswered,
  utilisation: figureOf(utilisation),
  figures: Object.entries(values)
    .filter(([, { value }]) => typeof value === 'number')
    .map(([name, { value }]) => `${name} ${figureOf(value)}`)
    .sort(),
  criteria: criteria
    .map(({ at, label, verdict, utilisation }) => `${at?.row} ${label} ${verdict} ${figureOf(utilisation)}`)
    .sort(),
});

describe.each(checks)('$id', (check) => {
  const example = exampleOf(check);
  const known = new Map();

  /** An input that a change has left as it was, or has made before, is not worked out again. */
  async function resultsFor(input) {
    const text = JSON.stringify(input);
    if (!known.has(text)) known.set(text, resultsOf(await runCheck(check, input, sourcesOf(check))));
    return known.get(text);
  }

  const holds = async (changeFrom) => {
    const expected = await resultsFor(example);
    const property = fc.asyncProperty(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))), async (stream) => {
      const input = rewritten(
        describeInput(check),
        example,
        changeFrom(() => stream.next().value),
      );
      expect(await resultsFor(input)).toEqual(expected);
    });
    await fc.assert(property, { seed: 4, numRuns: 3, includeErrorInReport: true });
  };

  test('does not depend on the units given', () =>
    holds((next) => ({
      figure: (value, field) => inAnotherUnit(value, field, (units) => units[next() % units.length]),
    })));

  test('does not depend on the order of rows', () =>
    holds((next) => ({
      rows: (all) =>
        all
          .map((row) => [next(), row])
          .sort(([a], [b]) => a - b)
          .map(([, row]) => row),
    })));
});
