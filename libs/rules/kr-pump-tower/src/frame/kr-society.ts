import { DOME_TEMPERATURE, temperatureAt } from '../loads/tower-temperature';
import { thermalStrain } from '../stainless-steel';
import type { TowerCase } from './load-cases';
import { towerFreedoms } from './model-input';
import type { TowerSociety } from './society';

export const krSociety: TowerSociety = {
  clauses: {
    analysis: 'Ch 1, 203.5',
    cases: 'Ch 2, 101',
    supports: 'Ch 3, 201',
    sloshing: 'Ch 2, 201',
    vibration: 'Ch 1, 203.8',
  },
  supports: { dome: towerFreedoms, 'main-guide': ['ux', 'uy', 'rx', 'ry'], 'sub-guide': ['uy', 'rx', 'rz'] },
  temperatureAt: (z, { liquidHeight = 0, domeHeight }) =>
    z > domeHeight ? DOME_TEMPERATURE : temperatureAt(z, { liquidHeight, domeHeight }),
  thermalStrain,
  morison: { drag: 0.7, inertia: 2 },
  leastVapourPressure: 0.25,
  sloshingNeedsMotion: true,
  requiredCases: [
    ...(['transverse', 'longitudinal'] as const).map((direction) => ({
      name: `a filled tank at the greatest ${direction} sloshing force, with the ship's motion`,
      isMetBy: ({ sloshing, isMoving }: TowerCase) => sloshing?.direction === direction && isMoving,
    })),
    { name: 'the pumps running, with their torque', isMetBy: ({ hasTorque }) => hasTorque },
  ],
  notes: [
    {
      kind: 'information',
      clause: 'Ch 1, 203.7 and 203.8',
      text: 'Fatigue and vibration are not judged on this sheet. Each needs an analysis of its own.',
    },
    {
      kind: 'reading',
      clause: 'Ch 2, 202',
      text: 'The tower is at −163 °C up to the liquid, and warms evenly to −30 °C at the dome. In an empty cold tank it warms from the bottom. The coefficients of Table 1 are means from a stress-free 20 °C.',
    },
  ],
};
