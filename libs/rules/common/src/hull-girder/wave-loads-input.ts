import { Quantity, Rule } from '@hullmark/checks';
import { HullParticulars } from '../ship-particulars';

@Rule('position', ({ position = 0, length }: WaveLoadsInput) => position <= length, 'no more than the length')
export class WaveLoadsInput extends HullParticulars {
  @Quantity({
    label: 'Section, from the aft end of L',
    description: 'Amidships unless given.',
    symbol: 'x',
    unit: 'm',
    min: 0,
    optional: true,
  })
  position?: number;

  @Quantity({
    label: 'Least block coefficient in the formulas',
    description: 'Without it, a recalled 0.6 is used for a finer ship.',
    unit: '',
    above: 0,
    max: 1,
    optional: true,
  })
  leastBlockCoefficient?: number;
}
