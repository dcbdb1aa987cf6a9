import { Quantity, termsOf, tex, Text, type Working } from '@hullmark/checks';

const STRESS = { unit: 'N/mm²', plausible: [-2000, 2000] } as const;

/** One element in one load case, under the names that the FE readers give. */
export class ElementResult {
  @Text({ label: 'Element' })
  element!: string;

  @Text({ label: 'Load case', optional: true })
  loadCase?: string;

  @Text({ label: 'Group', description: 'The member or property, by which rows are counted.', optional: true })
  group?: string;
}

export class PlateElementStress extends ElementResult {
  @Quantity({ label: 'Stress along x', symbol: '\\sigma_x', ...STRESS })
  sx!: number;

  @Quantity({ label: 'Stress along y', symbol: '\\sigma_y', ...STRESS })
  sy!: number;

  @Quantity({ label: 'Shear stress', symbol: '\\tau_{xy}', ...STRESS })
  txy!: number;
}

/** The von Mises stress in plane stress. */
export const vonMises = (sx: number, sy: number, txy: number): number =>
  Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * txy * txy);

/** `shear` stands in for the row's own, where that is corrected. */
export function vonMisesWorking(row: PlateElementStress, shear = termsOf(row).txy): Working {
  const { sx, sy } = termsOf(row);
  return tex`\sqrt{${sx}^2 - ${sx} * ${sy} + ${sy}^2 + 3 * ${shear}^2}`;
}
