import { ifMatch } from '../support/client';
import { approvePlan, monitoredDetails, smallLocation, submitPlan } from '../support/monitored-project';
import { demo } from '../support/shared-server';
import { createTestProject } from '../support/test-project';

/** With k = 1 and sx alone, at a weld, the utilisation is sx / (1.5 × 235) = sx / 352.5. */
const element = (id, detail, hotSpot, sx) => ({
  element: id,
  loadCase: 'LC1',
  detail,
  hotSpot,
  adjacentToWeld: true,
  materialFactor: 1,
  sx,
  sy: 0,
  txy: 0,
});

// So many elements of the bracket are worse than the scallop's that the sheet has no room for it.
const fineMesh = {
  check: 'irs-lng/fine-mesh',
  input: {
    stresses: [
      ...Array.from({ length: 300 }, (_, index) =>
        element(1000 + index, 'other', 'Bracket', 340 + index / 100),
      ),
      element(1, 'other', '-Scallop, "aft"', 330),
      element(2, 'other', 'Manhole', 141),
      element(3, 'gas-dome', undefined, 100),
    ],
  },
};

async function projectWith(...analyses) {
  const project = await createTestProject(demo.as, monitoredDetails);
  for (const [index, input] of analyses.entries()) await analyse(project, `AN-${index + 1}`, input);
  return { ...project, list: `${project.path}/working-list` };
}

async function analyse(project, number, input) {
  const submitted = await project.submit([await project.analysis(number, 'A', input)]);
  return project.calculated(submitted[number]);
}

const sourceOf = ({ analysis, table, row }) => ({ analysis, table, row });

test('hot spots are gathered from the full table, by the thresholds of the day', async () => {
  const { yard, admin } = demo.as;
  const { path } = await projectWith(fineMesh);
  expect(await yard.list(`${path}/hot-spots`)).toMatchObject([
    {
      row: 'other, Bracket',
      reason: 'strength',
      utilisation: expect.closeTo(342.99 / 352.5, 9),
      worst: { row: '1299 / LC1', onSheet: true },
    },
    { row: 'other, -Scallop, "aft"', reason: 'strength', worst: { row: '1 / LC1', onSheet: false } },
    { row: 'gas-dome', reason: 'mandatory-detail' },
  ]);
  const before = await admin.get('settings/hot-spots');
  await admin.put('settings/hot-spots', { ...before, strengthUtilisation: 0.39 });
  const rows = (await yard.list(`${path}/hot-spots`)).map(({ row }) => row);
  await admin.put('settings/hot-spots', before);
  expect(rows).toContain('other, Manhole');
});

test('the list is submitted as the plan, and reads back the same', async () => {
  const { yard, reviewer } = demo.as;
  const project = await projectWith(fineMesh);
  const [first, ...rest] = (await yard.list(`${project.path}/hot-spots`)).map(sourceOf);
  await yard.post(`${project.list}/locations`, smallLocation({ sources: [first], procedure: 'One.\nTwo.' }));
  await reviewer.post(`${project.list}/locations`, smallLocation({ id: 'CL-02', reason: 'known-to-crack' }));
  const preCheck = async () => {
    const file = await yard.upload(
      project.path,
      'plan.json',
      JSON.stringify(await yard.get(`${project.list}/file`)),
    );
    return (await yard.post(`${project.path}/pre-checks`, { file })).sheet;
  };
  expect(await preCheck()).toMatchObject({
    verdict: 'incomplete',
    values: { hotSpotsWithoutLocation: { value: 2 } },
  });

  await yard.post(`${project.list}/locations/CL-01/sources`, { sources: [first, ...rest] });
  expect((await preCheck()).verdict).toBe('pass');
  await analyse(project, 'CM-1', await yard.get(`${project.list}/file`));
  expect(await yard.get(project.list)).toMatchObject({ differs: false, submitted: { number: 'CM-1' } });
});

test("a yard's own file that leaves hot spots out needs a justification", async () => {
  const { approver, reviewer, yard } = demo.as;
  const project = await projectWith(fineMesh);
  const revision = await submitPlan(project);
  const decisions = [{ revisionId: revision.id, outcome: 'approved' }];
  const assessment = await approver.post(`${project.path}/letters/assessment`, { decisions });
  expect(assessment.decisions[0].obstacles).toContainEqual({
    code: 'hot-spot-uncovered',
    justifiable: true,
    message: expect.stringContaining('gas-dome (AN-1)'),
  });

  // A later sheet changes what the approver must have seen.
  await analyse(project, 'AN-2', fineMesh);
  const late = await approver.send('POST', `${project.path}/letters`, { decisions }, ifMatch(assessment));
  expect(late.body.code).toBe('changed-since-seen');
  expect((await reviewer.list(`${project.path}/hot-spots`)).map(({ missingFrom }) => missingFrom)).toEqual(
    Array(6).fill([revision.id]),
  );
  expect((await yard.get(project.list)).items).toMatchObject([{ location: smallLocation() }]);
});

test("the list follows a yard's file, but loses nobody's work", async () => {
  const { yard, reviewer } = demo.as;
  const project = await projectWith();
  const titles = async () => (await yard.get(project.list)).items.map(({ location }) => location.title);
  await approvePlan(demo.as, project);
  const added = await reviewer.post(
    `${project.list}/locations`,
    smallLocation({ id: 'CL-09', title: 'Cracks' }),
  );
  await submitPlan(project, { locations: [smallLocation({ title: 'Renamed' })] }, 'B');
  expect(await titles()).toEqual(['Lower hopper knuckle', 'Cracks']);

  await yard.post(`${project.list}/restart`, undefined, ifMatch(await yard.get(project.list)));
  expect(await titles()).toEqual(['Renamed', 'Cracks']);
  const remove = (client) =>
    client.send('DELETE', `${project.list}/locations/CL-09`, undefined, ifMatch(added));
  expect((await remove(yard)).body.code).toBe('only-a-reviewer-removes');
  expect((await remove(reviewer)).status).toBe(204);
});

test('a stale or faulty change is refused, with each fault named', async () => {
  const { yard, reviewer } = demo.as;
  const { list } = await projectWith();
  const seen = await yard.post(`${list}/locations`, smallLocation());
  const change = (client, changes) =>
    client.send(
      'PUT',
      `${list}/locations/CL-01`,
      smallLocation({ id: undefined, ...changes }),
      ifMatch(seen),
    );
  const { body } = await change(yard, {
    places: [{ name: 'A', frame: '85-89' }, { name: 'a' }],
    tolerances: [{ stage: 'fit-up', measure: 'gap', min: 3, max: 2, remedy: '' }],
    sources: [{ analysis: 'AN-9', table: 'details', row: 'None' }],
    pin: { drawing: 'D-9', page: 1, x: 0, y: 0 },
  });
  expect(body.errors.map(({ code }) => code)).toEqual([
    'place-unreadable',
    'entry-repeated',
    'limits-crossed',
    'source-unknown',
    'drawing-unknown',
  ]);
  expect((await change(reviewer, { title: 'First' })).status).toBe(204);
  expect((await change(yard, { title: 'Second' })).body.code).toBe('changed-since-seen');
  expect((await yard.send('POST', `${list}/locations`, smallLocation({ id: 'cl-01' }))).body.code).toBe(
    'location-exists',
  );
});

test("the demo's approved plan answers for every hot spot", async () => {
  const { yard } = demo.as;
  const [{ id }] = await yard.list('projects?q=LNG-266');
  expect(await yard.get(`projects/${id}/working-list`)).toMatchObject({
    differs: false,
    approved: { number: 'CM-001' },
  });
  const spots = await yard.list(`projects/${id}/hot-spots`);
  expect(spots.map(({ missingFrom }) => missingFrom)).toEqual(Array(11).fill([]));
});
