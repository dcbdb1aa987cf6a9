import type { RowBuilder } from '@hullmark/checks';
import { outcomeColumns, type CriterionHeading } from '../record-findings';
import type { MemberCriterion } from './assess-member';

export const STRESS = 'N/mm²';

export const memberColumns = {
  id: { label: 'Member' },
  number: { label: 'No.', unit: '' },
  axialStress: { label: 'Axial stress, tension positive', symbol: '\\sigma_a', unit: STRESS, clause: '301' },
  bendingStress: { label: 'Bending stress', symbol: '\\sigma_{b,act}', unit: STRESS, clause: '301.3' },
  criticalStress: {
    label: 'Critical buckling stress',
    symbol: '\\sigma_{cr}',
    unit: STRESS,
    clause: '301.2',
  },
  bendingStrength: { label: 'Bending strength', symbol: '\\sigma_b', unit: STRESS, clause: '301.3' },
  localBucklingStress: {
    label: 'Local buckling stress',
    symbol: '\\sigma_{local}',
    unit: STRESS,
    clause: '301.6',
  },
  governing: { label: 'Governed by' },
  ...outcomeColumns,
} as const;

export type MemberRowBuilder = RowBuilder<Omit<typeof memberColumns, 'number'>>;

export const memberCriteria: Record<MemberCriterion, CriterionHeading> = {
  tension: { label: 'Axial tension', clause: '301.1', unit: STRESS },
  shear: { label: 'Shear', clause: '301.1', unit: STRESS },
  compression: { label: 'Axial compression', clause: '301.2', unit: STRESS },
  bending: { label: 'Bending', clause: '301.3', unit: STRESS },
  tensionAndBending: { label: 'Tension with bending', clause: '301.4', unit: '' },
  compressionAndBending: { label: 'Compression with bending', clause: '301.5', unit: '' },
  localBuckling: { label: 'Local buckling', clause: '301.6', unit: STRESS },
};
