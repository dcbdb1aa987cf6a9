import { term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { judgeCollapse, LEAST_SLENDERNESS, pressureColumns, screenImperfection } from './collapse';
import { vonMisesPressure, waveStress, weakestWaves } from './formulas';
import type { Tank } from './tank';

/** In √(Rt). A shorter bay buckles under its end load, where imperfections cost more than the ratio allows for. */
const SHORTEST_BAY = 5;

const columns = {
  id: { label: 'Bay' },
  length: { label: 'Length', symbol: 'L', unit: 'mm' },
  waves: { label: 'Waves', symbol: 'n', unit: '' },
  ...pressureColumns,
};

/** Returns each bay's utilisation, from aft. */
export function judgeBays(tank: Tank, sheet: SheetBuilder): (number | undefined)[] {
  const { E, nu, Re, R, t, delta, Pe } = tank.terms;
  const table = sheet.table('bays', { title: 'Cylinder between rings', columns });
  const [kh, h] = [termsOf(tank.input.shell).endShare, term('h', tank.endDepth)];
  return tank.spans.map(({ id, from, to, ends, length }) => {
    const row = table.row(id);
    if (R.value / t.value < LEAST_SLENDERNESS) {
      row.incomplete(
        `The formulas are for thin shells, whose radius is at least ${LEAST_SLENDERNESS} thicknesses.`,
      );
      return undefined;
    }
    const clear = term('l', to - from);
    const span = ends > 0 ? tex`${clear} + ${ends} * ${kh} * ${h}` : tex`${clear}`;
    const L = row.value(
      'length',
      Math.max(length, SHORTEST_BAY * Math.sqrt(R.value * t.value)),
      tex`\max\left(${span},\ ${SHORTEST_BAY} * \sqrt{${R} * ${t}}\right)`,
    );
    const bay = { ...tank.elasticity, R: R.value, t: t.value, L: L.value };
    const Z = row.step({
      label: 'Shape factor',
      symbol: 'Z',
      unit: '',
      value: (Math.PI * R.value) / L.value,
      working: tex`\frac{\pi * ${R}}{${L}}`,
    });
    const n = row.value('waves', weakestWaves(bay));
    const Pm = row.value(
      'elasticPressure',
      vonMisesPressure(bay, n.value),
      tex`\frac{${E} * ${t} / ${R}}{${n}^2 - 1 + ${Z}^2 / 2} * \left[\frac{1}{(${n}^2 / ${Z}^2 + 1)^2} + \frac{${t}^2 * (${n}^2 - 1 + ${Z}^2)^2}{12 * ${R}^2 * (1 - ${nu}^2)}\right]`,
    );
    const Py = row.value('yieldPressure', (Re.value * t.value) / R.value, tex`\frac{${Re} * ${t}}{${R}}`);
    const utilisation = judgeCollapse(row, 'cylinder', { Pm, Py, Pe });
    const eta = row.step({
      label: 'Imperfection factor',
      symbol: '\\eta',
      unit: '',
      value: waveStress(bay, n.value, delta.value * R.value) / Re.value,
      working: tex`\frac{${E} * ${t} * ${delta} * (${n}^2 - 1 + ${nu} * ${Z}^2)}{2 * (1 - ${nu}^2) * ${R} * ${Re}}`,
    });
    if (utilisation <= 1) screenImperfection(row, eta, { Pm, Py, Pe });
    return utilisation;
  });
}
