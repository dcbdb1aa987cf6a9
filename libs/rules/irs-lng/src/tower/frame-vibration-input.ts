import { Quantities, Quantity, Table } from '@hullmark/checks';
import { TOWER_FILLING } from '@hullmark/kr-pump-tower';
import { recalledFrom } from '@hullmark/rules-common';
import { Excitation } from './vibration-check';

const AMPLITUDE = {
  description: 'An amplitude, of the dome and the base together.',
  unit: 'm/s²',
  plausible: [-5, 5],
  default: 0,
} as const;

export class FrameExcitation extends Excitation {
  @Quantity({ label: 'Acceleration, forward', ...AMPLITUDE })
  accelerationX!: number;

  @Quantity({ label: 'Acceleration, to port', ...AMPLITUDE })
  accelerationY!: number;

  @Quantity({ label: 'Acceleration, upward', ...AMPLITUDE })
  accelerationZ!: number;
}

export class FrameVibrationInput {
  @Quantities({
    label: 'Fillings',
    description: 'The dry tower is always assessed too.',
    ...TOWER_FILLING,
    clause: '7.5.6.3.1',
  })
  fillings!: number[];

  @Table(FrameExcitation, { label: 'Excitations', clause: '7.5.6.3.1', judged: false })
  excitations!: FrameExcitation[];

  @Quantity({
    label: 'Added mass coefficient',
    description: 'Of the liquid that a tube displaces. Potential flow gives 1.',
    symbol: 'C_a',
    unit: '',
    above: 0,
    plausible: [0.7, 1.5],
    default: 1,
  })
  addedMassCoefficient!: number;

  @Quantity({
    label: 'Damping',
    description: 'As a fraction of critical, for the forced response.',
    unit: '',
    above: 0,
    max: 0.2,
    plausible: [0.002, 0.05],
    optional: true,
  })
  damping?: number;
}

export const RECALLED_DAMPING = {
  id: 'tower-damping',
  label: 'Damping, as a fraction of critical',
  value: 0.01,
  unit: '',
  source: recalledFrom('practice for welded steel'),
};
