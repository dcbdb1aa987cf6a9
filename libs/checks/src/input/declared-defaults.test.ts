import { fieldsOf, Group, Quantity } from './declaration';
import { unconfirmedDefaultsIn } from './declared-defaults';

class Steel {
  @Quantity({
    label: 'Yield stress',
    unit: 'N/mm²',
    default: 235,
    unconfirmed: { id: 'yield', source: 'Recalled' },
  })
  yieldStress;
  @Quantity({ label: 'Density', unit: 't/m³', default: 7.85 }) density;
}

class Rod {
  @Group(Steel, { label: 'Steel' }) steel;
}

test('finds an unconfirmed default inside a group, and no other default', () => {
  expect(unconfirmedDefaultsIn(fieldsOf(Rod))).toEqual([
    { id: 'yield', label: 'Yield stress', value: 235, unit: 'N/mm²', source: 'Recalled' },
  ]);
});
