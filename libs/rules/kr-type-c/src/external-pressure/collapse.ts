import { formatNumber, term, tex, type RowBuilder, type Term } from '@hullmark/checks';
import { requiredRatios, type ShellShape } from '../tank-buckling/required-ratio';
import { firstYieldPressure, withPlasticity } from './formulas';

/** Of the radius over the thickness, for the theory of thin shells. */
export const LEAST_SLENDERNESS = 20;

export const pressureColumns = {
  elasticPressure: { label: 'Elastic', symbol: 'P_m', unit: 'N/mm²' },
  yieldPressure: { label: 'At yield', symbol: 'P_y', unit: 'N/mm²' },
  criticalPressure: { label: 'Critical', symbol: 'P_c', unit: 'N/mm²' },
  ratio: { label: 'Ratio', symbol: 'r', unit: '' },
  utilisation: { label: 'Utilisation', unit: '' },
};

type Row = Pick<RowBuilder<typeof pressureColumns>, 'value' | 'step' | 'criterion' | 'incomplete'>;

export interface Pressures {
  Pm: Term;
  Py: Term;
  Pe: Term;
}

/** Holds the critical pressure to the ratio of 1.1, and returns the utilisation. */
export function judgeCollapse(row: Row, shape: ShellShape, { Pm, Py, Pe }: Pressures): number {
  const { clause, [shape]: required } = requiredRatios.formula;
  const critical = withPlasticity(Pm.value, Py.value);
  const Pc = row.value(
    'criticalPressure',
    critical,
    critical === Pm.value
      ? tex`${Pm} \quad (${Pm} \le ${Py} / 2)`
      : tex`${Py} * \left(1 - \frac{${Py}}{4 * ${Pm}}\right)`,
  );
  const ratio = row.value('ratio', Pc.value / Pe.value, tex`\frac{${Pc}}{${Pe}}`);
  row.criterion({
    id: 'ratio',
    label: 'Critical over external pressure',
    clause,
    unit: '',
    demand: ratio.value,
    relation: '>=',
    limit: required,
    working: tex`${ratio} \ge ${term('r_{min}', required)}`,
  });
  return required / ratio.value;
}

/** First yield comes before collapse, so falling short is no failure: it calls for the analysis of 1.3. */
export function screenImperfection(row: Row, eta: Term, { Pm, Py, Pe }: Pressures): void {
  const { clause, cylinder: required } = requiredRatios['non-linear'];
  const B = row.step({
    label: 'Sum in Perry’s formula',
    symbol: 'B',
    unit: 'N/mm²',
    value: Pm.value + (1 + eta.value) * Py.value,
    working: tex`${Pm} + (1 + ${eta}) * ${Py}`,
  });
  const first = row.step({
    label: 'Pressure at first yield, out of round',
    symbol: 'P_f',
    unit: 'N/mm²',
    clause: 'Ch 2 Sec 2, 4.1',
    value: firstYieldPressure(Pm.value, Py.value, eta.value),
    working: tex`\frac{${B} - \sqrt{${B}^2 - 4 * ${Pm} * ${Py}}}{2}`,
  });
  if (first.value < required * Pe.value) {
    row.incomplete(
      `Out of round, it first yields at ${formatNumber(first.value / Pe.value)} times P_e, which is under ${required}. It needs the non-linear analysis of ${clause}.`,
    );
  }
}
