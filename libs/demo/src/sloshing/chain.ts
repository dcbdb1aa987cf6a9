import type { DemoProject } from '../demo-project';
import * as inputs from './analyses';
import { syntheticRaos } from './raos';
import { syntheticRecord, type SyntheticTest } from './record';

const analysis = (number: string, title: string, input: object, attachments = {}) => ({
  number,
  title,
  revision: 'A',
  analysis: input,
  models: [] as { number: string; revision: string }[],
  attachments,
});

const modelTest = (number: string, title: string, file: string, test: SyntheticTest) =>
  analysis(number, title, inputs.impacts(file), { [file]: syntheticRecord(test) });

const BEAM = 'Impacts at 10 %H in beam seas';

const meets = {
  'AN-120': 'bv-sloshing.seakeeping-results',
  'AN-124': 'bv-sloshing.short-term-results',
  'AN-125': 'bv-sloshing.short-term-results',
  'AN-126': 'bv-sloshing.long-term-results',
  'AN-128': 'bv-sloshing.long-term-results',
  'AN-129': 'irs-lng.comparative-assessment',
};

/** From RAOs and records to the inner hull's plating, which passes. Then one test is run again, with harder impacts. */
export async function assessSloshing(project: DemoProject): Promise<void> {
  const raos = { [inputs.RAO_FILE]: syntheticRaos() };
  const tests = { 'F10-H5.5-T8-D90': 'AN-124', 'F70-H5.5-T8-D150': 'AN-125' };
  const chain = [
    analysis('AN-120', 'Motions of tank 2', inputs.motions, raos),
    analysis('AN-121', 'Sea states and sailing conditions', inputs.seaStates, raos),
    modelTest('AN-122', BEAM, 'beam-run-1.npy', { seed: 1, scale: 4 }),
    modelTest('AN-123', 'Impacts at 70 %H in bow seas', 'bow-run-1.npy', { seed: 3, scale: 3.6 }),
    analysis('AN-124', 'Short-term pressures in beam seas', inputs.shortTerm('AN-122')),
    analysis('AN-125', 'Short-term pressures in bow seas', inputs.shortTerm('AN-123')),
    analysis('AN-126', 'Long-term sloshing pressures', inputs.longTerm('AN-121', tests)),
    analysis('AN-127', 'Long-term pressures of the reference ship', inputs.referenceLongTerm),
    analysis('AN-128', 'Comparative assessment of the containment', inputs.comparative('AN-127', 'AN-126')),
    {
      ...analysis('AN-129', 'Inner hull plating for sloshing', inputs.scantlings('AN-128')),
      models: [{ number: 'HS-101', revision: 'B' }],
    },
  ];
  const submitted = await project.submit('DS-T-0006', 'Model tests, for the notation SLOSHING.', chain);
  for (const [number, requirement] of Object.entries(meets))
    await project.link(requirement, submitted({ number }));
  await project.agree(
    submitted({ number: 'AN-128' }),
    'Agreed for these short tests, until longer ones are run.',
  );
  await project.agree(submitted({ number: 'AN-129' }), 'As for AN-128.');

  await project.submit('DS-T-0007', 'The test in beam seas, run again.', [
    {
      ...modelTest('AN-122', BEAM, 'beam-run-2.npy', { seed: 1, scale: 5.5 }),
      revision: 'B',
      changeSummary: 'The rig rolled less than it was told to in the first run.',
    },
  ]);
}
