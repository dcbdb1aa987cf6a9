import type { Schema } from '../../api/types';

export type Calculation = Schema<'CalculationView'>;

export const unsettledDefaults = ({ defaults }: Calculation): Schema<'UsedDefault'>[] =>
  defaults.filter(({ settlement }) => !settlement);
