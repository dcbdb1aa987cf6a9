import { defineCheck, term, type SheetNote } from '@hullmark/checks';
import { recordTowerLoads, TowerFlowInput, withCoefficients } from '@hullmark/rules-common';
import { krSociety } from '../frame/kr-society';

const clause = 'Ch 2, 201';
const CD = term('C_D', krSociety.morison.drag);
const CM = term('C_M', krSociety.morison.inertia);

const notes: SheetNote[] = [
  {
    kind: 'reading',
    clause,
    text: 'A_mem is the area that the tube displaces, πD²/4, not that of its steel.',
  },
  {
    kind: 'reading',
    clause,
    text: 'Two instants are chosen: that of the greatest longitudinal force on the whole tower, and that of the greatest transverse force. Drag follows the resultant velocity normal to each segment.',
  },
];

export const sloshingLoadCheck = defineCheck({
  id: 'kr-pump-tower/sloshing-load',
  title: 'Pump tower: sloshing load by the Morison equation',
  clause,
  revision: 1,
  kind: 'loads',
  input: TowerFlowInput,
  run({ density, segments, flow }, sheet) {
    const tubes = segments.map((segment) => withCoefficients(segment, krSociety.morison));
    if (recordTowerLoads(sheet, { density, segments: tubes, flow }, clause).length === 0) return;
    sheet.value('dragCoefficient', { ...CD, label: 'Drag coefficient', unit: '', clause });
    sheet.value('inertiaCoefficient', { ...CM, label: 'Inertia coefficient', unit: '', clause });
    for (const note of notes) sheet.note(note);
  },
});
