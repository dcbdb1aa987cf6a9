import { defineCheck, Id, Quantity, Rule, Table, termsOf, tex } from '@hullmark/checks';
import type { RowBuilder, Term } from '@hullmark/checks';
import * as steel from '../stainless-steel';
import { DOME_TEMPERATURE, freeRise, LIQUID_TEMPERATURE, temperatureAt } from './tower-temperature';

const clause = 'Ch 2, 202';
const TABLE_1 = 'Ch 3, Table 1';
const HEIGHT = { unit: 'mm', min: 0, description: 'Above the tank bottom.' } as const;

class TowerPoint {
  @Id({ label: 'Point', description: 'A node, or the middle of a member.' })
  id!: string;

  @Quantity({ label: 'Height', symbol: 'z', ...HEIGHT })
  height!: number;
}

@Rule(
  'liquidHeight',
  (input: ThermalInput) => input.liquidHeight <= input.domeHeight,
  (input: ThermalInput) => `no more than the dome's height of ${input.domeHeight} mm`,
)
class ThermalInput {
  @Quantity({ label: 'Height of the liquid', symbol: 'h_L', ...HEIGHT, plausible: [100, 50_000] })
  liquidHeight!: number;

  @Quantity({ label: "Height of the dome's underside", symbol: 'h_D', ...HEIGHT, plausible: [5000, 50_000] })
  domeHeight!: number;

  @Table(TowerPoint, { label: 'Points of the tower' })
  points!: TowerPoint[];
}

const columns = {
  id: { label: 'Point' },
  height: { label: 'Height', symbol: 'z', unit: 'mm' },
  temperature: { label: 'Temperature', symbol: 'T', unit: '°C', clause },
  elasticModulus: { label: 'Elastic modulus', symbol: 'E', unit: 'N/mm²', clause: TABLE_1 },
  expansionCoefficient: { label: 'Expansion coefficient', symbol: '\\alpha', unit: '1/°C', clause: TABLE_1 },
  thermalStrain: { label: 'Thermal strain', symbol: '\\varepsilon', unit: '', clause },
  freeRise: { label: 'Rise, hanging freely', symbol: 'u', unit: 'mm', clause },
} as const;

function recordProperties(row: RowBuilder<typeof columns>, T: Term): void {
  const { COLD, WARM, STRESS_FREE_TEMPERATURE } = steel;
  const interpolated = (T1: number, y1: number, T2: number, y2: number) =>
    tex`${y1} + (${y2} - ${y1}) * \frac{${T} - ${T1}}{${T2} - ${T1}}`;
  const modulus = interpolated(COLD.temperature, COLD.modulus, WARM.temperature, WARM.modulus);
  row.value('elasticModulus', steel.elasticModulus(T.value) ?? NaN, modulus);
  const { colder, warmer } = steel.expansionInterval(T.value) ?? {};
  const alpha = row.value(
    'expansionCoefficient',
    steel.expansionCoefficient(T.value) ?? NaN,
    colder &&
      warmer &&
      interpolated(colder.temperature, colder.coefficient, warmer.temperature, warmer.coefficient),
  );
  row.value(
    'thermalStrain',
    steel.thermalStrain(T.value),
    tex`${alpha} * (${T} - ${STRESS_FREE_TEMPERATURE})`,
  );
}

export const thermalLoadCheck = defineCheck({
  id: 'kr-pump-tower/thermal-load',
  title: 'Pump tower: temperatures and the properties of 304L',
  clause: `${clause}; ${TABLE_1}`,
  revision: 1,
  kind: 'loads',
  input: ThermalInput,
  run(input, sheet) {
    const { liquidHeight: hL, domeHeight: hD } = termsOf(input);
    const property = { unit: '', clause: TABLE_1 };
    sheet.value('poissonRatio', { ...property, label: "Poisson's ratio", value: steel.POISSON_RATIO });
    sheet.value('steelDensity', {
      ...property,
      label: 'Density of 304L',
      unit: 't/m³',
      value: steel.DENSITY,
    });
    sheet.value('freeContraction', {
      label: 'Free contraction, from the dome to the tank bottom',
      symbol: 'u_0',
      unit: 'mm',
      clause,
      value: freeRise(0, input),
      working: { formula: '-\\int_0^{h_D} \\varepsilon \\, dz' },
    });
    const table = sheet.table('points', { title: 'Points of the tower', columns });
    for (const point of input.points) {
      const row = table.row(point.id, { height: point.height });
      if (point.height > input.domeHeight) {
        row.incomplete("The guidance gives no temperature above the dome's underside.");
        continue;
      }
      const [TL, TD, z] = [LIQUID_TEMPERATURE, DOME_TEMPERATURE, termsOf(point).height];
      const inVapour = tex`${TL} + (${TD} - ${TL}) * \frac{${z} - ${hL}}{${hD} - ${hL}}`;
      const working = point.height > input.liquidHeight ? inVapour : undefined;
      recordProperties(row, row.value('temperature', temperatureAt(point.height, input), working));
      row.set({ freeRise: freeRise(point.height, input) });
    }
    sheet.note({
      kind: 'reading',
      clause: TABLE_1,
      text: 'The expansion coefficients are means from a stress-free 20 °C. Read as instantaneous values, they would give 11 % more strain at −163 °C.',
    });
    sheet.plot({
      title: 'Temperature of the tower',
      x: { label: 'Temperature', unit: '°C' },
      y: { label: 'Height', unit: 'mm' },
      series: [
        {
          label: 'Temperature',
          style: 'line',
          points: [0, input.liquidHeight, input.domeHeight].map((z) => [temperatureAt(z, input), z]),
        },
      ],
    });
  },
});
