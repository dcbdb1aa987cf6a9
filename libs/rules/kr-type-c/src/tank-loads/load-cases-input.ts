import { Choice, Flag, Group, Id, Quantity, Table } from '@hullmark/checks';
import { acceleration, designVapourPressure } from '@hullmark/rules-common';
import { fatigueCases, strengthCases } from './load-cases';

const temperature = { unit: '°C', above: -273.15, plausible: [-255, 45] } as const;
// A greater load than is asked for is accepted, so one in a smaller unit has to be refused.
const draught = { unit: 'm', above: 0, max: 50, plausible: [3, 20] } as const;
const applied = { unit: '', min: -2, max: 2, default: 0, plausible: [-1.5, 1.5] } as const;

export class TankDesign {
  @Quantity({ ...designVapourPressure, above: 0, min: undefined })
  designVapourPressure!: number;

  @Quantity({ ...temperature, label: 'Least design temperature', symbol: 'T_d' })
  temperature!: number;

  @Quantity({ ...draught, label: 'Summer load draught', symbol: 'd_s' })
  summerDraught!: number;

  @Choice({
    label: 'Probability of the accelerations',
    description: 'Those of the IGC Code are at 10⁻⁸.',
    options: [1e-8, 1e-4],
  })
  probability!: number;

  @Quantity(acceleration('Longitudinal', 'x'))
  longitudinalAcceleration!: number;

  @Quantity(acceleration('Transverse', 'y'))
  transverseAcceleration!: number;

  @Quantity(acceleration('Vertical', 'z'))
  verticalAcceleration!: number;
}

export class AppliedLoadCase {
  @Id({ label: 'Load case', description: [...strengthCases, ...fatigueCases].join(', ') })
  id!: string;

  @Flag({ label: 'Gravity acts' })
  gravity!: boolean;

  @Choice({ label: 'Filling', options: ['full', 'empty'] })
  filling!: 'full' | 'empty';

  @Quantity({
    label: 'Vapour or test pressure',
    symbol: 'P',
    unit: 'N/mm²',
    min: 0,
    max: 20,
    plausible: [0, 4],
    default: 0,
  })
  pressure!: number;

  @Quantity({ ...temperature, label: 'Temperature of the tank', symbol: 'T', optional: true })
  temperature?: number;

  @Quantity({ ...applied, label: 'Longitudinal acceleration, in g', description: 'Forward is positive.' })
  longitudinalAcceleration!: number;

  @Quantity({ ...applied, label: 'Transverse acceleration, in g' })
  transverseAcceleration!: number;

  @Quantity({
    ...applied,
    label: 'Vertical acceleration, in g',
    description: 'Without gravity. Negative adds to the weight.',
  })
  verticalAcceleration!: number;

  @Quantity({ label: 'Heel', symbol: '\\phi', unit: 'deg', min: -90, max: 90, default: 0 })
  heel!: number;

  @Quantity({ ...draught, label: 'Level of flooding in the hold', symbol: 'd', optional: true })
  floodedDraught?: number;
}

export class LoadCasesInput {
  @Choice({ label: 'Assessment', options: ['strength', 'fatigue', 'both'], default: 'both' })
  assessment!: 'strength' | 'fatigue' | 'both';

  @Group(TankDesign, { label: 'Design values' })
  design!: TankDesign;

  @Table(AppliedLoadCase, { label: 'Load cases, as applied to the model' })
  loadCases!: AppliedLoadCase[];
}
