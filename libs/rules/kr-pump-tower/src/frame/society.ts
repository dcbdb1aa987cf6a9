import type { SheetNote } from '@hullmark/checks';
import type { MorisonCoefficients } from '@hullmark/rules-common';
import type { TowerCase } from './load-cases';
import type { SupportKind, TowerFreedom } from './model-input';

/** In mm above the tank bottom. An empty tank has no liquid height. */
export interface ColdTank {
  liquidHeight: number | undefined;
  domeHeight: number;
}

export interface RequiredCase {
  /** As a sentence would name it. */
  name: string;
  isMetBy: (loadCase: TowerCase) => boolean;
}

/** What one guideline asks of the analysis of a tower. */
export interface TowerSociety {
  clauses: Record<'analysis' | 'cases' | 'supports' | 'sloshing' | 'vibration', string>;
  supports: Record<SupportKind, readonly TowerFreedom[]>;
  /** °C at the height z. */
  temperatureAt: (z: number, tank: ColdTank) => number;
  /** Of unrestrained steel at a temperature in °C. */
  thermalStrain: (temperature: number) => number;
  morison: MorisonCoefficients;
  /** bar. */
  leastVapourPressure: number;
  /** Whether every load case with a flow must give the ship's motion too. */
  sloshingNeedsMotion: boolean;
  requiredCases: readonly RequiredCase[];
  notes: readonly SheetNote[];
}
