import {
  airAt,
  COLD_SEA_WATER,
  convectionCoefficient,
  finEfficiency,
  shadedEmissivity,
  type Conductance,
} from '@hullmark/numerics';
import { KNOT } from '@hullmark/rules-common';
import type { Ambient } from './ambients';
import type { HullTemperaturesInput, StiffenedPlate } from './temperatures-input';

/** A face of a plate, in the sea or in air. */
export interface WettedFace {
  space: string;
  area: number;
  upward: number;
  span: number;
  /** The plate, where its stiffeners are on this face. */
  stiffened?: StiffenedPlate;
}

export interface Film {
  /** In W/(m²·K). */
  coefficient: number;
  finEfficiency?: number;
  /** The effective area of plate and stiffeners, over the plate's. */
  finFactor: number;
}

export function filmOn(
  { space, upward, span, stiffened }: WettedFace,
  { convection, tankLength, steelConductivity }: HullTemperaturesInput,
  { wind }: Ambient,
  steel: number,
  fluid: number,
): Film {
  const stream = space === 'air' ? { speed: wind * KNOT, length: tankLength } : undefined;
  const coefficient =
    convection?.[space === 'sea' || space === 'air' ? space : 'voids'] ??
    convectionCoefficient(
      { upward, span, stream },
      space === 'sea' ? COLD_SEA_WATER : airAt((steel + fluid) / 2),
      steel - fluid,
    );
  const { stiffenerSpacing, webHeight = 0, webThickness = 0, flangeWidth = 0 } = stiffened ?? {};
  if (stiffenerSpacing === undefined) return { coefficient, finFactor: 1 };
  // The flange is taken as more web, which understates what it passes.
  const height = webHeight + flangeWidth;
  const efficiency = finEfficiency(coefficient, steelConductivity, webThickness / 1000, height / 1000);
  return {
    coefficient,
    finEfficiency: efficiency,
    finFactor: 1 + (2 * efficiency * height) / stiffenerSpacing,
  };
}

/** Of a face, behind any stiffeners that stand on it. */
export function emissivityBehind(stiffened: StiffenedPlate | undefined, emissivity: number): number {
  const { stiffenerSpacing, webHeight = 0, flangeWidth = 0 } = stiffened ?? {};
  return stiffenerSpacing === undefined
    ? emissivity
    : shadedEmissivity(emissivity, stiffenerSpacing, webHeight, flangeWidth);
}

/** From the steel to the fluid. */
export const convectionFrom =
  (face: WettedFace, input: HullTemperaturesInput, ambient: Ambient): Conductance =>
  (steel, fluid) => {
    const { coefficient, finFactor } = filmOn(face, input, ambient, steel, fluid);
    return coefficient * finFactor * face.area;
  };
