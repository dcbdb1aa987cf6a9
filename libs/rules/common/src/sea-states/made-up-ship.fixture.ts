const SIZES = { surge: 0.2, sway: 0.3, heave: 0.5, roll: 1.5, pitch: 0.4, yaw: 0.1 };
export const PHASES = { surge: 90, sway: -90, heave: 0, roll: 180, pitch: 60, yaw: 0 };
const SHAPE = [
  [0.1, 1],
  [0.5, 2],
  [1, 0.5],
  [2, 0],
];

/** RAOs that are straight between their points, so that NumPy can integrate the very same ones. */
export const ship = {
  headSeas: 180,
  phaseSense: 'lead',
  axes: 'z-up',
  raos: Object.entries(SIZES).flatMap(([motion, size]) =>
    [0, 20].flatMap((speed) =>
      [0, 30, 60, 90, 120, 150, 180].flatMap((heading) =>
        SHAPE.map(([frequency, gain]) => {
          const side = ['sway', 'roll', 'yaw'].includes(motion)
            ? Math.abs(Math.sin((heading * Math.PI) / 180))
            : 1;
          return {
            motion,
            speed,
            heading,
            frequency,
            amplitude: size * gain * side * (1 + speed / 40),
            phase: PHASES[motion],
          };
        }),
      ),
    ),
  ),
};

export const within = (value, share = 1e-3) =>
  expect.closeTo(value, -Math.log10(2 * share * Math.abs(value)));
