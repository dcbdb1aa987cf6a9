import type { SheetBuilder } from '@hullmark/checks';
import { RECALLED_BUCKLING } from './buckling-input';

const PLATE_READINGS = [
  'The formulas follow the Common Structural Rules as recalled. They claim no edition of those rules, nor of UR S35. A buckling factor is 1/γ, where the in-plane stresses may grow γ times while the pressure stays as it is.',
  'Each panel is flat, has no opening and is supported on four edges. Its capacity is its ultimate strength, which for a slender panel lies above the stress at which it first buckles. Lateral pressure acts on the stiffener alone.',
  'On the safe side, an edge stress ratio below 0 on the long edges is taken as 0, and the plate slenderness in the interaction as at least 1.',
];

const STIFFENER_READINGS = [
  'The stiffeners run along the long edges, and take the stress of the more compressed edge. Tension is given no credit, and nor is pressure on the side that it relieves.',
  'Where the recalled formulas are silent, the safe side is taken. The effective width is the lesser of those for buckling under uniform stress and for shear lag, and the web of a flat bar is thinned with it. Torsional properties are those of thin walls about the toe, with no restraint from the plating unless a degree of fixation is given. A sniped stiffener is loaded off its neutral axis.',
];

export function recordMethod(sheet: SheetBuilder, clause: string, hasStiffeners: boolean): void {
  const recalled = (id: string, label: string, value: string) => {
    sheet.unconfirmed({ id, label, value, unit: '', source: RECALLED_BUCKLING });
  };
  recalled(
    'plate-buckling-formulas',
    'Plate buckling formulas',
    'Buckling factors, reduction factors and interaction',
  );
  if (hasStiffeners)
    recalled(
      'stiffener-buckling-formulas',
      'Stiffener buckling formulas',
      'Beam-column, tripping, effective width and proportions',
    );
  for (const text of hasStiffeners ? [...PLATE_READINGS, ...STIFFENER_READINGS] : PLATE_READINGS)
    sheet.note({ kind: 'reading', clause, text });
}
