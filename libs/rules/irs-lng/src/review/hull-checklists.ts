import { checklistCheck } from '@hullmark/rules-common';

export const hullDesignCheck = checklistCheck({
  id: 'irs-lng/hull-design',
  title: 'Hull design: matters left to the IRS Rules',
  clause: '2.2, 2.4.1, 2.7, 2.10.1',
  questions: {
    'other-members': ['2.2.1', 'Do the members outside the inner hull meet Part 3 of the Rules?'],
    'novel-system': [
      '2.2.3',
      'Is the containment system an established one, or else evaluated as an alternative design?',
    ],
    'other-corrosion': [
      '2.4.1',
      'Outside the cargo tank region, are the corrosion additions those of Part 3?',
    ],
    'cargo-pressure': ['2.7.1.1', 'Are the cargo pressures those of Part 5, Chapter 4, 4.28?'],
    'rule-figures': [
      '2.7.1.2',
      'Are f_a, k and the bending moments those of Part 3, and is every inner hull member listed?',
    ],
    'ballast-pressure': [
      '2.7.2.1',
      'Is each ballast pressure the greater of the ballast and test pressures of Part 3?',
    ],
    welding: ['2.10.1', 'Does the welding meet Part 3, Chapter 17?'],
  },
});

export const thermalModellingCheck = checklistCheck({
  id: 'irs-lng/thermal-modelling',
  title: 'Hull temperatures: model and grades',
  clause: '2.3',
  questions: {
    loading: ['2.3.1', 'Is the draught that with full cargo tanks and empty ballast tanks?'],
    insulation: ['2.3.2', "Are the insulation's conductivities those of the system as fitted and aged?"],
    extent: ['2.3.3', 'Is there a section for each cargo tank, and a balance for each cofferdam?'],
    flag: ['2.3.4', 'Do the ambients cover the service and what the flag Administration asks?'],
    neighbours: [
      '2.3.5',
      'Has the society agreed the temperatures of the engine room and the forward ballast tanks?',
    ],
    heating: ['2.3.5', 'Does the heating system have the redundancy that credit for it requires?'],
    emissivity: ['2.3.7', 'Do the emissivities allow for coating breakdown and corrosion in service?'],
    'strength-grades': ['2.3.9', 'Do the grades also meet Part 3, Chapter 2, Section 2?'],
    attachments: [
      '2.3.9',
      "Do the grades of stiffeners, webs and brackets suit their plating's temperature?",
    ],
  },
});

export const hullGirderModellingCheck = checklistCheck({
  id: 'irs-lng/hull-girder-modelling',
  title: 'Hull girder: sections and loads',
  clause: '2.5, 2.6',
  questions: {
    stations: [
      '2.5.2, 2.6.2',
      'Is every required station judged, with the section that the drawings show there, and is no further station needed?',
    ],
    loads: [
      '2.5.3, 2.6.2',
      'Are the still water loads the permissible ones, and the wave loads of Part 3 no greater than those of UR S11?',
    ],
    members: [
      '2.5.4, 2.6.2',
      'Is every member given continuous along the ship, with its openings allowed for?',
    ],
    buckling: ['2.5.5', 'Is the plating shown elsewhere not to buckle under these shear stresses?'],
  },
});

export const slammingModellingCheck = checklistCheck({
  id: 'irs-lng/slamming-modelling',
  title: 'Slamming: loads and model',
  clause: '2.8',
  questions: {
    method: [
      '2.8.2, 2.8.3',
      'Do the loads come from a recognised method or a direct analysis that the society has agreed to?',
    ],
    stiffness: ['2.8.4', 'Does the model have the stiffness of the real structure?'],
    report: [
      '2.8.4',
      "Does the report give the model's extent, element types, mesh and supports, and the loaded patch?",
    ],
    combination: ['2.8.5', 'Is each slam paired with the global stresses that are worst for it?'],
  },
});

export const towerBaseModellingCheck = checklistCheck({
  id: 'irs-lng/tower-base-modelling',
  title: 'Pump tower base support: model',
  clause: '2.9',
  questions: {
    'load-path': [
      '2.9.1',
      "Does the stiffening under the base carry the tower's thrust into floors and girders?",
    ],
    extent: [
      '2.9.2',
      'Does the model hold the support, the inner bottom and its stiffening, to an agreed extent?',
    ],
    thrust: ['2.9.2', 'Is the thrust applied both along and across the ship, in a linear static analysis?'],
    combination: [
      '2.9.3',
      'Is each thrust paired with the hull girder and pressure stresses that are worst for it?',
    ],
  },
});
