import {
  formatNumber,
  term,
  termsOf,
  tex,
  type RowBuilder,
  type SheetBuilder,
  type Term,
} from '@hullmark/checks';
import { requiredRatios } from '../tank-buckling/required-ratio';
import { judgeCollapse, pressureColumns, screenImperfection } from './collapse';
import { bressePressure, effectiveWidth, profileStresses, ringSection } from './formulas';
import type { Ring } from './input';
import type { Tank } from './tank';

/** Of the radius over the web's height, for the theory of slender rings. */
const LEAST_RADIUS = 4;

const columns = {
  id: { label: 'Ring' },
  length: { label: 'Length carried', symbol: 'L_s', unit: 'mm' },
  inertia: { label: 'Inertia with shell', symbol: 'I', unit: 'mm⁴' },
  ...pressureColumns,
};

type Row = RowBuilder<typeof columns>;

/** Bresse's pressure is reached only if the profile keeps its shape. The bounds are low ones, so they fail nothing. */
function screenProfile(row: Row, tank: Tank, ring: Ring, radius: Term, hoopStress: Term): void {
  const { E, nu } = tank.terms;
  const { webHeight: h, webThickness: tw, flangeWidth: b, flangeThickness: tf } = termsOf(ring);
  const { tripping, web, flange } = profileStresses(tank.elasticity, ring, radius.value);
  const stresses = [
    {
      label: 'Tripping stress',
      symbol: '\\sigma_t',
      value: tripping,
      working: tex`\frac{${E} * (${h} * ${tw}^3 + ${tf} * ${b}^3) / 12}{${radius} * (${tw} * ${h}^2 / 2 + ${b} * ${tf} * (${h} + ${tf} / 2))}`,
    },
    ...[
      { part: 'web', symbol: '\\sigma_w', ...web, slenderness: tex`${tw} / ${h}` },
      ...(flange
        ? [{ part: 'flange', symbol: '\\sigma_f', ...flange, slenderness: tex`2 * ${tf} / ${b}` }]
        : []),
    ].map(({ part, symbol, k, stress, slenderness }) => ({
      label: `Buckling stress of the ${part}`,
      symbol,
      value: stress,
      working: tex`\frac{${k} * \pi^2 * ${E}}{12 * (1 - ${nu}^2)} * (${slenderness})^2`,
    })),
  ];
  for (const stress of stresses) {
    row.step({ ...stress, unit: 'N/mm²' });
    if (stress.value < hoopStress.value) {
      row.incomplete(
        `${stress.label}, ${formatNumber(stress.value)} N/mm², is under the hoop stress of ${formatNumber(hoopStress.value)} N/mm² that the ring must reach. It needs an analysis with its brackets.`,
      );
    }
  }
}

function judgeRing(row: Row, tank: Tank, ring: Ring, bays: [aft: Term, fore: Term]): number {
  const { E, nu, Re, R, t, delta, Pe } = tank.terms;
  const [aft, fore] = bays;
  const Ls = row.value('length', (aft.value + fore.value) / 2, tex`\frac{${aft} + ${fore}}{2}`);
  const full = row.step({
    label: 'Width of shell that works with a lone ring',
    symbol: 'b_0',
    unit: 'mm',
    value: effectiveWidth(tank.elasticity, R.value, t.value),
    working: tex`\frac{2 * \sqrt{${R} * ${t}}}{(3 * (1 - ${nu}^2))^{1/4}}`,
  });
  const width = row.step({
    label: 'Effective width',
    symbol: 'b_e',
    unit: 'mm',
    value: (Math.min(full.value, aft.value) + Math.min(full.value, fore.value)) / 2,
    working: tex`\frac{\min(${full}, ${aft}) + \min(${full}, ${fore})}{2}`,
  });
  const section = ringSection(ring, width.value, t.value);
  const { webHeight: h, webThickness: tw, flangeWidth: b, flangeThickness: tf } = termsOf(ring);
  const A = row.step({
    label: 'Area with shell',
    symbol: 'A',
    unit: 'mm²',
    value: section.area,
    working: tex`${width} * ${t} + ${h} * ${tw} + ${b} * ${tf}`,
  });
  const e = row.step({
    label: 'Centroid, from the middle of the shell',
    symbol: 'e',
    unit: 'mm',
    value: section.offset,
  });
  const c = row.step({ label: 'Farthest fibre', symbol: 'c', unit: 'mm', value: section.fibre });
  const I = row.value('inertia', section.inertia);
  const isOutside = ring.side === 'outside';
  const Rs = row.step({
    label: 'The greater radius of shell and centroid',
    symbol: 'R_s',
    unit: 'mm',
    value: R.value + (isOutside ? e.value : 0),
    working: isOutside ? tex`${R} + ${e}` : tex`${R}`,
  });
  const Pm = row.value(
    'elasticPressure',
    bressePressure(E.value, I.value, Rs.value, Ls.value),
    tex`\frac{3 * ${E} * ${I}}{${Rs}^3 * ${Ls}}`,
  );
  const Py = row.value(
    'yieldPressure',
    (Re.value * A.value) / (Rs.value * Ls.value),
    tex`\frac{${Re} * ${A}}{${Rs} * ${Ls}}`,
  );
  const utilisation = judgeCollapse(row, 'cylinder', { Pm, Py, Pe });
  if (utilisation > 1) return utilisation;
  const Rc = term('R_c', isOutside ? Rs.value : R.value - e.value);
  const eta = row.step({
    label: 'Imperfection factor, at the radius of the centroid',
    symbol: '\\eta',
    unit: '',
    value: (3 * E.value * c.value * delta.value * R.value) / (Rc.value ** 2 * Re.value),
    working: tex`\frac{3 * ${E} * ${c} * ${delta} * ${R}}{${Rc}^2 * ${Re}}`,
  });
  screenImperfection(row, eta, { Pm, Py, Pe });
  const required = term('r_{min}', requiredRatios.formula.cylinder);
  const hoopStress = row.step({
    label: 'Hoop stress at the required pressure',
    symbol: '\\sigma_h',
    unit: 'N/mm²',
    value: (required.value * Pe.value * Re.value) / Py.value,
    working: tex`\frac{${required} * ${Pe} * ${Re}}{${Py}}`,
  });
  screenProfile(row, tank, ring, Rs, hoopStress);
  return utilisation;
}

/** Returns each ring's utilisation, from aft. */
export function judgeRings(tank: Tank, sheet: SheetBuilder): (number | undefined)[] {
  if (tank.rings.length === 0) return [];
  const table = sheet.table('rings', { title: 'Stiffening rings', columns });
  const lengthOf = (symbol: string, index: number) => term(symbol, tank.spans[index]?.length ?? NaN);
  return tank.rings.map((ring, index) => {
    const row = table.row(ring.id);
    if (tank.input.shell.form === 'multi-lobe') row.incomplete('Bresse’s formula is for a whole circle.');
    else if (ring.webHeight * LEAST_RADIUS > tank.terms.R.value)
      row.incomplete(`Bresse’s formula is for a ring no deeper than 1/${LEAST_RADIUS} of its radius.`);
    else return judgeRing(row, tank, ring, [lengthOf('L_a', index), lengthOf('L_f', index + 1)]);
    return undefined;
  });
}
