import { sheetOf } from '@hullmark/checks';
import { filesBeside, readTableFile } from '@hullmark/formats';
import katex from 'katex';
import { exampleOf } from '../../common/src/examples.fixture';
import { checks } from './checks';

const named = (name) => checks.find(({ id }) => id === `irs-lng/${name}`);
const changed = (name, changes) => sheetOf(named(name), { ...exampleOf(named(name)), ...changes });

/** Their examples read a record or a linked sheet, or are cut so short that they warn. test/ runs them. */
const LEFT_OUT = /monitoring-plan|sea-states|excitation|impacts|tower-sloshing-load|tower-design-force/;

const WITH_QUESTIONS =
  /model(ling)?$|hull-design|details|fillings|waiver|facility|terminal|report|reference|level-2|submission|frame/;

const WARNINGS = {
  // Two of the example's side strakes are close to the limit of their grade.
  'irs-lng/hull-temperatures': [expect.stringContaining('5 K colder')],
  'irs-lng/short-term': [
    'No impact passed the threshold in 5 h on A1:C3. The event rate there is taken as 0, with no fit and no pressure. That is not a load of zero: the test shows only a rate under 0.6 an hour, at 95 % confidence.',
    "With only 32 impacts, the percentile interval is too narrow on its upper side. In simulated tests of 50 impacts, the 95 % percentile interval held the true 3-hour pressure 81 to 90 % of the time, and most misses lay above it. The studentised interval beside it, which is not the guideline's, held it 91 to 96 % of the time with 50 impacts. Neither allows for a wrong distribution, or for chance in the event rate.",
  ],
  'irs-lng/long-term': [
    'The conditions leave 75 % of the time, which is taken to have no impacts. The input states that it was screened out.',
    'No bootstrap replicates are given, so the pressures have no confidence intervals.',
  ],
};

test.each(checks.filter(({ id }) => !LEFT_OUT.test(id)))(
  'the example of $id leaves only questions open, and its working prints',
  async (check) => {
    const files = filesBeside(`examples/${check.id}.yaml`);
    const sheet = await sheetOf(check, exampleOf(check), {
      readTable: (name, options) => readTableFile(files.find(name), options),
    });
    expect(sheet.verdictOnceAnswered ?? sheet.verdict).toBe(check.kind === 'loads' ? 'calculated' : 'pass');
    expect(sheet.verdict === 'incomplete').toBe(WITH_QUESTIONS.test(check.id));
    const warnings = sheet.notes.filter(({ kind }) => kind === 'warning').map(({ text }) => text);
    expect(warnings).toEqual(WARNINGS[check.id] ?? []);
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
