import { Quantity, Text } from '@hullmark/checks';
import { MATERIAL_FACTOR, PLATE_STRESSES, STRESS } from '@hullmark/rules-common';

export class Element {
  @Text({ label: 'Element' })
  element!: string;

  @Quantity(MATERIAL_FACTOR)
  materialFactor!: number;
}

export class PlateElement extends Element {
  @Quantity(PLATE_STRESSES.sx)
  sx!: number;

  @Quantity(PLATE_STRESSES.sy)
  sy!: number;

  @Quantity(PLATE_STRESSES.txy)
  txy!: number;
}

/** A plate element's stresses from a local analysis, with the global ones in the same axes. */
export class CombinedPlate extends PlateElement {
  @Quantity({ label: 'Global, along x', symbol: '\\sigma_{x,g}', ...STRESS })
  globalSx!: number;

  @Quantity({ label: 'Global, along y', symbol: '\\sigma_{y,g}', ...STRESS })
  globalSy!: number;

  @Quantity({ label: 'Global shear', symbol: '\\tau_g', ...STRESS })
  globalTxy!: number;

  @Text({ label: 'Load case', optional: true })
  loadCase?: string;
}

export class CombinedBeam extends Element {
  @Quantity({
    label: 'Axial and bending stress',
    symbol: '\\sigma',
    ...STRESS,
    description: 'At the worst fibre.',
  })
  normalStress!: number;

  @Quantity({ label: 'Shear stress', symbol: '\\tau', ...STRESS })
  shearStress!: number;

  @Quantity({ label: 'Global axial and bending', symbol: '\\sigma_g', ...STRESS })
  globalNormalStress!: number;

  @Quantity({ label: 'Global shear', symbol: '\\tau_g', ...STRESS })
  globalShearStress!: number;

  @Text({ label: 'Load case', optional: true })
  loadCase?: string;
}
