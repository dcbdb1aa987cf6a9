import { criteriaTables } from './criteria';
import { markup } from './markup';

test.each([
  ['pass', true, 30],
  ['pass', false, 40],
  ['fail', true, 40],
])('of 40 rows that %s with no working, printed: %s, %i are listed', (verdict, printed, listed) => {
  const criteria = Array.from({ length: 40 }, (_, row) => ({
    id: 'stress',
    label: 'Stress',
    clause: '1',
    unit: '',
    at: { table: 'rods', row: `R${row}` },
    demand: 1,
    relation: '<=',
    limit: 2,
    utilisation: 0.5,
    verdict,
  }));
  const { leading, others } = criteriaTables(criteria, printed);
  const html = JSON.stringify(markup`${leading}${others}`);
  expect(html.match(/data-criterion/g)).toHaveLength(listed);
  expect(html.includes('10 more are not shown')).toBe(listed < 40);
});
