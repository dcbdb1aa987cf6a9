import { defineCheck, Quantity } from '@hullmark/checks';
import { krSociety } from './frame/kr-society';

/** Ch 3, 101.1, in mm. */
const LARGEST_ELEMENT = 100;

class ModellingInput {
  @Quantity({
    label: 'Vapour pressure under the dome cover',
    symbol: 'p_0',
    unit: 'bar',
    min: 0,
    // A figure in kPa, or an absolute pressure, would always meet the least pressure.
    max: 1,
    plausible: [0.1, 0.7],
    description: 'Gauge pressure, as applied in the model.',
  })
  vapourPressure!: number;

  @Quantity({
    label: 'Longest edge of a plate element',
    unit: 'mm',
    min: 1,
    plausible: [10, 500],
    description: "In the dome cover and base plate of the tower's model.",
  })
  longestEdge!: number;
}

const questions = [
  [
    'sloshing-basis',
    'Ch 1, 203.1 to 203.3',
    "Do the ship motions, the critical waves and the sloshing analysis follow KR's sloshing guidance?",
  ],
  [
    'fatigue',
    'Ch 1, 203.7',
    'Is hot spot fatigue of the joints and other details acceptable, with suitable dynamic loads and stress concentration factors?',
  ],
  [
    'vibration',
    'Ch 1, 203.8',
    'Is vibration from the engine and propeller within the limits for local structure?',
  ],
  ['equivalence', 'Ch 1, 301', "Is any method used in place of the guidance's own equivalent to it?"],
  [
    'loads',
    'Ch 2, 101',
    'Do sloshing, thermal and inertial loads and vapour pressure act together, with pump torque as a case of its own?',
  ],
  [
    'instants',
    'Ch 2, 201 and 203',
    'Is the tower loaded at the instants of greatest transverse and longitudinal sloshing, each with the ship motion of that instant?',
  ],
  [
    'extent',
    'Ch 3, 101',
    'Does the model hold the tubes, the dome cover with its connection to the hull, the base plate and the lower support?',
  ],
  [
    'elements',
    'Ch 3, 101.1',
    'Are tubes beams, and the cover and base plate plates that follow their shape, joined by rigid links?',
  ],
  [
    'material',
    'Ch 3, 101.2',
    "Is the steel 304L, or one for which Table 1's properties and a yield stress of 170 N/mm² hold?",
  ],
  [
    'dome-support',
    'Ch 3, 201.1',
    'Are the edges of the dome cover fixed in all six freedoms, or held as the structure justifies?',
  ],
  [
    'base-support',
    'Ch 3, 201.2',
    'Is the base plate free to slide vertically, held in x, y, θx and θy at the main support and in y, θx and θz at the other, or as the structure justifies?',
  ],
  [
    'test-data',
    'Ch 3, 301',
    "Where there are test data for the tubes' material, are the criteria drawn from them?",
  ],
  [
    'joint-types',
    'Ch 3, 302',
    'Is each joint classed as T, Y or K by its shape and its load path in each load case?',
  ],
  [
    'local-models',
    'Ch 3, 303.1',
    'Do the dome cover and the base plate have finer models of their own, whose stresses include plate bending?',
  ],
] as const;

export const modellingCheck = defineCheck({
  id: 'kr-pump-tower/modelling',
  title: 'Pump tower: the model, its loads and the scope of the assessment',
  clause: 'Ch 1, 203; Ch 2; Ch 3, 101 and 201',
  revision: 1,
  kind: 'judging',
  input: ModellingInput,
  run({ vapourPressure, longestEdge }, sheet) {
    sheet.criterion({
      id: 'vapour-pressure',
      label: 'Vapour pressure applied',
      clause: 'Ch 2, 204',
      unit: 'bar',
      demand: vapourPressure,
      relation: '>=',
      limit: krSociety.leastVapourPressure,
    });
    sheet.criterion({
      id: 'element-size',
      label: 'Size of plate elements',
      clause: 'Ch 3, 101.1',
      unit: 'mm',
      demand: longestEdge,
      relation: '<=',
      limit: LARGEST_ELEMENT,
    });
    for (const [id, clause, question] of questions) sheet.checklist({ id, clause, question });
  },
});
