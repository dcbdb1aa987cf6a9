import { inputOfPlan } from '@hullmark/survey';
import { createTestProject } from './test-project';

/** A cruciform of 18 and 15 mm at two places, with the least that passes the plan's check. */
export const smallLocation = (changes = {}) => ({
  id: 'CL-01',
  title: 'Lower hopper knuckle',
  reason: 'hard-to-build',
  sources: [],
  joint: 'cruciform',
  thickness: 18,
  otherThickness: 15,
  weldLength: 600,
  automaticWeld: false,
  places: [
    { name: 'Tank 2 Fr 85 P', tank: '2', block: 'B12', frame: '85', side: 'port' },
    { name: 'Tank 2 Fr 85 S', tank: '2', block: 'B12', frame: '85', side: 'starboard' },
  ],
  tolerances: [
    { stage: 'fit-up', measure: 'misalignment', max: 4, remedy: 'Release and adjust.' },
    { stage: 'fit-up', measure: 'gap', max: 2, remedy: 'Build up the edge.' },
    { stage: 'after-welding', measure: 'undercut', max: 0.5, remedy: 'Grind or fill.' },
  ],
  ndt: [{ method: 'UT', extent: 50, level: 'B', extension: 10, delay: 0, operatorLevel: 2 }],
  procedure: 'Weld the girder first, then the hopper plate.',
  repairPlan: 'Gouge, weld again and test again.',
  ...changes,
});

/** Submits a revision of the document CM-1, and returns it with its `calculation`. */
export async function submitPlan(project, plan = { locations: [smallLocation()] }, label = 'A') {
  const input = { check: 'irs-lng/monitoring-plan', input: inputOfPlan(plan) };
  const { 'CM-1': revision } = await project.submit(
    [await project.analysis('CM-1', label, input)],
    `CM-${label}`,
  );
  return { ...revision, calculation: await project.calculated(revision) };
}

/** Submits a revision of the plan and has it approved. Returns the revision, with its `letter`. */
export async function approvePlan(as, project, plan, label) {
  const revision = await submitPlan(project, plan, label);
  const { calculation } = revision;
  const sheet = await as.reviewer.get(`${project.path}/calculations/${calculation.id}/sheet`);
  if (sheet.verdict !== 'pass') throw new Error(`The plan does not pass: ${sheet.reasons.join(' ')}`);
  for (const { id } of sheet.unconfirmed)
    await as.reviewer.post(`${project.path}/calculations/${calculation.id}/accepted-defaults`, {
      defaultId: id,
      reason: 'Held against the standard.',
    });
  await project.recommend(revision, 'approved');
  const { status, body } = await project.decide([{ revisionId: revision.id, outcome: 'approved' }]);
  if (status !== 201) throw new Error(`The plan was not approved: ${JSON.stringify(body)}`);
  return { ...revision, letter: body };
}

export const monitoredDetails = { rulePacks: ['irs-lng'], notations: ['CM'] };

/** A project of the hulls H1 and H2 whose plan is approved, as `planRevision`. */
export async function createMonitoredProject(as, plan, details = {}) {
  const project = await createTestProject(as, { ...monitoredDetails, ...details });
  return { ...project, planRevision: await approvePlan(as, project, plan) };
}
