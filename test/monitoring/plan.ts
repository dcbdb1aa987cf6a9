import { inputOfPlan } from '@hullmark/survey';
import {
  approvePlan,
  createMonitoredProject,
  monitoredDetails,
  smallLocation,
  submitPlan,
} from '../support/monitored-project';
import { demo } from '../support/shared-server';
import { createTestProject } from '../support/test-project';

const planFile = { check: 'irs-lng/monitoring-plan', input: inputOfPlan({ locations: [smallLocation()] }) };

test('the critical locations are those of the plan last approved', async () => {
  const { as } = demo;
  const project = await createTestProject(as, monitoredDetails);
  const path = `${project.path}/critical-locations`;
  const first = await submitPlan(project);
  expect(await as.yard.get(path)).toMatchObject({ items: [], next: null });
  expect(await as.yard.list(`${path}?revisionId=${first.id}`)).toMatchObject([
    { id: 'CL-01', governing: false },
  ]);
  expect((await as.observer.send('GET', `${path}?revisionId=${first.id}`)).status).toBe(404);
  const types = (await as.reviewer.list(`${project.path}/events`)).map(({ type }) => type);
  expect(types[types.indexOf('SheetProduced') + 1]).toBe('MonitoringPlanRead');

  const second = await approvePlan(as, project, undefined, 'B');
  await submitPlan(project, { locations: [smallLocation({ id: 'CL-02' })] }, 'C');
  const revision = expect.objectContaining({ id: second.id, label: 'B' });
  for (const reader of [as.surveyor, as.observer])
    expect(await reader.list(path)).toEqual([{ ...smallLocation(), revision, governing: true }]);
});

test('a project has one plan, and keeps its hulls', async () => {
  const { as } = demo;
  const send = async (project, ...numbers) =>
    as.yard.send('POST', `${project.path}/transmittals`, {
      reference: 'Y-2',
      documents: await Promise.all(numbers.map((number) => project.analysis(number, 'A', planFile))),
    });
  const refusal = { errors: [{ code: 'second-monitoring-plan', message: expect.stringContaining('CM-1') }] };
  const project = await createMonitoredProject(as);
  expect((await send(project, 'CM-2')).body).toMatchObject(refusal);
  expect((await send(await createTestProject(as, monitoredDetails), 'CM-1', 'CM-2')).body).toMatchObject(
    refusal,
  );

  const { body } = await as.admin.send('PATCH', project.path, { hulls: ['H2'] });
  expect(body.errors).toMatchObject([{ path: 'hulls' }]);
  expect((await as.admin.get(project.path)).hulls).toEqual(['H1', 'H2']);
});
