import type { Accounts } from './accounts';
import { DemoProject } from './demo-project';
import { submitHoldBuckling } from './hold-buckling';
import { submitHullTemperatures } from './hull-temperatures';
import { assessHullGirder } from './hull-girder';
import { sloshingLoads, towerJoints, towerMembers } from './lng-analyses';
import { workRequirements } from './lng-requirements';
import { approveMonitoringPlan } from './monitoring/approved-plan';
import { inspectHulls } from './monitoring/inspections';
import { reportNdt } from './monitoring/ndt-records';
import { findShortLife } from './monitoring/short-life';
import { assessSloshing } from './sloshing/chain';
import { submitSloshingSweep } from './sloshing/sweep';

const arrangement = {
  number: 'GA-001',
  title: 'General arrangement',
  revision: 'A',
  drawing: 'general-arrangement',
} as const;
const midshipA = {
  number: 'HS-101',
  title: 'Midship section',
  revision: 'A',
  drawing: 'midship-section',
} as const;
const midshipB = {
  ...midshipA,
  revision: 'B',
  changeSummary: 'Scantlings revised as comment 1 asks. The changes are clouded.',
};
const tower = { number: 'CT-301', title: 'Pump tower', revision: 'A', drawing: 'pump-tower' } as const;
const sloshing = {
  number: 'AN-110',
  title: 'Sloshing loads, tank 2',
  revision: 'A',
  analysis: sloshingLoads,
  models: [midshipB],
};
const members = {
  number: 'AN-310',
  title: 'Pump tower members',
  revision: 'A',
  analysis: towerMembers,
  models: [tower],
};
const joints = {
  number: 'AN-311',
  title: 'Pump tower joints',
  revision: 'A',
  analysis: towerJoints,
  models: [tower],
};

async function approveHull(project: DemoProject): Promise<void> {
  const first = await project.submit('DS-T-0001', 'Key plans, for approval.', [arrangement, midshipA]);
  const scantlings = await project.comment(first(midshipA), {
    kind: 'design',
    text: 'The inner hull scantlings at the lower chamfer are to be reviewed for sloshing. Submit the loads with the next revision.',
    // On the hopper plating.
    anchor: { page: { number: 1, x: 0.553, y: 0.674 } },
  });

  const second = await project.submit('DS-T-0002', 'In answer to comment 1.', [midshipB, sloshing]);
  await project.answer(scantlings, 'Revised in revision B. The sloshing loads are in AN-110.');
  await project.close(scantlings, 'Revision B and AN-110 answer this.');
  await project.comment(second(midshipB), {
    kind: 'survey',
    text: 'The alignment of the hopper knuckle with the side girder is to be checked at fit-up.',
    // On the knuckle in detail X.
    anchor: { page: { number: 1, x: 0.874, y: 0.175 } },
  });

  await project.issueLetter(
    [
      { on: first(arrangement), outcome: 'approved' },
      { on: second(midshipB), outcome: 'approved-with-comments' },
      { on: second(sloshing), outcome: 'examined' },
    ],
    'The fillings at level 3 in AN-110 need a direct calculation, which is to be submitted separately.',
  );
}

async function reviewTower(project: DemoProject): Promise<void> {
  const third = await project.submit('DS-T-0003', 'Pump tower, with its strength analyses.', [
    tower,
    members,
    joints,
  ]);
  await project.comment(third(members), {
    kind: 'design',
    text: 'The diagonal of bay 1 does not meet 301.5 under combined compression and bending. Increase its section and resubmit.',
  });
  await project.assign(third(tower), project.accounts.reviewer);
  await project.comment(third(tower), {
    kind: 'note',
    text: 'This is the diagonal, Ø114.3 × 6, that fails in AN-310. See comment 3.',
    // On the diagonal of bay 1, seen from aft.
    anchor: { page: { number: 1, x: 0.164, y: 0.808 } },
  });
  await project.comment(third(tower), {
    kind: 'note',
    text: 'The base support is to be shown on the next revision, with its clearance when cold.',
    draft: true,
  });
  await project.recommend({
    on: third(joints),
    outcome: 'examined',
    note: 'All joints pass with the braces as drawn.',
  });
}

/** Part-way through approval: a letter issued, a check failing, a comment open. */
export async function playLngCarrier(accounts: Accounts): Promise<void> {
  const project = await DemoProject.create(accounts, accounts.yard, {
    reference: 'LNG-266',
    name: '266 m membrane LNG carrier',
    contractDate: '2026-03-02',
    particulars: { length: 266, breadth: 43.5, depth: 26, draught: 12.3, tankType: 'membrane' },
    rulePacks: ['irs-lng', 'ccs-sloshing', 'kr-pump-tower', 'bv-sloshing'],
    notations: ['DSA', 'FDA', 'CM', 'SLOSHING'],
    hulls: ['H2301', 'H2302'],
  });
  await project.addMember(accounts.observer);
  await approveHull(project);
  await reviewTower(project);
  await workRequirements(project);
  await approveMonitoringPlan(project);
  await inspectHulls(project);
  await reportNdt(project);
  await findShortLife(project);
  await assessSloshing(project);
  await submitHullTemperatures(project);
  await assessHullGirder(project);
  await submitHoldBuckling(project);
  await submitSloshingSweep(project);
}
