import { Quantity } from '@hullmark/checks';
import { ElementResult } from '@hullmark/rules-common';

const STRESS = { unit: 'N/mm²', plausible: [-2000, 2000] } as const;

/** One element in one load case. Both surfaces are asked for, since the mid-plane carries no bending stress. */
export class SurfaceStresses extends ElementResult {
  @Quantity({ label: 'Stress along x, top', symbol: '\\sigma_{x,t}', ...STRESS })
  topSx!: number;

  @Quantity({ label: 'Stress along y, top', symbol: '\\sigma_{y,t}', ...STRESS })
  topSy!: number;

  @Quantity({ label: 'Shear stress, top', symbol: '\\tau_{t}', ...STRESS })
  topTxy!: number;

  @Quantity({ label: 'Stress along x, bottom', symbol: '\\sigma_{x,b}', ...STRESS })
  bottomSx!: number;

  @Quantity({ label: 'Stress along y, bottom', symbol: '\\sigma_{y,b}', ...STRESS })
  bottomSy!: number;

  @Quantity({ label: 'Shear stress, bottom', symbol: '\\tau_{b}', ...STRESS })
  bottomTxy!: number;
}

export const bends = (row: SurfaceStresses): boolean =>
  row.topSx !== row.bottomSx || row.topSy !== row.bottomSy || row.topTxy !== row.bottomTxy;
