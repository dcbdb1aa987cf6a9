import { termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { requiredRatios } from '../tank-buckling/required-ratio';
import { judgeCollapse, LEAST_SLENDERNESS, pressureColumns } from './collapse';
import { zoellyPressure } from './formulas';
import type { Tank } from './tank';

/** Of the crown's radius over the diameter. In a flatter end the knuckle gives way before the crown. */
const FLATTEST = 1;

const columns = {
  id: { label: 'Ends' },
  radius: { label: 'Mean radius of the crown', symbol: 'R_h', unit: 'mm' },
  ...pressureColumns,
};

function crownOf({ input: { shell, ends } }: Tank) {
  const D = termsOf(shell).diameter;
  const { depth: h, crownRadius: Rk } = termsOf(ends);
  // Only a torispherical end has a crown radius, and only a dished one a depth.
  if (Rk) return { radius: Rk.value, working: tex`${Rk}` };
  if (h) return { radius: D.value ** 2 / (4 * h.value), working: tex`\frac{${D}^2}{4 * ${h}}` };
  return { radius: D.value / 2, working: tex`\frac{${D}}{2}` };
}

/** Returns their utilisation. */
export function judgeEnds(tank: Tank, sheet: SheetBuilder): number | undefined {
  const { E, nu, Re, Pe } = tank.terms;
  const { shell, ends } = tank.input;
  const t = termsOf(ends).thickness;
  const row = sheet.table('ends', { title: 'Ends', columns }).row(ends.shape);
  const crown = crownOf(tank);
  const R = row.value('radius', crown.radius + t.value / 2, tex`${crown.working} + \frac{${t}}{2}`);
  if (crown.radius > FLATTEST * shell.diameter || R.value / t.value < LEAST_SLENDERNESS) {
    row.incomplete(
      `The formula is for a crown whose radius is at least ${LEAST_SLENDERNESS} thicknesses, and no more than the tank’s diameter.`,
    );
    return undefined;
  }
  const perfect = row.step({
    label: 'Elastic pressure of a perfect sphere (Zoelly)',
    symbol: 'P_z',
    unit: 'N/mm²',
    value: zoellyPressure(tank.elasticity, R.value, t.value),
    working: tex`\frac{2 * ${E}}{\sqrt{3 * (1 - ${nu}^2)}} * \left(\frac{${t}}{${R}}\right)^2`,
  });
  const [imperfect, ideal] = [requiredRatios.formula.sphere, requiredRatios.eigenvalue.sphere];
  const Pm = row.value(
    'elasticPressure',
    (imperfect / ideal) * perfect.value,
    tex`\frac{${imperfect}}{${ideal}} * ${perfect}`,
  );
  const Py = row.value(
    'yieldPressure',
    (2 * Re.value * t.value) / R.value,
    tex`\frac{2 * ${Re} * ${t}}{${R}}`,
  );
  return judgeCollapse(row, 'sphere', { Pm, Py, Pe });
}
