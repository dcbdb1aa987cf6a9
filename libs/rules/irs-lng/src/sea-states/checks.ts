import { defineExcitationCheck, defineSeaStatesCheck } from '@hullmark/rules-common';
import { irsSpeedTable } from './speed-table';

export const seaStatesCheck = defineSeaStatesCheck({
  id: 'irs-lng/sea-states',
  clause: '6.4.2 to 6.4.6',
  clauses: {
    scatter: '6.4.2.1',
    headings: '6.4.5.1',
    limits: '6.4.2.1',
    envelope: '6.4.3.7',
    critical: '6.4.3.7',
    conditions: '6.4.2.2',
  },
  speedTable: irsSpeedTable,
  returnPeriod: {
    value: 40,
    source: 'IRS gives none for the extreme sea; this is that of BV NI 554, 4.3.1.1',
  },
});

/** 6.4.7.3, in s at model scale. */
const LONGEST_TIME_STEP = 0.01;
/** 6.4.7.5, in full-scale hours. */
const SHORTEST_TEST = 5;

export const excitationCheck = defineExcitationCheck({
  id: 'irs-lng/excitation',
  clause: '6.4.3.5 to 6.4.3.7',
  clauses: { harmonic: '6.4.3.7', irregular: '6.4.3.6', scaling: '6.4.3.5' },
  remark({ history, duration, timeStep }, sheet) {
    if (history !== 'irregular') return;
    if (timeStep > LONGEST_TIME_STEP)
      sheet.note({
        kind: 'warning',
        clause: '6.4.7.3',
        text: `The time step is longer than the ${LONGEST_TIME_STEP} s recommended.`,
      });
    if (duration < SHORTEST_TEST)
      sheet.note({
        kind: 'warning',
        clause: '6.4.7.5',
        text: `A history of under ${SHORTEST_TEST} hours serves for screening, or as one of several.`,
      });
  },
});
