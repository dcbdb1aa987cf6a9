import { inputOfPlan } from '@hullmark/survey';
import type { Identified } from '../api-client';
import type { DemoProject, Submitted } from '../demo-project';
import { towerFrame } from '../tower-frame';
import { reviewersLocation, towerLocation, yardLocations } from './critical-locations';
import { fineMesh, hullFatigue } from './detail-analyses';

const first = { revision: 'A', models: [{ number: 'HS-101', revision: 'B' }] };
const analyses = [
  { ...first, number: 'AN-210', title: 'Fine mesh analysis of hull details', analysis: fineMesh },
  { ...first, number: 'AN-220', title: 'Fatigue life of hull details', analysis: hullFatigue },
  {
    ...first,
    number: 'AN-320',
    title: 'Pump tower frame, with heavier diagonals in bay 1',
    analysis: towerFrame,
    models: [{ number: 'CT-301', revision: 'A' }],
  },
];

const plan = {
  number: 'CM-001',
  title: 'Construction monitoring plan',
  revision: 'A',
  models: [],
  analysis: {
    check: 'irs-lng/monitoring-plan',
    input: inputOfPlan({ locations: [...yardLocations, reviewersLocation, towerLocation] }),
  },
};

async function acceptDefaults(
  { accounts: { reviewer }, path }: DemoProject,
  revision: Submitted,
): Promise<void> {
  const { revisions } = await reviewer.client.get<{
    revisions: (Identified & { calculation: Identified })[];
  }>(`${path}/documents/${revision.documentId}`);
  const calculation = `${path}/calculations/${revisions.find(({ id }) => id === revision.id)?.calculation.id ?? ''}`;
  const { unconfirmed } = await reviewer.client.get<{ unconfirmed: Identified[] }>(`${calculation}/sheet`);
  for (const { id: defaultId } of unconfirmed) {
    const reason = 'Accepted for this demonstration.';
    await reviewer.client.command('POST', `${calculation}/accepted-defaults`, { defaultId, reason });
  }
}

/** From the analyses' hot spots, by way of the working list, to the letter that approves the plan. */
export async function approveMonitoringPlan(project: DemoProject): Promise<void> {
  const {
    accounts: { yard, reviewer },
    path,
  } = project;
  const details = await project.submit(
    'DS-T-0004',
    'Strength and fatigue of the hull details. AN-320 proposes Ø168.3 × 7.1 for the diagonals of comment 3; CT-301 and AN-310 will be revised to suit.',
    analyses,
  );
  for (const location of yardLocations)
    await yard.client.command('POST', `${path}/working-list/locations`, location);
  await reviewer.client.command('POST', `${path}/working-list/locations`, reviewersLocation);
  await yard.client.command('POST', `${path}/working-list/locations`, towerLocation);

  const submitted = (await project.submit('DS-T-0005', 'For the notation CM.', [plan]))(plan);
  await project.link('irs-lng.monitoring-plan', submitted);
  await acceptDefaults(project, submitted);
  await project.issueLetter(
    [
      ...analyses.map((analysis) => ({ on: details(analysis), outcome: 'examined' })),
      { on: submitted, outcome: 'approved' },
    ],
    'Each place in CM-001 is to be offered to the surveyor at fit-up and after welding.',
  );
}
