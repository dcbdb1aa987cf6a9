import { checklistCheck } from '@hullmark/rules-common';

export const testFacilityCheck = checklistCheck({
  id: 'irs-lng/test-facility',
  title: 'Sloshing model tests: facility and procedure',
  clause: '6.3.2, 6.4',
  questions: {
    procedure: ['6.3.2.1', 'Do the tests follow 6.4.7, or another procedure that the society has accepted?'],
    waves: [
      '6.3.2.2',
      'Are the waves those of IACS Rec. 34, or of fixed routes that the certificate of class will name?',
    ],
    facility: [
      '6.3.2.3',
      'Are the facility, its staff, its calibration and the making of the model acceptable?',
    ],
    sensors: [
      '6.3.2.3',
      "Do the sensors' type, range and fixing suit the pressures, and are the data kept safely?",
    ],
    acceptance: ['6.3.2.3', 'Are the seeds, the schedule and the grounds for rejecting a result set out?'],
    tanks: ['6.4.4.2', 'Are the tanks most open to sloshing tested, as a rule Nos. 1 and 2?'],
    fillings: ['6.4.4.4', 'Were the fillings agreed before the tests, with any that the society adds?'],
    scenarios: ['6.4.5.1', 'Are the scenarios, their range of periods and their probabilities justified?'],
    screening: [
      '6.4.5.2',
      'Do the event rates and pressures justify each scenario dropped after screening, and are contributions plotted?',
    ],
    rig: [
      '6.4.7.1',
      "Were the rig's limits of accuracy agreed and shown before the tests, and tests outside them set aside?",
    ],
    gas: ['6.4.7.2', 'Was the gas mixture approved before the tests?'],
    motions: [
      '6.4.7.3',
      'Are the motions irregular and Froude-scaled, recorded as made, and repeated with other histories where results had not converged?',
    ],
    clusters: ['6.4.7.4', 'Do clusters of sensors cover every place where impacts are expected?'],
  },
});

export const seakeepingModelCheck = checklistCheck({
  id: 'irs-lng/seakeeping-model',
  title: 'Seakeeping model for sloshing',
  clause: '6.4.3, 6.4.4',
  questions: {
    motions: [
      '6.4.3.1',
      "Does the analysis give the tank's motions and accelerations in each short-term sea, at forward speed?",
    ],
    'sway-and-surge': [
      '6.4.3.3',
      'Does the program model sway and surge well, with the coupling of sway and roll?',
    ],
    validated: ['6.4.3.4', 'Was the program approved and validated beforehand?'],
    coupling: [
      '6.4.3.9',
      "Is sloshing coupled with the ship's motions by a solver validated against experiments, or its neglect justified?",
    ],
    loading: [
      '6.4.4.1',
      "Are the loading conditions with the worst motions analysed, and those in which the liquid's period is near that of roll?",
    ],
  },
});

export const floatingTerminalCheck = checklistCheck({
  id: 'irs-lng/floating-terminal',
  title: 'Sloshing in a floating terminal',
  clause: '6.4.6',
  questions: {
    site: [
      '6.4.6.1',
      "Are the site's directional scatter data, spectra, spreading, wind, current and depth described?",
    ],
    headings: [
      '6.4.6.1',
      "Do the headings' probabilities come from an analysis with the moorings and any dynamic positioning?",
    ],
    fillings: [
      '6.4.6.1',
      "Do the fillings' probabilities follow from the operating procedures, and are enough fillings tested for them?",
    ],
  },
});

export const impactReportCheck = checklistCheck({
  id: 'irs-lng/impact-report',
  title: 'Report of sloshing impact pressures',
  clause: '6.5',
  questions: {
    'left-out': ['6.5.1', 'Does it list the sea states that were screened out or not tested?'],
    frequencies: ['6.5.1', "Does it give the liquid's natural frequencies by filling?"],
    seakeeping: ['6.5.1', 'Does it describe and verify the seakeeping model, and give its RAOs?'],
    results: ['6.5.1', 'Does it give the test results, and show that they converged?'],
    scaling: ['6.5.1', 'Is the scaling of pressures from model to ship set out and acceptable?'],
    exceedance: ['6.5.1', 'Does it plot the long-term exceedance at the critical places, by loaded area?'],
    pulse: [
      '6.5.1',
      'Does it give the design pulse with its rise and fall times, or quasi-static pressures for a static analysis?',
    ],
  },
});

export const towerLoadModellingCheck = checklistCheck({
  id: 'irs-lng/tower-load-modelling',
  title: 'Pump tower: source of the sloshing loads',
  clause: '6.6',
  questions: {
    tests: [
      '6.6.1',
      'Where the loads come from model tests, were the model, its scale and its sensors submitted beforehand?',
    ],
    cfd: [
      '6.6.2.2',
      'Where they come from CFD, is the scheme described, validated against experiments, and able to keep the free surface sharp?',
    ],
    scenarios: ['6.6.2.3', 'Are the scenarios and loading conditions those of 6.4?'],
    coefficients: [
      '6.6.2.4',
      'Do the coefficients suit the Reynolds and Keulegan-Carpenter numbers, the impact zone and any shielding?',
    ],
    'design-force': [
      '6.6.2.5',
      'Do the design forces come from statistics of the total short-term load, with suitable profiles along the tower?',
    ],
  },
});
