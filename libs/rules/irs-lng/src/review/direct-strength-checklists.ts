import { checklistCheck } from '@hullmark/rules-common';

export const cargoHoldModellingCheck = checklistCheck({
  id: 'irs-lng/cargo-hold-modelling',
  title: 'Cargo hold analysis: model and loads',
  clause: '3.1, 3.2',
  questions: {
    'no-reduction': ['3.1.4', 'Are all scantlings still at least those that the prescriptive rules ask for?'],
    'end-tanks': ['3.1.5', 'Are the tanks outside 0.4 L amidships analysed on the same principles?'],
    extent: [
      '3.2.1.1',
      'Does the model span the midship tanks, with results read in the middle one and its cofferdams?',
    ],
    members: [
      '3.2.1.2',
      'Is every primary member there, with its stiffeners, face plates and large brackets?',
    ],
    'novel-extent': ['3.2.1.3', 'Is the arrangement a usual one, or else the extent of the model agreed?'],
    gross: ['3.2.2.1', 'Are the scantlings in the model gross?'],
    deviations: [
      '3.2.3.1',
      "Is any departure from 3.2.3 agreed, and the hull girder's stiffness unharmed by it?",
    ],
    shells: [
      '3.2.3.2',
      'Are primary members four-node shells, fully integrated or fine enough to have no spurious modes?',
    ],
    beams: ['3.2.3.3', 'Do beam elements have their offsets from the plating?'],
    openings: ['3.2.3.4', 'Are manholes and large openings modelled?'],
    masses: [
      '3.2.3.5',
      'Are the steel, the containment system and the equipment all weighed in, with a margin (1.1 on density is advised)?',
    ],
    material: ['3.2.3.6', "Is the steel linear elastic, with E = 206,000 N/mm² and Poisson's ratio 0.3?"],
    report: [
      '3.2.5.1',
      'Does the report name the tanks, program, drawing revisions, mesh, assumptions and masses, and plot the scantlings?',
    ],
    patterns: [
      '3.2.6.1.1',
      'Does each condition in the model have the tank pattern, draught, wave and pressures worked out for it?',
    ],
    moments: ['3.2.6.2.1', 'Are the still water and wave bending moments those of Part 3?'],
    'shear-forces': ['3.2.6.2.2', 'Are the still water and wave shear forces those of Part 3?'],
    'cargo-pressure': [
      '3.2.6.3.2.1',
      'Is the cargo pressure that of Part 5, Chapter 4, 4.28, for full tanks at 500 kg/m³?',
    ],
    'end-coupling': [
      '3.2.7.1',
      "Are each end's longitudinal members tied to one independent point in all six freedoms?",
    ],
    supports: [
      '3.2.7.2',
      'Is the aft point held in x, y and z, and the fore point in y, z and rotation about x?',
    ],
  },
});

export const fineMeshModellingCheck = checklistCheck({
  id: 'irs-lng/fine-mesh-modelling',
  title: 'Fine mesh analysis: model and loads',
  clause: '3.3',
  questions: {
    'other-details': [
      '3.3.2.1',
      'Is every stress concentration that the cargo hold analysis shows also analysed?',
    ],
    shells: ['3.3.3.1', 'Are the details modelled in plate or shell elements?'],
    drawings: ['3.3.3.2', 'Is each detail modelled as its approved drawing shows it?'],
    extent: [
      '3.3.3.4',
      'Are the edges of any local model far enough away to leave the hot spot stress unchanged?',
    ],
    loads: ['3.3.4.1', 'Are the loads those of the cargo hold analysis?'],
    embedded: [
      '3.3.5.1, 3.3.6.1',
      'Is any fine mesh within the cargo hold model supported as in 3.2.7 and balanced as in 3.2.8?',
    ],
    'sub-model': [
      '3.3.5.2, 3.3.6.2',
      "Does any sub-model take the global model's displacements and rotations, with no balancing of its own?",
    ],
  },
});
