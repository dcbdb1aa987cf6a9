import type { DeclaredRequirement } from '@hullmark/checks';
import { sloshingRequirements } from './sloshing-requirements';

const general = { notations: [], applies: { tankType: 'membrane' } } as const;
/** 3.1.2. 2.2.2 asks for 2.5 and 2.6 above 150 m, and they ask it of every DSA ship, which takes in 150 m itself. */
const strength = {
  notations: ['DSA'],
  applies: { tankType: 'membrane', forNotation: true, mandatoryAt: { from: 150 } },
} as const;
/** 4.1.2. */
const fatigue = {
  notations: ['FDA'],
  applies: { tankType: 'membrane', forNotation: true, mandatoryAt: { above: 90 } },
} as const;
/** 5.1.1. */
const monitoring = { notations: ['CM'], applies: { tankType: 'membrane', forNotation: true } } as const;

export const requirements: readonly DeclaredRequirement[] = [
  {
    id: 'thermal-analysis',
    clause: '2.3.8',
    title: 'Thermal analysis for steel grades',
    contents: [
      'How the section is divided into thermal regions',
      'Conduction, convection, fin efficiency and emissivity figures used',
      'Temperatures found in the inner hull, outer hull and voids',
      'Heating coil capacity needed in each cofferdam',
    ],
    checks: ['irs-lng/hull-temperatures', 'irs-lng/thermal-modelling'],
    ...general,
  },
  {
    id: 'hull-girder-shear',
    checks: ['irs-lng/hull-girder-shear', 'irs-lng/hull-girder-modelling'],
    clause: '2.5',
    title: 'Hull girder shear capacity',
    contents: ['Shear flow stresses at the sections of 2.5.2, against their limits'],
    ...strength,
  },
  {
    id: 'hull-girder-ultimate',
    checks: ['irs-lng/hull-girder-ultimate', 'irs-lng/hull-girder-modelling'],
    clause: '2.6',
    title: 'Hull girder ultimate bending capacity',
    contents: ['Capacity at the sections of 2.6.2'],
    ...strength,
  },
  {
    id: 'inner-hull-scantlings',
    checks: ['irs-lng/inner-hull-plating', 'irs-lng/inner-hull-stiffeners', 'irs-lng/longitudinal-stress'],
    clause: '2.7',
    title: 'Inner hull scantlings',
    contents: [
      'Plating and stiffeners under cargo, ballast and test pressures',
      "Longitudinal stress against the containment system's limit",
    ],
    ...general,
  },
  {
    id: 'slamming-analysis',
    checks: ['irs-lng/slamming', 'irs-lng/slamming-modelling'],
    clause: '2.8.4',
    title: 'Slamming analysis of the fore ship',
    contents: [
      'Bottom and bow flare loads, by a method agreed beforehand',
      'Model extent, idealisation, mesh and boundary conditions',
      'Size and place of the load patch',
      'Stresses combined with global ones, against 3.2.9',
    ],
    ...general,
  },
  {
    id: 'tower-base-support',
    checks: ['irs-lng/tower-base', 'irs-lng/tower-base-modelling'],
    clause: '2.9',
    title: 'Pump tower base support and inner bottom',
    contents: [
      'Finite element analysis of the support and the structure under it',
      'Stresses combined with global and local ones, against 3.2.9',
    ],
    ...general,
  },
  {
    id: 'modelling-report',
    checks: ['irs-lng/cargo-hold-modelling', 'irs-lng/mesh'],
    clause: '3.2.5',
    title: 'Finite element modelling report',
    contents: [
      'Tanks modelled, and the program used',
      'Drawings modelled, each with its revision',
      'Element count, usual mesh size and worst aspect ratio',
      'Assumptions on primary members, and how masses are modelled',
      'Plots of thicknesses and stiffener sections',
    ],
    ...strength,
  },
  {
    id: 'cargo-hold-analysis',
    checks: ['irs-lng/cargo-hold-loads', 'irs-lng/plate-yield', 'irs-lng/beam-yield', 'irs-lng/buckling'],
    clause: '3.1.3, 3.2',
    title: 'Cargo hold analysis',
    contents: ['Coarse mesh results for yield and buckling, against 3.2.9'],
    ...strength,
  },
  {
    id: 'fine-mesh-analysis',
    checks: ['irs-lng/fine-mesh', 'irs-lng/fine-mesh-modelling'],
    clause: '3.3.2',
    title: 'Fine mesh analysis of the mandatory details',
    contents: [
      'Upper and lower knuckles',
      'Bulkhead stringers at the inner hull',
      'Transverse bulkheads at stringers and the longitudinal bulkhead',
      'Liquid dome opening with its coamings, and gas dome opening',
      'Any stress concentration that the cargo hold analysis shows',
    ],
    ...strength,
  },
  {
    id: 'fatigue-assessment',
    clause: '4.3',
    title: 'Fatigue assessment of the mandatory details',
    contents: [
      'Longitudinals at web frames, within 0.4 L amidships',
      'Knuckles at the middle of the cargo region',
      'Primary members at transverse bulkheads, and their ends and scarphs',
      'Cofferdam cross-deck structure at stringers and girders',
      'Liquid dome opening in the trunk deck',
      'Each detail of the fine mesh analysis',
    ],
    checks: ['irs-lng/fatigue', 'irs-lng/fatigue-details'],
    ...fatigue,
  },
  {
    id: 'weld-improvement',
    clause: '4.7.2',
    title: 'Justification of fatigue life improvement',
    contents: [
      'The treatment, marked on the drawing of each detail',
      'The gain in life claimed, and its basis',
    ],
    condition: 'Where grinding, peening or the like is credited.',
    checks: ['irs-lng/fatigue'],
    ...fatigue,
  },
  {
    id: 'monitoring-plan',
    clause: '5.2.1 to 5.2.3',
    title: 'Construction monitoring plan',
    checks: ['irs-lng/monitoring-plan'],
    contents: [
      'Every critical location',
      'For each: tolerances, fabrication and welding sequence, NDT plan with its criteria, and repair plan',
    ],
    ...monitoring,
  },
  {
    id: 'quality-standard',
    clause: '5.2.1',
    title: "Builder's quality standard and facilities",
    contents: [
      'A shipbuilding quality standard at least as strict as IACS Recommendation 47',
      'The facilities of the builder and of any subcontractor',
    ],
    ...monitoring,
  },
  ...sloshingRequirements,
];
