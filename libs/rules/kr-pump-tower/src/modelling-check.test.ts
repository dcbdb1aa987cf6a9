import { sheetOf } from '@hullmark/checks';
import { modellingCheck } from './modelling-check';

// 0.25 bar is from Ch 2, 204, and 100 mm from Ch 3, 101.1. The questions keep the sheet from passing by itself.
test.each([
  [0.26, 99, 'incomplete'],
  [0.25, 100, 'incomplete'],
  [0.249, 100, 'fail'],
  [0, 100, 'fail'],
  [0.25, 100.1, 'fail'],
])('%d bar and %d mm: %s', async (vapourPressure, longestEdge, verdict) => {
  expect((await sheetOf(modellingCheck, { vapourPressure, longestEdge })).verdict).toBe(verdict);
});
