import { Choice, Flag, Group, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import { Faultless } from '@hullmark/rules-common';
import { sectionFault } from './section-faults';
import { CRACK_ARRESTERS, gradeMarks } from './steel-grades';

const millimetres = (label: string, low: number, high: number) =>
  ({ label, unit: 'mm', above: 0, plausible: [low, high] as [number, number] }) as const;
const coordinate = (label: string) => Quantity({ label, unit: 'm', min: -100, max: 100 });
const emissivity = { unit: '', min: 0, max: 0.99, clause: '2.3.7' };
const foam = (label: string, symbol: string) =>
  Quantity({ label, symbol, unit: 'W/(m·K)', above: 0, plausible: [0.015, 0.1] });
const coefficient = (label: string, plausible: [number, number]) =>
  Quantity({ label, unit: 'W/(m²·K)', above: 0, optional: true, plausible });
const temperature = (label: string) => ({ label, unit: '°C', min: -60, max: 60 });
const space = (label: string) =>
  Text({
    label,
    description:
      'Seen from its first end towards its second, with y to the right: sea, air, cargo or a void’s name',
  });

@Rule(
  'stiffenerSpacing',
  ({ stiffenerSpacing, webHeight, webThickness, flangeWidth }: StiffenedPlate) =>
    stiffenerSpacing === undefined
      ? (webHeight ?? webThickness ?? flangeWidth) === undefined
      : webHeight !== undefined && webThickness !== undefined,
  'stiffenerSpacing, webHeight and webThickness together, or no stiffener at all',
)
export class StiffenedPlate {
  @Id({ label: 'Name' })
  id!: string;

  @Quantity({ ...millimetres('Thickness', 6, 80), symbol: 't' })
  thickness!: number;

  @Choice({ label: 'Grade proposed', options: gradeMarks })
  grade!: string;

  @Quantity({ ...millimetres('Stiffener spacing', 300, 1500), optional: true })
  stiffenerSpacing?: number;

  @Quantity({ ...millimetres('Web height', 60, 1000), optional: true })
  webHeight?: number;

  @Quantity({ ...millimetres('Web thickness', 6, 40), optional: true })
  webThickness?: number;

  @Quantity({ label: 'Flange width', unit: 'mm', min: 0, plausible: [0, 400], optional: true })
  flangeWidth?: number;

  @Quantity({ ...emissivity, label: 'Own emissivity', optional: true })
  emissivity?: number;
}

export class Strake extends StiffenedPlate {
  @coordinate('First end, from the centreline')
  y1!: number;

  @coordinate('First end, above the base')
  z1!: number;

  @coordinate('Second end, from the centreline')
  y2!: number;

  @coordinate('Second end, above the base')
  z2!: number;

  @space('Space on the left')
  left!: string;

  @space('Space on the right')
  right!: string;

  @Choice({ label: 'Stiffened side', options: ['left', 'right'], default: 'left' })
  stiffenedSide!: 'left' | 'right';

  @Choice({ label: 'Role in the shell', options: Object.keys(CRACK_ARRESTERS), optional: true })
  role?: keyof typeof CRACK_ARRESTERS;

  @Choice({ label: 'Grade in the cofferdams, if another', options: gradeMarks, optional: true })
  cofferdamGrade?: string;
}

/** Its thickness, grade and stiffeners are those of its bulkheads. */
export class Cofferdam extends StiffenedPlate {
  @Quantity({ label: 'Length between the bulkheads', unit: 'm', above: 0, plausible: [0.6, 6] })
  length!: number;

  // A capacity in W would pass, so it is refused.
  @Quantity({
    label: 'Heating capacity',
    unit: 'kW',
    min: 0,
    max: 5000,
    plausible: [0, 1000],
    optional: true,
  })
  heatingCapacity?: number;

  @Quantity({
    ...temperature('Temperature of the neighbouring space'),
    description: 'The engine room or ballast tank beyond one bulkhead. Without it, both face cargo',
    clause: '2.3.5',
    optional: true,
  })
  neighbourTemperature?: number;
}

class Insulation {
  @Quantity({ label: 'Primary thickness', symbol: 't_1', unit: 'mm', min: 0, plausible: [20, 400] })
  primaryThickness!: number;

  @foam('Primary conductivity', '\\lambda_1')
  primaryConductivity!: number;

  @Quantity({ ...millimetres('Secondary thickness', 80, 500), symbol: 't_2' })
  secondaryThickness!: number;

  @foam('Secondary conductivity', '\\lambda_2')
  secondaryConductivity!: number;
}

class GivenConvection {
  @coefficient('To the sea', [30, 2000])
  sea?: number;

  @coefficient('To the outside air', [0.5, 20])
  air?: number;

  @coefficient('Within voids', [0.3, 6])
  voids?: number;
}

class FlagAmbient {
  @Quantity(temperature('Air'))
  air!: number;

  @Quantity({ label: 'Sea', unit: '°C', min: -3, max: 40 })
  sea!: number;

  @Quantity({ label: 'Wind', unit: 'kn', min: 0, max: 100, default: 0 })
  wind!: number;
}

@Faultless<HullTemperaturesInput>('strakes', sectionFault)
export class HullTemperaturesInput {
  @Choice({
    label: 'Service',
    description: 'The USCG’s conditions are judged besides the IGC Code’s: outside Alaska, or in it too',
    options: ['igc', 'uscg', 'uscg-alaska'],
    clause: '2.3.4',
  })
  service!: 'igc' | 'uscg' | 'uscg-alaska';

  @Group(FlagAmbient, { label: 'Further ambient, judged by the IGC table', clause: '2.3.4', optional: true })
  flagAmbient?: FlagAmbient;

  @Quantity({
    label: 'Cargo temperature',
    symbol: 'T_c',
    unit: '°C',
    min: -200,
    max: -163,
    default: -163,
    clause: '2.3.4',
  })
  cargoTemperature!: number;

  @Quantity({ label: 'Draught', unit: 'm', above: 0, plausible: [2, 16] })
  draught!: number;

  @Quantity({ label: 'Tank length', symbol: 'l', unit: 'm', above: 0, plausible: [10, 70] })
  tankLength!: number;

  @Flag({
    label: 'Half section',
    description: 'One side of the centreline, with y ≥ 0',
    default: false,
    clause: '2.3.6',
  })
  half!: boolean;

  @Quantity({
    label: 'Greatest width of a region',
    unit: 'm',
    min: 0.1,
    plausible: [0.2, 3],
    default: 1,
    clause: '2.3.6',
  })
  regionWidth!: number;

  @Group(Insulation, { label: 'Insulation' })
  insulation!: Insulation;

  @Quantity({
    ...emissivity,
    label: 'Emissivity of the steel',
    symbol: '\\varepsilon',
    default: 0.8,
    unconfirmed: {
      id: 'steel-emissivity',
      source: 'Recalled for painted steel, as the lower end of 0.8 to 0.9',
    },
  })
  emissivity!: number;

  @Quantity({
    label: 'Conductivity of the steel',
    unit: 'W/(m·K)',
    above: 0,
    plausible: [14, 65],
    default: 50,
    unconfirmed: { id: 'steel-conductivity', source: 'Recalled for carbon-manganese steel' },
  })
  steelConductivity!: number;

  @Group(GivenConvection, { label: 'Convection coefficients, in place of the correlations', optional: true })
  convection?: GivenConvection;

  @Quantity({
    label: 'Cargo density, for the boil-off',
    symbol: '\\rho',
    unit: 'kg/m³',
    above: 0,
    plausible: [400, 520],
    default: 425,
  })
  cargoDensity!: number;

  @Quantity({
    label: 'Latent heat, for the boil-off',
    symbol: 'r',
    unit: 'kJ/kg',
    above: 0,
    plausible: [400, 600],
    default: 510,
  })
  latentHeat!: number;

  @Table(Strake, { label: 'Strakes' })
  strakes!: Strake[];

  @Table(Cofferdam, { label: 'Cofferdams', clause: '2.3.5', optional: true })
  cofferdams?: Cofferdam[];
}
