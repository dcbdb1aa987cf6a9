import { partsFor, runPart } from './parts';

const ratio = { name: 'ratio', run: ({ a, b }) => ({ value: a / b }) };
const check = { id: 'test/ratios', revision: 1, parts: [ratio] };
const stage = { label: 'Cases' };
const pairs = (...all) => all.map(([a, b]) => ({ a, b }));
const silent = () => undefined;

async function keysOf(changed, inputs) {
  let keys;
  const runner = async (jobs) => {
    keys = jobs.map(({ key }) => key);
    return jobs.map((job) => runPart(changed, job));
  };
  await partsFor(changed, silent, undefined, runner)(ratio, inputs, stage);
  return keys;
}

test('results come in order, a repeated input runs once, and progress counts the parts', async () => {
  const reports = [];
  const parts = partsFor(check, (...report) => reports.push(report));

  const results = await parts(ratio, pairs([1, 2], [3, 4], [1, 2]), { ...stage, from: 0.5 });

  expect(results).toEqual([{ value: 0.5 }, { value: 0.75 }, { value: 0.5 }]);
  expect(reports).toEqual([
    [0.5, 'Cases: 0 of 2'],
    [0.75, 'Cases: 1 of 2'],
    [1, 'Cases: 2 of 2'],
  ]);
});

test('a number that is not finite stays so, in an input and in a result', async () => {
  const results = await partsFor(check, silent)(
    ratio,
    pairs([0, 0], [-1, 0], [NaN, 1], [1, Infinity]),
    stage,
  );

  expect(results.map(({ value }) => value)).toEqual([NaN, -Infinity, NaN, 0]);
});

test("a part's key changes with its input and with the check's revision, and not with its place", async () => {
  const [first, second] = await keysOf(check, pairs([1, 2], [1, 3]));

  expect(second).not.toBe(first);
  expect(await keysOf(check, pairs([1, 3]))).toEqual([second]);
  expect(await keysOf({ ...check, revision: 2 }, pairs([1, 3]))).not.toEqual([second]);
});

test('a part is run only by the revision that asked for it, and only if its check lists it', async () => {
  expect(() => runPart(check, { name: 'ratio', revision: 2, input: '[{}]' })).toThrow('of revision 2');
  await expect(partsFor({ ...check, parts: [] }, silent)(ratio, pairs([1, 2]), stage)).rejects.toThrow(
    'does not list ratio',
  );
});
