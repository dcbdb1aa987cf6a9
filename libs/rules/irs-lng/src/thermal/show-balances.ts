import { term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { grouped } from '@hullmark/rules-common';
import { insulationResistance } from './ambients';
import { HEATED_TO } from './cofferdam-balance';
import { filmOn } from './films';
import { meanOf } from './judge-strakes';
import type { ThermalSection } from './regions';
import { isVoid } from './section';
import type { SectionBalance } from './section-balance';
import type { HullTemperaturesInput } from './temperatures-input';

const clause = '2.3.8';

export const caseName = ({ ambient, barrier }: SectionBalance): string => `${ambient.name}, ${barrier}`;
const caseColumn = ({ ambient, barrier }: SectionBalance) =>
  `${ambient.id}${barrier === 'intact' ? 'Intact' : 'Leaked'}`;

export function showCases(sheet: SheetBuilder, balances: SectionBalance[]): void {
  const table = sheet.table('cases', {
    title: 'Cases, and the balance of each',
    columns: {
      id: { label: 'Case' },
      air: { label: 'Air', unit: '°C' },
      sea: { label: 'Sea', unit: '°C' },
      wind: { label: 'Wind', unit: 'kn' },
      rules: { label: 'Judged by' },
      fromAir: { label: 'From the air', unit: 'W/m' },
      fromSea: { label: 'From the sea', unit: 'W/m' },
      toCargo: { label: 'To the cargo', unit: 'W/m' },
      imbalance: { label: 'Imbalance', unit: '%' },
    },
  });
  for (const balance of balances) {
    const { air, sea, wind, rules = 'not judged' } = balance.ambient;
    table.row(caseName(balance), { air, sea, wind, rules }).set({
      fromAir: balance.heatFrom('air'),
      fromSea: balance.heatFrom('sea'),
      toCargo: -balance.heatFrom('cargo'),
      imbalance: 100 * balance.imbalance,
    });
  }
}

export function showTemperatures(
  sheet: SheetBuilder,
  { strakes }: HullTemperaturesInput,
  { regions, faces }: ThermalSection,
  balances: SectionBalance[],
): void {
  const show = (
    name: string,
    title: string,
    label: string,
    rows: [string, (of: SectionBalance) => number][],
  ) => {
    const cases = balances.map((each) => [caseColumn(each), { label: caseName(each), unit: '°C' }] as const);
    const columns: Record<string, { label: string; unit?: string }> = {
      id: { label },
      ...Object.fromEntries(cases),
    };
    const table = sheet.table(name, { title, columns });
    for (const [id, temperature] of rows)
      table.row(
        id,
        Object.fromEntries(balances.map((each) => [caseColumn(each), temperature(each)])) as object,
      );
  };
  const byStrake = grouped(regions, ({ strake }) => strake);
  const voids = [...new Set(faces.map(({ space }) => space))].filter(isVoid).sort();
  show(
    'steelTemperatures',
    'Mean temperatures of the steel',
    'Strake',
    strakes.map((strake) => [strake.id, (balance) => meanOf(byStrake.get(strake) ?? [], balance)]),
  );
  show(
    'voidTemperatures',
    'Temperatures of the voids',
    'Void',
    voids.map((name) => [name, (balance) => balance.temperature(name)]),
  );
}

/** Each side of each strake, as means over its regions. */
export function showCoefficients(
  sheet: SheetBuilder,
  input: HullTemperaturesInput,
  { faces }: ThermalSection,
  balance: SectionBalance,
): void {
  const table = sheet.table('surfaces', {
    title: `Regions and coefficients (${caseName(balance)})`,
    columns: {
      id: { label: 'Strake, side and space' },
      regions: { label: 'Regions', unit: '' },
      convection: { label: 'Convection', symbol: 'h', unit: 'W/(m²·K)' },
      finEfficiency: { label: 'Fin efficiency', symbol: '\\eta', unit: '' },
      finFactor: { label: 'Effective area ratio', unit: '' },
      emissivity: { label: 'Emissivity, with shadows', symbol: '\\varepsilon', unit: '' },
    },
  });
  const wetted = input.strakes.flatMap((strake) =>
    faces.filter(({ piece, space }) => piece.strake === strake && space !== 'cargo'),
  );
  for (const [id, own] of grouped(
    wetted,
    ({ piece, hand, space }) => `${piece.strake.id}, ${hand}: ${space}`,
  )) {
    const width = own.reduce((sum, { area }) => sum + area, 0);
    const films = own.map((face) => ({
      share: face.area / width,
      ...filmOn(
        face,
        input,
        balance.ambient,
        balance.temperature(face.piece),
        balance.temperature(face.space),
      ),
    }));
    const mean = (name: 'coefficient' | 'finEfficiency' | 'finFactor') =>
      films.reduce((sum, film) => sum + film.share * (film[name] ?? 0), 0);
    const hasFins = films.some(({ finEfficiency }) => finEfficiency !== undefined);
    table.row(id, {
      regions: own.length,
      convection: mean('coefficient'),
      finEfficiency: hasFins ? mean('finEfficiency') : undefined,
      finFactor: hasFins ? mean('finFactor') : undefined,
      emissivity: own.find(({ space }) => space !== 'sea')?.emissivity,
    });
  }
}

/** The insulation's resistances, and what passes them in `balance`, whose barriers are intact. */
export function showHeatIngress(
  sheet: SheetBuilder,
  input: HullTemperaturesInput,
  { hold }: ThermalSection,
  balance: SectionBalance,
): void {
  const show = (
    name: string,
    label: string,
    symbol: string,
    unit: string,
    value: number,
    working?: ReturnType<typeof tex>,
  ) => sheet.value(name, { label, symbol, unit, clause, value, working });
  const {
    primaryThickness: t1,
    primaryConductivity: k1,
    secondaryThickness: t2,
    secondaryConductivity: k2,
  } = termsOf(input.insulation);
  const { tankLength: l, cargoTemperature: Tc, cargoDensity: rho, latentHeat: r } = termsOf(input);
  const R2 = show(
    'leakedResistance',
    'Insulation, with the secondary barrier at the cargo’s temperature',
    'R_2',
    'm²·K/W',
    insulationResistance(input, 'leaked'),
    tex`\frac{${t2}}{1000 * ${k2}}`,
  );
  const R = show(
    'intactResistance',
    'Insulation, intact',
    'R',
    'm²·K/W',
    insulationResistance(input, 'intact'),
    tex`\frac{${t1}}{1000 * ${k1}} + ${R2}`,
  );
  const A = show('holdArea', 'Area inside the inner hull', 'A', 'm²', hold.area);
  const P = show('holdGirth', 'Girth of the inner hull', 'P', 'm', hold.girth);
  const q = term('q', -balance.heatFrom('cargo'));
  const Q = show(
    'heatIngress',
    `Heat ingress to the tank (${caseName(balance)}; ends at ${HEATED_TO} °C)`,
    'Q',
    'kW',
    (q.value * l.value + (2 * A.value * (HEATED_TO - Tc.value)) / R.value) / 1000,
    tex`\frac{${q} * ${l} + 2 * ${A} * (${HEATED_TO} - ${Tc}) / ${R}}{1000}`,
  );
  const volume = (A.value - (P.value * (t1.value + t2.value)) / 1000) * l.value;
  if (volume <= 0) {
    sheet.incomplete('The insulation is so thick that it leaves no room for cargo.');
    return;
  }
  const V = show(
    'tankVolume',
    'Volume of the tank, roughly',
    'V',
    'm³',
    volume,
    tex`(${A} - ${P} * (${t1} + ${t2}) / 1000) * ${l}`,
  );
  show(
    'boilOffRate',
    'Boil-off in that case, for plausibility only',
    'b',
    '%/day',
    (100 * 86400 * Q.value) / (r.value * rho.value * V.value),
    tex`\frac{100 * 86400 * ${Q}}{${r} * ${rho} * ${V}}`,
  );
}
