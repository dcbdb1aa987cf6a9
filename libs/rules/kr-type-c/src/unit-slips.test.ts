import { exampleOf, sheetWith } from '../../common/src/examples.fixture';
import { krTypeC } from '.';

test.each([
  ['tank-buckling', 'parts', 'criticalPressure', 162_000], // Pa
  ['tank-mesh', 'zones', 'size', 0.2], // m
  ['tank-load-cases', 'loadCases', 'pressure', 400], // kPa
  ['tank-load-cases', 'loadCases', 'transverseAcceleration', 3.3], // m/s²
  ['tank-load-cases', 'loadCases', 'floodedDraught', 9000], // mm
  ['hold-load-combinations', 'loadCases', 'draught', 9000], // mm
  ['hull-fatigue', 'details', 'intercept', 1.52e21], // kPa
])('%s refuses %s with a %s of %d, which would pass', async (name, table, column, value) => {
  const check = krTypeC.checks.find(({ id }) => id === `kr-type-c/${name}`);
  const [first, ...others] = exampleOf(check)[table];
  await expect(
    sheetWith(check, { [table]: [{ ...first, [column]: value }, ...others] }),
  ).rejects.toMatchObject({
    faults: [{ path: `${table}[0].${column}` }],
  });
});

test("the tank's S-N curve is refused in Pa", () => {
  const check = krTypeC.checks.find(({ id }) => id === 'kr-type-c/fatigue');
  return expect(sheetWith(check, { curve: { slope: 3, intercept: 1e30 } })).rejects.toMatchObject({
    faults: [{ path: 'curve.intercept' }],
  });
});
