import { defineExcitationCheck, defineSeaStatesCheck } from '@hullmark/rules-common';
import { bvSpeedTable } from './speed-table';

export const seaStatesCheck = defineSeaStatesCheck({
  id: 'bv-sloshing/sea-states',
  clause: '4.3, 7.3.1',
  clauses: {
    scatter: '4.3',
    headings: '7.3.1',
    limits: '4.3.1.3',
    envelope: '4.3.1.1',
    critical: '3.2',
    conditions: '7.3.1',
  },
  speedTable: bvSpeedTable,
  returnPeriod: { value: 40 },
});

/** 4.5: a test this long, in full-scale hours, is made of several histories. */
const SEVERAL_HISTORIES_FROM = 10;

export const excitationCheck = defineExcitationCheck({
  id: 'bv-sloshing/excitation',
  clause: '4.5',
  clauses: { harmonic: '4.5', irregular: '4.5', scaling: '6.10' },
  remark({ history, duration }, sheet) {
    if (history !== 'irregular' || duration < SEVERAL_HISTORIES_FROM) return;
    const text = `A test of ${SEVERAL_HISTORIES_FROM} hours or more should be made of several histories, each with its own seed.`;
    sheet.note({ kind: 'warning', clause: '4.5', text });
  },
});
