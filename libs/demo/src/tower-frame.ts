const PLAN = { A: { x: 0, y: -1080 }, B: { x: 0, y: 1080 }, C: { x: 1871, y: 0 } };
const FACES = [
  ['A', 'B'],
  ['B', 'C'],
  ['C', 'A'],
] as const;
const [BAYS, BAY, FOOT, TANK_HEIGHT] = [8, 3320, 1240, 27_800];
const BRACING = { diameter: 114.3, thickness: 6 };
/** What the yard proposes for the diagonals of bay 1, which fail as drawn. */
const HEAVIER = { diameter: 168.3, thickness: 7.1 };
const levels = Array.from({ length: BAYS + 1 }, (_, level) => level);

const members = levels.slice(1).flatMap((bay) =>
  FACES.flatMap(([leg, next]) => {
    const [foot, head] = bay % 2 === 1 ? [leg, next] : [next, leg];
    const pipe = { diameter: leg === 'C' ? 609.6 : 406.4, thickness: 12.7 };
    return [
      { id: `P${bay}${leg}`, from: `${leg}${bay - 1}`, to: `${leg}${bay}`, role: 'pipe', ...pipe },
      {
        id: `S${bay - 1}${leg}${next}`,
        from: `${leg}${bay - 1}`,
        to: `${next}${bay - 1}`,
        role: 'strut',
        ...BRACING,
      },
      {
        id: `D${bay}${leg}${next}`,
        from: `${foot}${bay - 1}`,
        to: `${head}${bay}`,
        role: 'brace',
        ...(bay === 1 ? HEAVIER : BRACING),
      },
    ];
  }),
);

/** m/s at the surface: enough to make hot spots of two diagonals. */
const SPEED = 9;

/** A made-up standing wave of 7 s, which fades towards the bottom. */
const flow = [0, 0.5, 1, 1.5, 2, 2.5, 3].flatMap((time) =>
  [0, 10_000, 19_500, 21_000].map((height) => {
    const omega = (2 * Math.PI) / 7;
    const speed = height > 20_000 ? 0 : SPEED * (0.4 + (0.6 * height) / 19_500);
    const rounded = (value: number) => Math.round(100 * speed * value) / 100;
    return {
      loadCase: 'seaway',
      time,
      height,
      velocityX: rounded(0.5 * Math.cos(omega * time)),
      velocityY: rounded(Math.sin(omega * time)),
      accelerationX: rounded(-0.5 * omega * Math.sin(omega * time)),
      accelerationY: rounded(omega * Math.cos(omega * time)),
      wetted: Number(speed > 0),
    };
  }),
);

/** m/s. A made-up bore at the lower filling, which runs across the tank and strikes bay 1. */
const BORE = 15;
const bore = [0, 4500, 5000].map((height) => ({
  loadCase: 'bore',
  time: 0,
  height,
  velocityX: 0,
  velocityY: BORE,
  accelerationX: 0,
  accelerationY: 0,
  wetted: Number(height < 5000),
}));

const rolling = {
  surgeAcceleration: 0,
  swayAcceleration: 1.2,
  heaveAcceleration: 0,
  rollAcceleration: 0,
  pitchAcceleration: 0,
  yawAcceleration: 0,
  rollAngle: 10,
  pitchAngle: 0,
};

/** The tower with heavier diagonals in bay 1, at both limits of the barred fillings. */
export const towerFrame = {
  check: 'kr-pump-tower/frame',
  input: {
    nodes: levels.flatMap((level) =>
      FACES.map(([leg]) => ({ id: `${leg}${level}`, ...PLAN[leg], z: FOOT + BAY * level })),
    ),
    members,
    supports: [
      ...FACES.map(([leg]) => ({ node: `${leg}${BAYS}`, kind: 'dome' })),
      { node: 'C0', kind: 'main-guide' },
      { node: 'A0', kind: 'sub-guide' },
    ],
    masses: [
      { id: 'Starboard pump', node: 'A0', mass: 1900, torque: 3200 },
      { id: 'Port pump', node: 'B0', mass: 1900, torque: 3200 },
    ],
    tankHeight: TANK_HEIGHT,
    density: 0.5,
    loadCases: [
      { id: 'seaway', tank: 'filled', filling: 70, ...rolling, surgeAcceleration: 0.6 },
      { id: 'bore', tank: 'filled', filling: 10, sloshingFactor: 1.5, ...rolling },
      { id: 'discharge', tank: 'filled', filling: 95, pumpsRunning: true },
    ],
    flow: [...flow, ...bore],
    modes: 4,
  },
};
