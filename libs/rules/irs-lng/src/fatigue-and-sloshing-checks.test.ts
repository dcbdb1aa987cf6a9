import { sheetOf } from '@hullmark/checks';
import katex from 'katex';
import { exampleOf } from './hull-checks.fixture';
import { fatigueAndSloshingChecks } from './fatigue-and-sloshing-checks';

const named = (name) => fatigueAndSloshingChecks.find(({ id }) => id === `irs-lng/${name}`);
const changed = (name, changes) => sheetOf(named(name), { ...exampleOf(named(name)), ...changes });

test.each(fatigueAndSloshingChecks)(
  'the example of $id leaves only questions open, and its working prints',
  async (check) => {
    const sheet = await sheetOf(check, exampleOf(check));
    const settled = check.kind === 'loads' ? 'calculated' : 'pass';
    expect(sheet.verdict).toBe(sheet.checklist.length > 0 ? 'incomplete' : settled);
    expect(
      sheet.reasons.filter(
        (reason) => !/^(For the reviewer|And \d+ more|All \d+|The criterion|These are loads)/.test(reason),
      ),
    ).toEqual([]);
    // The statistical checks warn of their own limits, which their own tests cover.
    if (!check.id.endsWith('-term')) expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
    const steps = Object.values(sheet.tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
    for (const { working } of [...steps, ...Object.values(sheet.values), ...sheet.criteria]) {
      for (const form of Object.values(working ?? {})) katex.renderToString(form, { strict: 'error' });
    }
  },
);

test.each([
  ['comparative-reference', { pressureSource: 'numerical' }, /brought to full scale/],
  ['comparative-reference', {}, /scaled scantlings/],
  ['tower-submission', {}, /20 years/],
  ['tower-submission', {}, /10 % clear/],
  ['containment-modelling', { provenShip: 'H1' }, /Has H1/],
  ['containment-modelling', { partialFilling: true }, /further panels/],
  ['containment-modelling', { system: 'no-96' }, /staples/],
  ['containment-level-2', { testReport: 'TR-1', contents: undefined }, /TR-1/],
  ['tower-submission', { provenDesign: 'H1' }, /from H1/],
  ['tower-submission', { partialFilling: true }, /partial fillings/],
])('%s with %j asks the reviewer', async (name, changes, question) => {
  expect((await changed(name, changes)).checklist).toContainEqual(
    expect.objectContaining({ question: expect.stringMatching(question) }),
  );
});

test.each([
  ['containment-modelling', { modelLength: 1079 }, 'fail', /Length/],
  ['containment-modelling', { foamElementsInDepth: 4 }, 'fail', /depth/],
  ['containment-modelling', { modelLength: 1080, foamElementsInDepth: 5 }, 'incomplete', /^For the reviewer/],
  ['containment-modelling', { modelBreadth: undefined }, 'incomplete', /modelBreadth/],
  [
    'containment-level-2',
    { contents: [{ id: '1', topic: 'program' }] },
    'incomplete',
    /assumptions: not submitted/,
  ],
])('%s with %j is %s', async (name, changes, verdict, reason) => {
  const sheet = await changed(name, changes);
  expect([sheet.verdict, sheet.reasons[0]]).toEqual([verdict, expect.stringMatching(reason)]);
});
