// The LNG tank of CCS Appendix 2, Table 3.2.3(1). The table gives no centre of roll: 9 m up is our choice.
const [BREADTH, HEIGHT, HOPPER, TOPSIDE] = [38.2, 27.8, 5.4, 8.3];

/** The measuring points of Table 3.2.3(2), in per cent of the height. */
export const HEIGHTS = [2, 6, 14, 18, 38, 58, 74, 86, 98];

/** On the left wall, then on the right. */
const gauges = [-1, 1].flatMap((side) =>
  HEIGHTS.map((share) => {
    const y = (share / 100) * HEIGHT;
    const inset = Math.max(0, HOPPER - y, y - (HEIGHT - TOPSIDE));
    const normal = inset > 0 ? [side * Math.SQRT1_2, y < HOPPER ? -Math.SQRT1_2 : Math.SQRT1_2] : [side, 0];
    return { at: [BREADTH / 2 + side * (BREADTH / 2 - inset), y], normal };
  }),
);

/** The greater of the two walls at each height, in kPa, of a pressure in Pa for each gauge. */
export const worseWall = (pressures) =>
  HEIGHTS.map((_, at) => Math.max(pressures[at], pressures[at + HEIGHTS.length]) / 1000);

export function ccsTank({ columns = 80, periods = 10, period = 11.9, pivot = 9, averagingTime = 0.1 } = {}) {
  const outline = [
    [HOPPER, 0],
    [BREADTH - HOPPER, 0],
    [BREADTH, HOPPER],
    [BREADTH, HEIGHT - TOPSIDE],
    [BREADTH - TOPSIDE, HEIGHT],
    [TOPSIDE, HEIGHT],
    [0, HEIGHT - TOPSIDE],
    [0, HOPPER],
  ];
  const turn = { amplitude: (27.6 * Math.PI) / 180 };
  return {
    section: { outline },
    columns,
    rows: (columns * 3) / 4,
    level: HEIGHT / 4,
    density: 500,
    viscosity: 3e-7,
    gravity: 9.81,
    excitation: { kind: 'harmonic', pivot: [BREADTH / 2, pivot], period, turn },
    duration: periods * period,
    averagingTime,
    quasiStaticTime: 1,
    historyStep: 0.05,
    gauges,
  };
}

/** A case from `ccsTank`, as the input of `ccs-sloshing/direct` on one grid. */
export const checkInputOf = ({
  rows,
  level,
  density,
  excitation: { pivot, period, turn },
  duration,
  averagingTime,
}) => ({
  tank: {
    breadth: BREADTH,
    height: HEIGHT,
    lowerChamfer: { height: HOPPER, angle: 135 },
    upperChamfer: { height: TOPSIDE, angle: 135 },
  },
  fill: level / HEIGHT,
  density: density / 1000,
  motion: { kind: 'roll', angle: (turn.amplitude * 180) / Math.PI, period },
  centre: { height: pivot[1] },
  duration,
  rows,
  grids: 1,
  averagingTime,
});
