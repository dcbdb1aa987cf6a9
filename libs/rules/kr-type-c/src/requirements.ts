import type { DeclaredRequirement } from '@hullmark/checks';

/** Ch 1 Sec 1, 1.1.1. */
const applies = { tankType: 'type-c', length: { from: 150 } } as const;
const strength = { notations: ['DSA'], applies } as const;
const fatigue = { notations: ['FDA'], applies } as const;

export const requirements: readonly DeclaredRequirement[] = [
  {
    id: 'tank-yielding',
    checks: [
      'kr-type-c/tank-yield',
      'kr-type-c/tank-load-cases',
      'kr-type-c/tank-mesh',
      'kr-type-c/tank-modelling',
    ],
    clause: 'Ch 2 Sec 1',
    title: 'Yield strength of the tanks',
    contents: ['Finite element stresses in the shell, rings, bulkheads and supports'],
    condition: 'Where the prescriptive rules cannot assess the tank, as at supports and Y-connections.',
    ...strength,
  },
  {
    id: 'tank-buckling',
    checks: ['kr-type-c/tank-buckling', 'kr-type-c/tank-modelling'],
    alternatives: [['kr-type-c/external-pressure', 'kr-type-c/tank-modelling']],
    clause: 'Ch 2 Sec 2',
    title: 'Buckling strength of the tanks',
    contents: [
      'Critical pressure of the cylindrical and spherical parts, against the external design pressure',
    ],
    ...strength,
  },
  {
    id: 'tank-fatigue',
    checks: ['kr-type-c/fatigue', 'kr-type-c/tank-modelling'],
    clause: 'Ch 2 Sec 3',
    title: 'Fatigue strength of the tanks',
    contents: ['Stress ranges and cumulative damage at the hot spots'],
    ...fatigue,
  },
  {
    id: 'analysis-model',
    clause: 'Ch 3 Sec 1, 3.1 a) to e), n)',
    title: 'Structural analysis report: the model',
    contents: [
      'Plans used, with dates and versions',
      'Assumptions, and departures from the plans',
      'Plots of the model and its properties',
      'Materials, thicknesses, beam properties and boundary conditions',
      'The program, with its version and date',
    ],
    checks: ['kr-type-c/hold-modelling'],
    ...strength,
  },
  {
    id: 'analysis-loads',
    clause: 'Ch 3 Sec 1, 3.1 f) to h)',
    title: 'Structural analysis report: the loads',
    contents: [
      'Each loading condition, with hull girder shear, bending and torsion',
      'Loads applied, checked singly and in total',
      'Evidence that the model responds as it should',
    ],
    checks: ['kr-type-c/hold-load-combinations'],
    ...strength,
  },
  {
    id: 'analysis-results',
    clause: 'Ch 3 Sec 1, 3.1 i) to m)',
    title: 'Structural analysis report: the results',
    contents: [
      'Global and local deflections',
      'Stresses in every member',
      'Buckling of plates and stiffened panels',
      'Tables of compliance with the criteria',
      'Any change proposed to the structure, assessed again',
    ],
    checks: ['kr-type-c/hold-yield'],
    ...strength,
  },
  {
    id: 'hold-buckling',
    clause: 'Ch 3 Sec 2, 5.3; Ch 4',
    title: 'Buckling strength of the cargo holds',
    contents: ['The buckling factor of each panel, stiffener and pillar'],
    checks: ['kr-type-c/hold-buckling', 'kr-type-c/panel-buckling'],
    ...strength,
  },
  {
    id: 'fine-mesh-model',
    clause: 'Ch 3 Sec 3, 2',
    title: 'Fine mesh models of hull details',
    contents: ['The size, shape and extent of the mesh'],
    checks: ['kr-type-c/hold-mesh'],
    ...strength,
  },
  {
    id: 'fine-mesh-analysis',
    clause: 'Ch 3 Sec 3',
    title: 'Fine mesh analysis of hull details',
    contents: ['Local stresses where the coarse mesh shows a high concentration'],
    checks: ['kr-type-c/hold-fine-mesh'],
    ...strength,
  },
  {
    id: 'hull-fatigue',
    clause: 'Ch 5',
    title: 'Fatigue strength of the cargo holds',
    contents: ["Fatigue of the hull's details, for the trading route"],
    checks: ['kr-type-c/hull-fatigue'],
    ...fatigue,
  },
];
