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

// Both stand for 0.2 bar gauge, which is too little: one is in kPa and the other is absolute.
test.each([20, 1.213])('a vapour pressure of %d is refused', async (vapourPressure) => {
  await expect(sheetOf(modellingCheck, { vapourPressure, longestEdge: 100 })).rejects.toMatchObject({
    code: 'input-refused',
    faults: [{ path: 'vapourPressure' }],
  });
});
