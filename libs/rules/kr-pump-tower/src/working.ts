import { term, type RowBuilder, type SheetBuilder, type Term, type Working } from '@hullmark/checks';
import { YIELD_STRESS } from './stainless-steel';

export const sigmaY = term('\\sigma_y', YIELD_STRESS);

export function recordYieldStress(sheet: SheetBuilder): void {
  sheet.value('yieldStress', { ...sigmaY, label: 'Yield stress', unit: 'N/mm²', clause: '301.1' });
}

type Step = (label: string, symbol: string, value: number, unit: string, working?: Working) => Term;

/** Writes the steps of one clause into a row's working. */
export const stepsOf =
  (row: Pick<RowBuilder, 'step'>, clause: string): Step =>
  (label, symbol, value, unit, working) =>
    row.step({ label, symbol, value, unit, clause, working });
