import { Quantity, termsOf, tex, Text, type Working } from '@hullmark/checks';

export const STRESS = { unit: 'N/mm²', plausible: [-2000, 2000] } as const;

/** For a row that cannot extend `PlateElementStress`. */
export const PLATE_STRESSES = {
  sx: { label: 'Stress along x', symbol: '\\sigma_x', ...STRESS },
  sy: { label: 'Stress along y', symbol: '\\sigma_y', ...STRESS },
  txy: { label: 'Shear stress', symbol: '\\tau_{xy}', ...STRESS },
} as const;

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
  @Quantity(PLATE_STRESSES.sx)
  sx!: number;

  @Quantity(PLATE_STRESSES.sy)
  sy!: number;

  @Quantity(PLATE_STRESSES.txy)
  txy!: number;
}

/** The von Mises stress in plane stress. */
export const vonMises = (sx: number, sy: number, txy: number): number =>
  Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * txy * txy);

/** `shear` stands in for the row's own, where that is corrected. */
export function vonMisesWorking(row: Record<'sx' | 'sy' | 'txy', number>, shear = termsOf(row).txy): Working {
  const { sx, sy } = termsOf(row);
  return tex`\sqrt{${sx}^2 - ${sx} * ${sy} + ${sy}^2 + 3 * ${shear}^2}`;
}
