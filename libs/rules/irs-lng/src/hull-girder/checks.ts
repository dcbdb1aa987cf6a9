import { checklistCheck } from '@hullmark/rules-common';
import { sectionCheck } from './section-check';
import { shearCheck } from './shear-check';
import { ultimateCheck } from './ultimate-check';

const modellingCheck = checklistCheck({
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

/** 2.5 and 2.6. */
export const hullGirderChecks = [sectionCheck, shearCheck, ultimateCheck, modellingCheck];
