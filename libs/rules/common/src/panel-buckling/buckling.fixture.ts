import { defineCheck, sheetOf } from '@hullmark/checks';
import { PanelBucklingInput } from './buckling-input';
import { judgeBuckling } from './judge-buckling';

const check = defineCheck({
  id: 'example/buckling',
  title: 'Buckling',
  clause: '1',
  revision: 1,
  kind: 'judging',
  input: PanelBucklingInput,
  run: (input, sheet) => judgeBuckling(sheet, input, { clause: '1', allowables: { S: 0.8, 'S+D': 1 } }),
});

export const plain = {
  panel: 'P',
  length: 2400,
  width: 800,
  thickness: 14,
  corrosionAddition: 2,
  yieldStress: 315,
  method: 'A',
  stiffener: 'none',
};
export const tee = {
  stiffener: 'tee',
  ends: 'continuous',
  webHeight: 300,
  webThickness: 11,
  flangeWidth: 120,
  flangeThickness: 16,
};
export const flatBar = { stiffener: 'flat-bar', ends: 'continuous', webHeight: 180, webThickness: 16 };
export const unloaded = { panel: 'P', loadCase: '1', sx: 0, sy: 0, txy: 0, pressure: 0 };

export const sheetFor = (panels, stresses, more = {}) =>
  sheetOf(check, {
    signConvention: 'compression-positive',
    combination: 'S+D',
    panels: panels.map((panel) => ({ ...plain, ...panel })),
    stresses: stresses.map((stress) => ({ ...unloaded, ...stress })),
    ...more,
  });

/** The plate's, the overall, the plate-induced and the stiffener-induced factor of the worst row. */
export const factorsOf = ({ tables }) =>
  ['plate', 'overall', 'plateInduced', 'stiffenerInduced'].flatMap(
    (mode) => tables.stresses.rows[0][mode] ?? [],
  );
