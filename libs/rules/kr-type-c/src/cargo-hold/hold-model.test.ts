import { sheetOf } from '@hullmark/checks';
import katex from 'katex';
import { exampleOf } from '../../../common/src/examples.fixture';
import { hullFatigueCheck } from '../hull-fatigue/hull-fatigue-check';
import { holdBucklingCheck } from './buckling-check';
import { cargoHoldChecks } from './index';
import { holdLoadCombinationsCheck } from './load-combinations-check';
import { holdMeshCheck } from './mesh-check';
import { holdModellingCheck } from './modelling-check';

const asked = (sheet) => sheet.checklist.map(({ id }) => id);

test.each([...cargoHoldChecks, hullFatigueCheck])(
  'the example of $id is met, and its working prints',
  async (check) => {
    const sheet = await sheetOf(check, exampleOf(check));
    expect(sheet.verdictOnceAnswered ?? sheet.verdict).toBe('pass');
    expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
    const steps = Object.values(sheet.tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
    for (const { working = {} } of [...steps, ...sheet.criteria]) {
      for (const form of Object.values(working)) katex.renderToString(form, { strict: 'error' });
    }
  },
);

// The example is typed from Table 12, with T_SC = 10 m and T_BAL = 6.2 m.
describe('Table 12', () => {
  const example = exampleOf(holdLoadCombinationsCheck);
  const run = (loadCases) => sheetOf(holdLoadCombinationsCheck, { ...example, loadCases });
  const changed = (name, change) =>
    example.loadCases.map((row) => (row.loadCase === name ? { ...row, ...change } : row));

  test.each(example.loadCases)('names $loadCase when it is missing', async (missing) => {
    const sheet = await run(example.loadCases.filter((row) => row !== missing));
    const { condition, sense, dynamicLoadCase } = missing;
    const name = condition === 'TC5' ? condition : `${condition}, ${sense}, ${dynamicLoadCase}`;
    expect(sheet).toMatchObject({ verdict: 'incomplete', reasons: [`Table 12 also asks for: ${name}.`] });
  });

  test.each([
    ['LC10', { draught: 7.55 }, 'pass'],
    ['LC10', { draught: 7.56 }, 'fail'],
    ['LC10', { draught: 7.44 }, 'fail'],
    ['LC10', { shearForce: 99.5 }, 'pass'],
    ['LC10', { shearForce: 99.4 }, 'fail'],
    ['LC11', { bendingMoment: 74.4 }, 'fail'],
    ['LC11', { shearForce: 100 }, 'pass'],
    ['LC11', { shearForce: 100.1 }, 'fail'],
    ['LC03', { dynamicLoadCase: 'bsr 2p' }, 'pass'],
    ['LC03', { dynamicLoadCase: 'BSR-2S' }, 'incomplete'],
  ])('%s with %j: %s', async (name, change, verdict) => {
    expect((await run(changed(name, change))).verdict).toBe(verdict);
  });

  test('a seagoing case cannot be called accidental', async () => {
    await expect(run(changed('LC01', { combination: 'A' }))).rejects.toMatchObject({ code: 'input-refused' });
  });
});

test.each([
  ['plate', 'S+D', 1],
  ['stiffener', 'S', 0.8],
  ['stiffened-panel', 'A', 1],
  ['web-at-opening', 'T', 1],
  ['pillar', 'S+D', 0.75],
  ['pillar', 'S', 0.65],
  ['pillar', 'A', 0.75],
  ['pillar', 'T', 0.75],
])('Table 16: a %s in %s may reach %d', async (component, combination, allowable) => {
  const members = [-0.001, 0, 0.001].map((step) => ({
    id: `${step}`,
    component,
    combination,
    bucklingFactor: allowable + step,
  }));
  const { criteria } = await sheetOf(holdBucklingCheck, { members });
  expect(criteria.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail']);
});

test('a higher buckling factor never lowers the utilisation', async () => {
  let seed = 16;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (const component of ['plate', 'stiffener', 'stiffened-panel', 'web-at-opening', 'pillar']) {
    for (const combination of ['S', 'S+D', 'A', 'T']) {
      const at = async (bucklingFactor) =>
        (await sheetOf(holdBucklingCheck, { members: [{ id: 'M', component, combination, bucklingFactor }] }))
          .utilisation;
      const factor = 1.5 * random();
      expect(await at(factor + random())).toBeGreaterThan(await at(factor));
    }
  }
});

// The limits of Sec 3, 2.3 and 2.4.
test.each([
  [{}, {}, 'pass', []],
  [{ longestEdge: 50.01 }, {}, 'fail', []],
  [{ longestEdge: 400, group: 'Transition', nodes: 3 }, {}, 'pass', []],
  [{ aspectRatio: 3.01, group: 'Transition' }, {}, 'fail', []],
  [{ nodes: 3 }, {}, 'incomplete', ['triangles']],
  [{ smallestAngle: 44.9 }, {}, 'incomplete', ['distorted']],
  [{ largestAngle: 135.1 }, {}, 'incomplete', ['distorted']],
  [{ largestAngle: undefined }, {}, 'incomplete', ['corners']],
  [{}, { extent: 9 }, 'fail', []],
  [{}, { facePlateElements: 1 }, 'fail', []],
  [{}, { stiffenerDistance: 49 }, 'fail', []],
  [{}, { group: 'Teo' }, 'incomplete', []],
])('a mesh with %j in a zone with %j: %s', async (element, zone, verdict, questions) => {
  const atLimits = {
    element: '1',
    group: 'Toe',
    nodes: 4,
    longestEdge: 50,
    aspectRatio: 3,
    smallestAngle: 45,
    largestAngle: 135,
  };
  const sheet = await sheetOf(holdMeshCheck, {
    zones: [{ group: 'Toe', extent: 10, facePlateElements: 2, stiffenerDistance: 50, ...zone }],
    elements: [atLimits, { ...atLimits, element: '2', ...element }],
  });
  expect([sheet.verdict, asked(sheet)]).toEqual([verdict, questions]);
});

test.each([
  [{}, 'pass', []],
  [{ holdsAssessed: 2 }, 'fail', []],
  [{ frictionInAccidents: true }, 'incomplete', []],
  [{ kineticFriction: 0.1, staticFriction: 0.5 }, 'pass', ['kinetic-friction', 'static-friction']],
])('a model with %j, once the questions are answered: %s', async (change, verdict, questions) => {
  const sheet = await sheetOf(holdModellingCheck, { ...exampleOf(holdModellingCheck), ...change });
  expect(sheet.verdictOnceAnswered).toBe(verdict);
  expect(asked(sheet).filter((id) => id.endsWith('friction'))).toEqual(questions);
});
