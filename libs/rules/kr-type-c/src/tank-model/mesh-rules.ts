import { termsOf, tex, type Working } from '@hullmark/checks';
import { withoutBinaryNoise } from '@hullmark/rules-common';
import type { MeshZone } from './mesh-input';

type Measure = 'size' | 'aspectRatio' | 'layers' | 'extent' | 'elementsAround' | 'growth' | 'breadth';

/** One measure of a zone held against its limit. `needs` is any other column that the limit is made of. */
export interface MeshRule {
  measure: Measure;
  label: string;
  clause: string;
  relation: '<=' | '>=';
  limit: (zone: MeshZone) => readonly [number, Working] | undefined;
  needs?: 'radius' | 'attachmentWidth';
}

const fixed = (value: number) => () => [value, tex`${value}`] as const;
const thicknesses = (times: number) => (zone: MeshZone) =>
  [withoutBinaryNoise(times * zone.thickness), tex`${times} * ${termsOf(zone).thickness}`] as const;

const sizeRule = (clause: string, limit: MeshRule['limit']): MeshRule => ({
  measure: 'size',
  label: 'Element size',
  clause: `Ch 2 ${clause}`,
  relation: '<=',
  limit,
});

const localShell = sizeRule('Sec 1, 2.2', (zone) => [
  Math.min(zone.thickness, 50),
  tex`\min(${termsOf(zone).thickness}, 50)`,
]);

const general: MeshRule = {
  ...sizeRule('Sec 1, 2.2', (zone) => {
    const R = termsOf(zone).radius;
    return R && [Math.min(withoutBinaryNoise(R.value / 30), 200), tex`\min(${R} / 30, 200)`];
  }),
  needs: 'radius',
};

const layers: MeshRule = {
  measure: 'layers',
  label: 'Elements through the thickness',
  clause: 'Ch 2 Sec 1, 2.3',
  relation: '>=',
  limit: fixed(4),
};

const aspect: MeshRule = {
  measure: 'aspectRatio',
  label: 'Aspect ratio',
  clause: 'Ch 2 Sec 2, 3.1',
  relation: '<=',
  limit: fixed(2),
};

const weldBreadth: MeshRule = {
  measure: 'breadth',
  label: 'Element breadth',
  clause: 'Ch 2 Sec 3, 2.5',
  relation: '<=',
  limit: (zone) => {
    const w = termsOf(zone).attachmentWidth;
    return w && [w.value, tex`${w}`];
  },
  needs: 'attachmentWidth',
};

const aroundHotSpot: MeshRule[] = [
  {
    measure: 'extent',
    label: 'Extent of the fine mesh',
    clause: 'Ch 2 Sec 3, 2.3',
    relation: '>=',
    limit: thicknesses(10),
  },
  {
    measure: 'elementsAround',
    label: 'Fine elements from the hot spot',
    clause: 'Ch 2 Sec 3, 2.6',
    relation: '>=',
    limit: fixed(10),
  },
  { measure: 'growth', label: 'Step in size', clause: 'Ch 2 Sec 3, 2.6', relation: '<=', limit: fixed(2) },
];

const isSolid = ({ element }: MeshZone): boolean => element.startsWith('solid');

export function meshRulesOf(zone: MeshZone): MeshRule[] {
  const throughThickness = zone.element === 'solid-8' ? [layers] : [];
  switch (zone.purpose) {
    case 'general':
      return [general, ...throughThickness];
    case 'buckling':
      return [aspect, ...throughThickness];
    case 'discontinuity':
      if (isSolid(zone)) return [sizeRule('Sec 1, 2.3', thicknesses(1)), ...throughThickness];
      return zone.sensitivityStudy ? [] : [localShell];
    case 'hot-spot':
      return isSolid(zone)
        ? [sizeRule('Sec 3, 2.5', thicknesses(2)), weldBreadth, ...throughThickness, ...aroundHotSpot]
        : [sizeRule('Sec 3, 2.4', thicknesses(1)), ...aroundHotSpot];
  }
}
