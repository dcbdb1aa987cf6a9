import type { Identified } from './api-client';
import type { DemoProject } from './demo-project';

/** The reviewer links what is decided, the yard what is under review, and one item is waived. */
export async function workRequirements(project: DemoProject): Promise<void> {
  const { path } = project;
  const { yard, reviewer } = project.accounts;
  const { items } = await yard.client.get<{ items: (Identified & { number: string })[] }>(
    `${path}/documents`,
  );
  const links = [
    [reviewer, 'ccs-sloshing.sloshing-loads', 'AN-110'],
    [reviewer, 'irs-lng.inner-hull-scantlings', 'HS-101'],
    [yard, 'kr-pump-tower.member-strength', 'CT-301'],
    [yard, 'kr-pump-tower.member-strength', 'AN-310'],
    [yard, 'kr-pump-tower.joint-strength', 'AN-311'],
  ] as const;
  for (const [by, requirement, number] of links) {
    const document = items.find((each) => each.number === number);
    if (!document) throw new Error(`${number} is not in the demo's register.`);
    await project.link(requirement, { documentId: document.id }, by);
  }
  await reviewer.client.command('POST', `${path}/requirements/irs-lng.barred-filling-ranges/waive`, {
    ground: 'sister-ship',
    reason:
      'The tanks and particulars are within 2 % of hull H2204, whose assessment the yard has supplied (6.2.2).',
  });
}
