import type { DemoProject } from '../demo-project';
import { sloshingLoads } from '../lng-analyses';

const { tank, density } = sloshingLoads.input;

const analysis = {
  check: 'ccs-sloshing/direct-sweep',
  input: {
    tank,
    density,
    fillings: {
      from: 'AN-110',
      table: 'transverseLevel3',
      where: { fill: 0.25 },
      with: { direction: 'transverse' },
    },
    centre: { height: 9 },
    periods: 4,
    cycles: 3,
    rows: 12,
  },
};

/** So coarse that it runs in a moment, and so it is offered as evidence for no drawing. */
export async function submitSloshingSweep(project: DemoProject): Promise<void> {
  await project.submit('DS-T-0018', 'A first, coarse look at level 3 sloshing.', [
    {
      number: 'AN-111',
      title: 'Level 3 sloshing at 25 %, tank 2',
      revision: 'A',
      analysis,
      models: [],
    },
  ]);
}
