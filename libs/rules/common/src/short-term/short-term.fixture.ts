import { sheetOf } from '@hullmark/checks';
import { defineShortTermCheck } from './short-term-check';

const check = defineShortTermCheck({
  id: 'test/short-term',
  clause: '1',
  recommended: 'generalized-pareto',
  clauses: { fits: '1', intervals: '2', pressure: '3' },
});

export const shortTerm = (input, options?) =>
  sheetOf(check, { threshold: 5, duration: 5, replicates: 100, testReplicates: 199, ...input }, options);

/** Evenly spread quantiles of a Pareto distribution over 5. */
export const paretoPeaks = (count, cells = {}, shape = 0.25, scale = 6) =>
  Array.from({ length: count }, (_, at) => ({
    pressure: 5 + (scale / shape) * (((at + 0.5) / count) ** -shape - 1),
    ...cells,
  }));

export const notesOf = (sheet) => sheet.notes.map(({ text }) => text).join('\n');

export const refusedWith = (words) => ({ faults: [{ message: expect.stringContaining(words) }] });
