import type { HullTemperaturesInput } from './temperatures-input';

export interface Ambient {
  id: 'igc' | 'uscg' | 'alaska' | 'flag';
  name: string;
  /** In °C. The sea is still. */
  air: number;
  sea: number;
  /** In knots. */
  wind: number;
  /** Whose grade table judges it. It has none where it is shown for information. */
  rules?: 'IGC' | 'USCG';
}

/** IGC Code 4.19.1.1, and 46 CFR 154.176. */
export function ambientsOf({ service, flagAmbient }: HullTemperaturesInput): Ambient[] {
  const uscgIf = (applies: boolean) => (applies ? ('USCG' as const) : undefined);
  const ambients: Ambient[] = [
    { id: 'igc', name: 'IGC', air: 5, sea: 0, wind: 0, rules: 'IGC' },
    { id: 'uscg', name: 'USCG', air: -18, sea: 0, wind: 5, rules: uscgIf(service !== 'igc') },
    { id: 'alaska', name: 'Alaska', air: -29, sea: -2, wind: 5, rules: uscgIf(service === 'uscg-alaska') },
  ];
  if (flagAmbient) {
    const { air, sea, wind } = flagAmbient;
    ambients.push({ id: 'flag', name: 'Flag', air, sea, wind, rules: 'IGC' });
  }
  return ambients;
}

/** `leaked` has the secondary barrier at the cargo's temperature. */
export type Barrier = 'intact' | 'leaked';

/** From the cargo to the inner hull, in m²·K/W. */
export const insulationResistance = ({ insulation }: HullTemperaturesInput, barrier: Barrier): number =>
  insulation.secondaryThickness / 1000 / insulation.secondaryConductivity +
  (barrier === 'intact' ? insulation.primaryThickness / 1000 / insulation.primaryConductivity : 0);
