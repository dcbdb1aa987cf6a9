import type { RowBuilder } from '@hullmark/checks';
import { outcomeColumns } from '../record-findings';

export const jointColumns = {
  id: { label: 'Joint' },
  number: { label: 'No.', unit: '' },
  axialStrength: { label: 'Axial strength', symbol: 'F_{U,A}', unit: 'N', clause: '302.1' },
  inPlaneStrength: { label: 'In-plane strength', symbol: 'M_{U,IPB}', unit: 'N·mm', clause: '302.1' },
  outOfPlaneStrength: { label: 'Out-of-plane strength', symbol: 'M_{U,OPB}', unit: 'N·mm', clause: '302.1' },
  axialTerm: { label: 'Axial term', symbol: 'u_A', unit: '', clause: '302.1' },
  inPlaneTerm: { label: 'In-plane term', symbol: 'u_{IPB}', unit: '', clause: '302.1' },
  outOfPlaneTerm: { label: 'Out-of-plane term', symbol: 'u_{OPB}', unit: '', clause: '302.1' },
  ...outcomeColumns,
} as const;

export type JointRowBuilder = RowBuilder<Omit<typeof jointColumns, 'number'>>;
