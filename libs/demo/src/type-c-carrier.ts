import { readFile } from 'node:fs/promises';
import { builtFile } from '@hullmark/installation';
import { parse } from 'yaml';
import type { Accounts } from './accounts';
import { DemoProject, type Submission } from './demo-project';

/** A check's own example, with `links` in place of some of its figures. */
async function example(
  number: string,
  title: string,
  check: string,
  links: object = {},
): Promise<Submission> {
  const { input } = parse(await readFile(builtFile(`examples/${check}.yaml`), 'utf8')) as { input: object };
  return { number, title, revision: 'A', analysis: { check, input: { ...input, ...links } }, models: [] };
}

/** Just submitted: analyses that feed one another, defaults to accept and a checklist to answer. */
export async function playTypeCCarrier(accounts: Accounts): Promise<void> {
  const project = await DemoProject.create(accounts, accounts.yard, {
    reference: 'LPG-160',
    name: '160 m type C gas carrier',
    contractDate: '2026-05-11',
    particulars: { length: 160, breadth: 25.6, depth: 16.4, draught: 9.5, tankType: 'type-c' },
    rulePacks: ['kr-type-c'],
    notations: ['DSA', 'FDA'],
    hulls: ['H2410'],
  });
  const analyses = await Promise.all([
    example('TK-201', 'Tank model', 'kr-type-c/tank-modelling'),
    example('TK-202', 'Tank yielding', 'kr-type-c/tank-yield'),
    example('TK-203', 'Tank buckling', 'kr-type-c/tank-buckling'),
    example('TK-204', 'Hot spot stresses', 'kr-type-c/hot-spot-stress'),
    example('TK-205', 'Tank fatigue', 'kr-type-c/fatigue', {
      hotSpots: { from: 'TK-204', table: 'hotSpots' },
    }),
    example('TK-206', 'Tank under external pressure', 'kr-type-c/external-pressure'),
  ]);
  await project.submit('DS-T-0101', 'Strength of the cargo tanks.', analyses);
}
