import type { SpeedTable } from '@hullmark/rules-common';

export const irsSpeedTable: SpeedTable = {
  fullSpeedUpTo: 5,
  reducedAbove: 9,
  headSeasShare: 0.5,
  beamSeasSpeed: 5,
  quartering: [45, 60],
  reading: {
    kind: 'reading',
    clause: 'Table 6.4.3.8',
    text: 'Above 9 m the table gives no speed for quartering seas: it is interpolated over the heading between V/2 and 5 knots. No speed exceeds the full one.',
  },
};
