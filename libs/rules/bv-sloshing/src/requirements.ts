import type { DeclaredRequirement } from '@hullmark/checks';

/** 1.1 and 1.2. */
const membrane = { notations: ['SLOSHING'], applies: { tankType: 'membrane' } } as const;

export const requirements: readonly DeclaredRequirement[] = [
  {
    id: 'design-data',
    clause: '1.3.1',
    title: 'Data for seakeeping and CFD',
    contents: [
      'Hull form, draughts, displacement and inertia in each loading condition',
      'Speed, water depth, headings, spectra and scatter diagram',
      'Moorings, quays and nearby bodies, if any',
      "Tank layout and primary barrier dimensions; the LNG's density and viscosity",
      'The operating scenario: fillings and headings with their shares, areas free of sloshing, and return period',
    ],
    checks: [
      'bv-sloshing/reference-case',
      'bv-sloshing/study-basis',
      'bv-sloshing/seakeeping-model',
      'bv-sloshing/seakeeping-grid',
    ],
    ...membrane,
  },
  {
    id: 'model-test-data',
    clause: '1.3.2',
    title: 'Data for the review of model tests',
    contents: [
      "The rig's degrees of freedom and capacity",
      "The model's scale, material and shape; its liquid and ullage gas",
      'Sensors, their layout, the acquisition system and its rate',
      'Threshold, filter, fitted distribution and goodness-of-fit test',
    ],
    checks: ['bv-sloshing/test-programme', 'bv-sloshing/test-facility'],
    ...membrane,
  },
  {
    id: 'seakeeping-results',
    checks: ['bv-sloshing/motions', 'bv-sloshing/sea-states'],
    clause: '1.4.1',
    title: 'Seakeeping results',
    contents: [
      'RAOs in six degrees of freedom for each loading case',
      'Short-term spectral results for each navigation condition',
      'With a heading analysis: added masses and QTFs',
    ],
    ...membrane,
  },
  {
    id: 'cfd-results',
    clause: '1.4.2',
    title: 'CFD results',
    contents: [
      'A description of each case',
      'Greatest normal impact velocities',
      'Quasi-static pressures on the inner hull',
      'Liquid velocities and accelerations at the pump mast',
    ],
    checks: ['bv-sloshing/cfd-model', 'bv-sloshing/drop-test', 'bv-sloshing/cfd-results'],
    ...membrane,
  },
  {
    id: 'short-term-results',
    clause: '1.4.3',
    title: 'Model test results, short term',
    contents: [
      'A description of each case',
      'Peak files for each loaded area',
      'The fitted distribution, and exceedance curves with confidence bounds',
    ],
    checks: ['bv-sloshing/impacts', 'bv-sloshing/short-term'],
    ...membrane,
  },
  {
    id: 'long-term-results',
    clause: '1.4.3',
    title: 'Model test results, long term',
    contents: ['Exceedance curves for each loaded area and operating scenario, with confidence bounds'],
    checks: ['bv-sloshing/long-term', 'bv-sloshing/comparative'],
    ...membrane,
  },
];
