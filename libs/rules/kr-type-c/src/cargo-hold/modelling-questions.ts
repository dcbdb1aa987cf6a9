type Question = readonly [id: string, clause: string, question: string];

export const holdQuestions: readonly Question[] = [
  [
    'analysis',
    'Ch 3 Sec 1, 2.1 and 4.1.1',
    'Is the model three-dimensional and linear, with suitable rods, beams and shells, in a program that joins bending, shear, axial and torsional deformation?',
  ],
  [
    'holds',
    'Ch 3 Sec 2, 1.1.2 and 1.1.3',
    'Is the whole cargo region assessed, with its end bulkheads and cofferdams?',
  ],
  [
    'members',
    'Ch 3 Sec 2, 2.1.1',
    'Are all main members modelled, with their stiffeners, the dome openings and the brackets that count?',
  ],
  [
    'extent',
    'Ch 3 Sec 2, 2.2',
    'Does the model follow the hull form over three hold lengths, on both sides and over the full depth?',
  ],
  [
    'elements',
    'Ch 3 Sec 2, 2.3',
    'Are plates shells, stiffeners eccentric beams, and face plates rods or beams?',
  ],
  [
    'supports',
    'Ch 3 Sec 2, 2.4.1',
    'Are all tank supports modelled, with contact solved non-linearly or with springs of the true stiffness freed of tension?',
  ],
  [
    'part-15',
    'Ch 3 Sec 2, 2.4.2 and 4.1',
    'Do the mesh and the application of loads follow Part 15 of the Rules?',
  ],
  [
    'boundaries',
    'Ch 3 Sec 2, 2.5',
    'Are the ends held as in Table 10, and for TC5 the bulkheads as in Table 11?',
  ],
  [
    'patterns',
    'Ch 3 Sec 2, 3.1.3',
    'Do the loading patterns, the cargo pressures and the cases from TC5 on agree with the printed Table 12?',
  ],
  [
    'additional',
    'Ch 3 Sec 2, 3.1.3 and 3.1.4',
    'Is every condition of the loading manual that Table 12 does not cover analysed, including any asymmetric one?',
  ],
  [
    'evaluation',
    'Ch 3 Sec 2, 5.1',
    'Do the results cover all the mid-hold, its bulkheads, and its cofferdams and one web frame beyond, with every cut-out declared?',
  ],
  [
    'buckling',
    'Ch 4 Sec 1, 1.1',
    'Are the panels idealised by method A or B as the figures show, and their capacities worked out by Part 15?',
  ],
];

export const fineMeshQuestions: readonly Question[] = [
  [
    'details',
    'Ch 3 Sec 3, 1.3',
    'Is a fine mesh used wherever the coarse mesh shows a stress concentration that needs one?',
  ],
  [
    'local-extent',
    'Ch 3 Sec 3, 2.2',
    'Does each separate local model end on primary members, far enough away not to disturb the stresses?',
  ],
  [
    'local-mesh',
    'Ch 3 Sec 3, 2.3 and 2.4',
    'Are the zones even and nearly square, with shells for their stiffeners, two fine layers round each opening and a smooth transition?',
  ],
  [
    'local-members',
    'Ch 3 Sec 3, 2.4.2 and 2.4.3',
    'Has each face plate two elements or more on either side, and is each web stiffener that is a rod or beam 50 mm or more from an opening?',
  ],
  [
    'local-loads',
    'Ch 3 Sec 3, 3',
    'Is each detail run for every load combination, with the displacements or forces of the hold model and all local loads?',
  ],
  ['welds', 'Ch 3 Sec 3, 4.2.1', 'Are the elements that are declared clear of welds truly so?'],
];
