import { existsSync } from 'node:fs';
import { refusal, saved } from '../files.fixture';
import { readProbes } from './openfoam-probes';

const HEAD = '# Probe 0 (1 0 0)\n# Probe 1 (7 0 2)\n# Time 0 1\n';
const read = (text) => readProbes(saved('p', text));

const real = '../shared/data/timeseries';
// The expected values are the files' own first and last lines.
(existsSync(real) ? test : test.skip).each([
  ['openfoam_foamlib/p', 'scalar', [0.00119048, 0.4], [0.29, 0.5, 0.0073], [95482]],
  ['openfoam_foamlib/U', 'vector', [0.00119048, 0.4], [0.29, 0.5, 0.0073], [-3.85584, 0.241024, 0]],
  ['openfoam_mars2020/p', 'scalar', [0.01, 5], [7, 0, 0], [0.00795298]],
  ['openfoam_mars2020/U', 'vector', [0.01, 5], [7, 0, 0], [0.965342, -0.001198, -8.77166e-23]],
])('reads the real file %s', async (name, kind, span, position, last) => {
  const file = await readProbes({ name, path: `${real}/${name}` });
  expect(file).toMatchObject({ kind, outside: [], restarts: [] });
  expect([file.times[0], file.times.at(-1)]).toEqual(span);
  expect(file.probes.at(-1).position).toEqual(position);
  expect(file.probes.at(-1).components.map((history) => history.at(-1))).toEqual(last);
});

test('a restart replaces the times that it repeats', async () => {
  const file = await read(`${HEAD}1 10 11\n2 20 21\n3 30 31\n${HEAD}2 22 23\r\n4 40 41\n`);
  expect(file.times).toEqual([1, 2, 4]);
  expect(file.probes[1].components).toEqual([[11, 23, 41]]);
  expect(file.restarts).toEqual([{ line: 10, time: 2, replaced: 2 }]);
});

test.each([
  ['by its value', `${HEAD}1 5 6\n2 -1e+300 7\n`],
  ['by its remark', '# Probe 0 (1 0 0)  # Not Found\n# Probe 1 (7 0 2)\n# Time\n1 0 6\n2 0 7\n'],
  ['by its remark, with no column', '# Probe 0 (1 0 0)  # Not Found\n# Probe 1 (7 0 2)\n1 6\n2 7\n'],
  ['by having no column', '# Probe 0 (1 0 0)\n# Probe 1 (7 0 2)\n# Time 1\n1 6\n2 7\n'],
])('knows a probe outside the mesh %s', async (_, text) => {
  expect(await read(text)).toMatchObject({
    outside: [{ number: 0 }],
    probes: [{ number: 1, components: [[6, 7]] }],
  });
});

test.each([
  ['time,p\n1,2\n', 'line 1: expected the header'],
  [`${HEAD}1 5 6\n2 5`, 'line 5: expected a number for each of 2 probes'],
  [`${HEAD}1 (1 2 3) (1 2`, 'whole vectors'],
  [`${HEAD}1 (1 2 3 4 5 6) (1 2 3 4 5 6)\n`, 'Tensors'],
  [`${HEAD}1 nan 6\n`, '"nan" is not a finite number'],
  [`${HEAD}1 0,5 6\n`, '"0,5" is not'],
  [`${HEAD}1 5 6\n# Probe 0 (2 0 0)\n`, 'not where it was'],
  [`${HEAD}1 5 6\n9 5 6\n2 5 6\n`, 'reaches 9 s, but its last run ends at 2 s'],
])('refuses %j', (text, words) => expect(read(text)).rejects.toMatchObject(refusal('probes-file', words)));
