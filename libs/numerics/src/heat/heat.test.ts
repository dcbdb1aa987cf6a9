import {
  airAt,
  convectionCoefficient,
  finEfficiency,
  forcedNusselt,
  horizontalNusselt,
  verticalNusselt,
} from './convection';
import { HeatNetwork } from './network';
import { discViewFactor, greyExchange, radiation, shadedEmissivity, viewAreas } from './radiation';

const SIGMA = 5.670374419e-8;

describe('a heat network', () => {
  test('matches resistances in series', () => {
    // 168 K over 8 + 0.5 + 2 K/W is 16 W.
    const network = new HeatNetwork();
    const [cold, a, b, warm] = [-163, undefined, undefined, 5].map((held) => network.node(held));
    network.link(cold, a, () => 1 / 8);
    network.link(a, b, () => 2);
    network.link(b, warm, () => 0.5);
    const { temperature, supplied, converged } = network.solve();
    expect([temperature(a), temperature(b), supplied(warm), supplied(cold)]).toEqual(
      [-35, -27, 16, -16].map((value) => expect.closeTo(value, 9)),
    );
    expect(converged).toBe(true);
  });

  const shielded = () => {
    const plates = [0.8, 0.5].map((emissivity) => ({ area: 1, emissivity }));
    const [{ area }] = greyExchange(plates, [{ a: plates[0], b: plates[1], area: 1 }]);
    const network = new HeatNetwork();
    const [warm, shield, cold] = [26.85, undefined, -173.15].map((held) => network.node(held));
    network.link(warm, shield, radiation(area));
    network.link(shield, cold, radiation(area));
    return { network, warm, shield };
  };

  test('matches a radiation shield between parallel plates', () => {
    // q = σ (T1⁴ − T2⁴) / (2 (1/ε1 + 1/ε2 − 1)), and the shield's T⁴ is the mean.
    const { network, warm, shield } = shielded();
    const balance = network.solve();
    expect(balance.supplied(warm)).toBeCloseTo((SIGMA * (300 ** 4 - 100 ** 4)) / (2 * 2.25), 3);
    expect(balance.temperature(shield) + 273.15).toBeCloseTo(((300 ** 4 + 100 ** 4) / 2) ** 0.25, 4);
  });

  test('says when it has not converged, or a node is tied to nothing', () => {
    const { network } = shielded();
    expect(network.solve(2).converged).toBe(false);
    expect(network.solve(2).imbalance).toBeGreaterThan(1e-3);
    network.node();
    expect(network.solve().converged).toBe(false);
  });
});

describe('view factors', () => {
  const faces = (...corners) => corners.slice(1).map((to, index) => ({ from: corners[index], to }));
  const areaOf = (views, a, b) =>
    views.find((view) => [view.a, view.b].every((each) => [a, b].includes(each)))?.area;

  test('match crossed strings in a 4 by 3 duct, whole or mirrored', () => {
    // Floor to roof: (2 × 5 − 2 × 3) / 2. Floor to wall: (4 + 3 − 5) / 2.
    const whole = faces([-2, 0], [2, 0], [2, 3], [-2, 3], [-2, 0]);
    expect(areaOf(viewAreas(whole), whole[0], whole[2])).toBeCloseTo(2, 2);
    expect(areaOf(viewAreas(whole), whole[0], whole[1])).toBeCloseTo(1, 2);
    const half = faces([0, 0], [2, 0], [2, 3], [0, 3]);
    expect(areaOf(viewAreas(half, true), half[0], half[2])).toBeCloseTo(1, 2);
  });

  test('allow for shadows', () => {
    // An L, where the strings from the floor to the top bend round the corner at (1, 1).
    const duct = faces([0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2], [0, 0]);
    const strings = (Math.sqrt(5) + 2 * Math.SQRT2 - 2 - (Math.SQRT2 + 1)) / 2;
    expect(areaOf(viewAreas(duct), duct[0], duct[4])).toBeCloseTo(strings, 2);
    expect(areaOf(viewAreas(duct), duct[1], duct[4])).toBeUndefined();
  });

  test('of discs one radius apart is (3 − √5) / 2', () => {
    expect(discViewFactor(2, 2)).toBeCloseTo(0.381966, 6);
  });
});

describe('convection', () => {
  test('gives the check values of the Python library ht', () => {
    expect(verticalNusselt(0.69 * 2.63e9, 0.69)).toBeCloseTo(147.162, 3);
    expect(horizontalNusselt(5.54 * 3.21e8, true)).toBeCloseTo(181.731, 3);
    expect(horizontalNusselt(5.54 * 3.21e8, false)).toBeCloseTo(55.446, 3);
  });

  test('gives the other branches as worked by hand', () => {
    expect(horizontalNusselt(1e4, true)).toBeCloseTo(5.4, 9); // 0.54 × 10
    expect(forcedNusselt(1e4, 8)).toBeCloseTo(132.8, 9); // 0.664 × 100 × 2
    expect(forcedNusselt(1e10, 8)).toBeCloseTo(7398258, 3); // (0.037 × 1e8 − 871) × 2
  });

  test('has air within 2 % of the handbook table at 250 K', () => {
    const { conductivity, viscosity, prandtl } = airAt(-23.15);
    for (const ratio of [conductivity / 0.0223, viscosity / 11.44e-6, prandtl / 0.72])
      expect(Math.abs(ratio - 1)).toBeLessThan(0.02);
  });

  const h = (face, excess) => convectionCoefficient({ span: 10, upward: 0, ...face }, airAt(0), excess);

  test('is stronger where buoyancy helps', () => {
    expect(h({ upward: 1 }, 5)).toBeGreaterThan(2 * h({ upward: -1 }, 5));
    expect(h({ upward: -1 }, -5)).toBe(h({ upward: 1 }, 5));
  });

  test.each([
    ['a warm face', (x) => h({ upward: 1 }, 10 ** (10 * x - 8))],
    ['a cold face', (x) => h({ upward: 1 }, -(10 ** (10 * x - 8)))],
    ['the slope', (x) => h({ upward: Math.cos(Math.PI * x) }, 5)],
    ['the wind', (x) => h({ stream: { speed: 10 ** (4 * x - 3), length: 40 } }, 0.01)],
  ])('has no jump with %s', (_, at) => {
    const steps = Array.from({ length: 4000 }, (_, step) => at((step + 1) / 4000) / at(step / 4000));
    expect(Math.max(...steps.map((ratio) => Math.abs(ratio - 1)))).toBeLessThan(0.015);
  });

  test('a fin matches tanh(mH) / mH, and the same fin cut into slices', () => {
    // m = √(2 × 2.5 / (50 × 0.016)) = 2.5, so mH = 1.
    expect(finEfficiency(2.5, 50, 0.016, 0.4)).toBeCloseTo(0.761594, 6);
    expect(finEfficiency(0, 50, 0.016, 0.4)).toBe(1);
    const network = new HeatNetwork();
    const [root, air] = [network.node(1), network.node(0)];
    for (let slice = 0, last = root; slice < 100; slice++) {
      const node = network.node();
      network.link(last, node, () => (50 * 0.016) / (slice === 0 ? 0.002 : 0.004));
      network.link(node, air, () => 2 * 2.5 * 0.004);
      last = node;
    }
    expect(network.solve().supplied(root) / (2 * 2.5 * 0.4)).toBeCloseTo(0.761594, 4);
  });
});

describe('a plate behind stiffeners', () => {
  test('tends to a bare plate, and to one behind a shield', () => {
    expect(shadedEmissivity(0.8, 850, 0, 0)).toBeCloseTo(0.8, 12);
    expect(shadedEmissivity(1, 850, 400, 850)).toBe(0.5);
    expect(shadedEmissivity(0, 850, 400, 200)).toBe(0);
  });

  test('takes up, with its fins, within 2 % of what a resolved bay does', () => {
    // NumPy, with 38 strips that conduct, convect (1.5 W/(m²·K)) and radiate (4.5 if black), gave 5.623.
    const fins = 1 + (2 * finEfficiency(1.5, 50, 0.011, 0.6) * 0.6) / 0.85;
    expect(Math.abs((1.5 * fins + 4.5 * shadedEmissivity(0.8, 850, 400, 200)) / 5.623 - 1)).toBeLessThan(
      0.02,
    );
  });
});
