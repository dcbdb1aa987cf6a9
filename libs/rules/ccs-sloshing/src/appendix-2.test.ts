import { ballastCondition, fullLoadCondition } from './loading-conditions';
import { pressuresAt } from './pressure-envelope';
import { lngCarrier, tanker } from './ships.fixture';
import { fillingsFrom, level2HeadOf, sloshingLoads } from './sloshing-loads';

// Every expected value here is printed in Appendix 2 of the guideline, unless its test says otherwise.
describe('the 27,000 t tanker', () => {
  const loads = sloshingLoads(tanker, 'longitudinal');

  test('Table 2.1.2(1): the periods and amplitude of pitch', () => {
    expect(fullLoadCondition(tanker.ship).pitchPeriod).toBeCloseTo(11.36, 2);
    expect(ballastCondition(tanker.ship).pitchPeriod).toBeCloseTo(10.46, 2);
    expect(loads.excitation.angle).toBeCloseTo(11.33, 2);
  });

  test('Table 2.1.2(2): the natural periods, to within one in the last digit', () => {
    const printed = [
      17.52, 12.44, 10.23, 8.94, 8.09, 7.48, 7.03, 6.69, 6.42, 6.21, 6.04, 5.9, 5.79, 5.7, 5.62, 5.56, 5.51,
      5.47, 5.43,
    ];
    expect(loads.fillings).toHaveLength(printed.length);
    loads.fillings.forEach(({ motion }, index) => {
      expect(Math.abs(motion!.period - printed[index]!)).toBeLessThan(0.01);
    });
  });

  test('10 to 30 % is level 2, and the rest level 1', () => {
    expect(fillingsFrom(loads, 2).map(({ fill }) => fill)).toEqual([0.1, 0.15, 0.2, 0.25, 0.3]);
    expect(fillingsFrom(loads, 3)).toEqual([]);
  });

  test('3.1.1: the level 1 head is 2.164 m, and its pressure at the still surface 21.74 kN/m²', () => {
    const half = loads.fillings.find(({ fill }) => fill === 0.5)!;
    expect(Math.abs(half.level1Head! - 2.164)).toBeLessThan(0.001);
    const { level1 } = pressuresAt({ ...loads, fillings: [half] }, 6.21);
    expect(level1).toMatchObject({ pressure: expect.closeTo(21.74, 1) });
  });

  test('the level 2 heads follow 2.5.2, as a separate NumPy calculation gives them, and not Table 3.1.2', () => {
    expect(fillingsFrom(loads, 2).map(level2HeadOf)).toEqual(
      [4.0861913, 6.498829, 6.3590332, 4.8262378, 4.2585888].map((head) => expect.closeTo(head, 5)),
    );
  });
});

test('Table 3.2.3(1): the LNG carrier rolls 27.6° in 11.9 s, and its tank is large and level 3 at 25 %', () => {
  const { excitation, fillings } = sloshingLoads(lngCarrier, 'transverse');
  expect(excitation.shorterPeriod).toBeCloseTo(11.9, 1);
  expect(excitation.angle).toBeCloseTo(27.6, 1);
  expect(fillings.find(({ fill }) => fill === 0.25)?.motion).toMatchObject({ large: true, level: 3 });
});
