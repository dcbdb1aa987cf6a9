import type { SpeedTable } from '@hullmark/rules-common';

/** 4.3.1.2, Table 1. */
export const bvSpeedTable: SpeedTable = {
  fullSpeedUpTo: 9,
  reducedAbove: 9,
  headSeasShare: 0.5,
  beamSeasSpeed: 5,
  quartering: [45, 60],
  reading: {
    kind: 'reading',
    clause: '4.3.1.2',
    text: 'Table 1 leaves out a wave height of exactly 9 m, which is taken at full speed. V½ is half the full speed, and no speed exceeds the full one.',
  },
};
