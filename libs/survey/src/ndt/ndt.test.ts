import { coverageOf, covers, lengthOf } from './coverage';
import { judgeIndication } from './indications';
import { judgeNdt } from './judging';
import { indicationRules } from './limits';

const butt = (t) => ({ joint: 'butt', thickness: t + 4, otherThickness: t });
const fillet = (a) => ({ joint: 'tee', thickness: 40, otherThickness: 40, legLength: a * Math.SQRT2 });
const verdictOf = (weld, level, indication) => judgeIndication(weld, level, indication).verdict;
const around = (limit, judge) => [limit - 0.01, limit, limit + 0.01].map(judge);

// Each limit is worked by hand from ISO 5817's formula, once where the formula governs and once where its cap does.
describe.each([
  ['undercut', butt(4), undefined, 0.2, 0.4], // 0.05 × 4; 0.1 × 4
  ['undercut', butt(20), undefined, 0.5, 0.5],
  ['butt-cap', butt(20), 20, 3, 4], // 1 + 0.1 × 20; 1 + 0.15 × 20
  ['butt-cap', butt(20), 60, 5, 7],
  ['fillet-convexity', fillet(5), 10, 2, 2.5],
  ['fillet-convexity', fillet(5), 40, 3, 4],
  ['root-bead', butt(20), 3, 1.6, 2.8], // 1 + 0.2 × 3; 1 + 0.6 × 3
  ['root-bead', butt(20), 20, 3, 4],
  ...['underfill', 'root-concavity', 'shrinkage-groove'].flatMap((kind) => [
    [kind, butt(6), undefined, 0.3, 0.6],
    [kind, butt(20), undefined, 0.5, 1],
  ]),
  ['misalignment', butt(12), undefined, 1.2, 1.8],
  ['misalignment', butt(40), undefined, 3, 4],
  ['root-gap', fillet(5), undefined, 1, 1.5],
  ['root-gap', fillet(20), undefined, 2, 3],
  ['throat-too-small', fillet(5), undefined, undefined, 0.8],
  ['throat-too-small', fillet(20), undefined, undefined, 1],
  ['throat-too-large', fillet(5), undefined, 1.75, 2],
  ['throat-too-large', fillet(20), undefined, 3, 4],
  ['fillet-asymmetry', fillet(10), undefined, 3, 3.5],
  ['surface-pore', butt(6), undefined, undefined, 1.2],
  ['surface-pore', butt(20), undefined, undefined, 2],
  ['pore', butt(12), undefined, 2.4, 3.6],
  ['pore', fillet(5), undefined, 1, 1.5], // by the throat, not the plate
  ['pore', butt(20), undefined, 3, 4],
  ['porosity', butt(20), undefined, 1, 1.5],
  ['multi-layer-porosity', butt(20), undefined, 2, 3],
  ['inclusion', butt(8), undefined, 1.6, 2.4],
  ['inclusion', butt(20), undefined, 2, 3],
])('%s in %j', (kind, weld, weldWidth, B, C) => {
  test.each(Object.entries({ B, C }))('at level %s, is accepted up to %s', (level, limit) => {
    const judge = (size) => verdictOf(weld, level, { kind, size, weldWidth, length: 5 });
    if (limit === undefined) expect(judge(0.01)).toBe('rejected');
    else expect(around(limit, judge)).toEqual(['accepted', 'accepted', 'rejected']);
  });
});

test.each([
  ['inclusion', butt(20), 'B', 20],
  ['inclusion', butt(60), 'B', 25],
  ['inclusion', butt(30), 'C', 30],
  ['inclusion', butt(60), 'C', 50],
  ['throat-too-small', fillet(5), 'C', 25],
])('%s in %j at level %s may be %s mm long', (kind, weld, level, limit) => {
  const judge = (length) => verdictOf(weld, level, { kind, size: 0.5, length });
  expect(around(limit, judge)).toEqual(['accepted', 'accepted', 'rejected']);
});

test.each([
  [butt(20), 'B', 150],
  [butt(20), 'C', 110],
  [fillet(5), 'B', 110],
  [fillet(5), 'C', 100],
])('the toe of %j at level %s is at least %s°', (weld, level, limit) => {
  const judge = (size) => verdictOf(weld, level, { kind: 'toe-angle', size });
  expect(around(limit, judge)).toEqual(['rejected', 'accepted', 'accepted']);
});

test.each(['crack', 'lack-of-fusion', 'incomplete-penetration', 'overlap', 'burn-through', 'stray-arc'])(
  '%s is rejected at any size',
  (kind) =>
    expect(['B', 'C'].map((level) => verdictOf(butt(20), level, { kind, size: 0 }))).toEqual([
      'rejected',
      'rejected',
    ]),
);

test('what cannot be judged is not accepted', () => {
  for (const kind of indicationRules.keys())
    for (const weld of [butt(20), fillet(5)]) expect(verdictOf(weld, 'C', { kind })).not.toBe('accepted');
  for (const [weld, indication] of [
    [butt(20), { kind: 'constructor', size: 0.1 }],
    [butt(20), { kind: 'pore', size: NaN }],
    [butt(20), { kind: 'inclusion', size: 0.1 }],
    [butt(20), { kind: 'butt-cap', size: 2 }],
    [butt(20), { kind: 'root-gap', size: 0.1 }],
    [butt(3), { kind: 'undercut', size: 0.01 }],
    [
      { ...butt(20), joint: 'lap' },
      { kind: 'pore', size: 0.1 },
    ],
  ])
    expect(verdictOf(weld, 'C', indication)).toBe('not-judged');
  expect(verdictOf(butt(20), 'C', { kind: 'butt-cap', size: 7.1 })).toBe('rejected');
});

const weld = {
  ...butt(12),
  weldLength: 2000,
  automaticWeld: false,
  ndt: [{ method: 'UT', extent: 50, level: 'C', extension: 20, delay: 48, operatorLevel: 2 }],
};
const ut = (more = {}) => ({
  method: 'UT',
  start: 0,
  length: 600,
  weldedAt: '2026-03-02T08:00:00+09:00',
  testedAt: '2026-03-04T08:00:00+09:00',
  operatorLevel: 2,
  certificateExpiresOn: '2026-03-04',
  result: 'accepted',
  indications: [],
  ...more,
});

test.each([
  [{}, []],
  [{ testedAt: '2026-03-04T07:59:59+09:00' }, ['too-soon']],
  [{ testedAt: '2026-03-04T08:00:01+09:00', operatorLevel: 3 }, []],
  // From the end of the 2nd to the start of the 4th is one day.
  [{ weldedAt: '2026-03-02+09:00', testedAt: '2026-03-04+09:00' }, ['too-soon']],
  [{ weldedAt: '2026-03-01+09:00', testedAt: '2026-03-04+09:00' }, []],
  [{ operatorLevel: 1 }, ['operator-level']],
  [{ certificateExpiresOn: '2026-03-03' }, ['certificate-expired']],
  [{ method: 'MT' }, ['method-not-planned']],
  [{ start: 1400 }, []],
  [{ start: 1400.01 }, ['beyond-weld']],
])('a test with %j falls short by %j', (more, codes) => {
  const { shortcomings, counts } = judgeNdt(weld, ut(more));
  expect([shortcomings.map(({ code }) => code), counts]).toEqual([codes, codes.length === 0]);
});

test("the plan's level governs the operator's acceptance, and the operator's rejection stands", () => {
  const pore = ut({ indications: [{ kind: 'pore', size: 3 }] });
  expect(judgeNdt(weld, pore)).toMatchObject({ verdict: 'accepted', indications: [{ unconfirmed: true }] });
  expect(judgeNdt({ ...weld, ndt: [{ ...weld.ndt[0], level: 'B' }] }, pore).verdict).toBe('rejected');
  expect(judgeNdt(weld, ut({ result: 'rejected' })).verdict).toBe('rejected');
});

describe('coverage', () => {
  const of = (tested, ...tests) =>
    coverageOf(
      tested,
      tests.map(ut).map((test) => ({ test, judgement: judgeNdt(tested, test) })),
    )[0];
  const rejected = { result: 'rejected', operatorLevel: 1 };

  test('is the union of the lengths that count', () => {
    expect(of(weld, {}, {}, { start: 399 })).toMatchObject({ tested: 999, required: 1000, met: false });
    expect(of(weld, {}, { start: 400 })).toMatchObject({ tested: 1000, met: true });
    expect(of(weld, { operatorLevel: 1 }, { indications: [{ kind: 'echo' }] }).tested).toBe(0);
  });

  test('grows with each rejection, even one whose test does not count', () => {
    expect(of(weld, rejected).required).toBe(1400);
    expect(of(weld, rejected, { ...rejected, method: 'VT' }).required).toBe(1800);
    expect(of(weld, rejected, rejected, rejected).required).toBe(2000);
    expect(of({ ...weld, automaticWeld: true }, rejected).required).toBe(2000);
  });

  test('agrees with marking every millimetre', () => {
    let seed = 7;
    const random = (most) => (seed = (seed * 48271) % 2147483647) % most;
    const stretch = () => ({ start: random(80), length: 1 + random(25) });
    const marks = ({ start, length }) => Array.from({ length }, (_, index) => start + index);
    for (let round = 0; round < 200; round++) {
      const [stretches, wanted] = [Array.from({ length: random(9) }, stretch), stretch()];
      const marked = new Set(stretches.flatMap(marks));
      expect(lengthOf(stretches)).toBe(marked.size);
      expect(covers(stretches, wanted)).toBe(marks(wanted).every((mark) => marked.has(mark)));
    }
  });
});

// In a butt of 20 mm, an internal pore may be 3 mm at B. One at the surface is not allowed at B, and may be 2 mm at C.
test.each([
  ['UT', 'B', { kind: 'pore', size: 1 }, 'accepted'],
  ['RT', 'B', { kind: 'porosity', size: 1 }, 'accepted'],
  ['VT', 'B', { kind: 'pore', size: 1 }, 'rejected'],
  ['PT', 'C', { kind: 'pore', size: 2 }, 'accepted'],
  ['MT', 'C', { kind: 'pore', size: 2.1 }, 'rejected'],
  ['VT', 'B', { kind: 'porosity', size: 1 }, 'not-judged'],
  ['VT', 'B', { kind: 'porosity', size: 1.1 }, 'rejected'],
  ['MT', 'B', { kind: 'inclusion', size: 1, length: 5 }, 'not-judged'],
])('%s at level %s finds %j: %s', (method, level, indication, verdict) => {
  const ndt = [{ method, level, delay: 0, operatorLevel: 2 }];
  const judgement = judgeNdt(
    { joint: 'butt', thickness: 20, otherThickness: 20, weldLength: 600, ndt },
    {
      method,
      start: 0,
      length: 600,
      weldedAt: '2026-03-02+09:00',
      testedAt: '2026-03-05+09:00',
      operatorLevel: 2,
      certificateExpiresOn: '2027-01-01',
      result: 'accepted',
      indications: [indication],
    },
  );
  expect(judgement).toMatchObject({ verdict, indications: [indication] });
});
