import type { DeclaredRequirement } from '@hullmark/checks';

/** Ch 1, 101. The guidance assigns no notation. */
const membrane = { notations: [], applies: { tankType: 'membrane' } } as const;

export const requirements: readonly DeclaredRequirement[] = [
  {
    id: 'motion-analysis',
    clause: 'Ch 1, 401.1',
    title: 'Ship motion analysis',
    contents: [
      'Inputs: loading conditions, draughts, GM and centre of gravity',
      'The model, and its results in detail',
      'The critical sea states and waves chosen for model tests',
    ],
    ...membrane,
  },
  {
    id: 'cfd-analysis',
    clause: 'Ch 1, 401.2',
    title: 'CFD analysis of sloshing at the tower',
    contents: [
      'Verification of the program',
      'The critical wave conditions',
      'The model and its results',
      'How the design sloshing load was derived',
    ],
    ...membrane,
  },
  {
    id: 'tower-model',
    clause: 'Ch 1, 401.3(1); Ch 2; Ch 3, 101 and 201',
    title: 'Pump tower model and loads',
    contents: [
      'Extent, elements, material and supports',
      'Sloshing, thermal and inertial loads, vapour pressure and pump torque',
    ],
    checks: ['kr-pump-tower/modelling'],
    ...membrane,
  },
  {
    id: 'member-strength',
    clause: 'Ch 1, 401.3(1); Ch 3, 301',
    title: 'Pump tower model and member strength',
    contents: ['The structural model and its analysis', 'Each tubular member against its criteria'],
    checks: ['kr-pump-tower/members'],
    alternatives: [['kr-pump-tower/frame']],
    ...membrane,
  },
  {
    id: 'joint-strength',
    clause: 'Ch 1, 401.3(1); Ch 3, 302',
    title: 'Pump tower joint strength',
    contents: ['Each tubular joint against its criteria'],
    checks: ['kr-pump-tower/joints'],
    alternatives: [['kr-pump-tower/frame']],
    ...membrane,
  },
  {
    id: 'dome-and-base',
    clause: 'Ch 1, 401.3(1); Ch 3, 303',
    title: 'Strength of the liquid dome cover and base plate',
    contents: ['Plate stresses from a detailed model of each'],
    checks: ['kr-pump-tower/dome-and-base'],
    ...membrane,
  },
  {
    id: 'fatigue-analysis',
    clause: 'Ch 1, 401.3(2)',
    title: 'Pump tower fatigue analysis',
    contents: ['Hot spot fatigue results for the joints and other details'],
    ...membrane,
  },
  {
    id: 'vibration-analysis',
    clause: 'Ch 1, 401.3(3)',
    title: 'Pump tower vibration analysis',
    contents: ['Free vibration, and forced where needed, against engine and propeller excitation'],
    ...membrane,
  },
  {
    id: 'reference-data',
    clause: 'Ch 1, 401.4',
    title: 'Reference data for the pump tower',
    contents: [
      "The ship's particulars and general arrangement",
      'Limits on cargo operations, such as filling heights and the rate of cooling down',
      "The containment's layout in each hold, and its design limits",
    ],
    ...membrane,
  },
];
