// Classical shell theory, in N and mm. The guideline prints the ratios and no formula for the pressures.
const { PI, sqrt } = Math;

export interface Elasticity {
  E: number;
  nu: number;
}

/** A simply supported cylinder of mean radius R, under pressure on its side and on its ends. */
export interface Bay extends Elasticity {
  R: number;
  t: number;
  L: number;
}

/** Von Mises: the pressure at which it buckles in n waves round the shell. */
export function vonMisesPressure({ E, nu, R, t, L }: Bay, n: number): number {
  const Z = (PI * R) / L;
  const stretching = 1 / (n ** 2 / Z ** 2 + 1) ** 2;
  const bending = (t ** 2 * (n ** 2 - 1 + Z ** 2) ** 2) / (12 * R ** 2 * (1 - nu ** 2));
  return ((E * t) / R / (n ** 2 - 1 + Z ** 2 / 2)) * (stretching + bending);
}

/** No wave shorter than the bending length √(Rt) can be the weakest, which bounds the search. */
export function weakestWaves(bay: Bay): number {
  let weakest = 2;
  for (let n = 3; n <= 2 * PI * sqrt(bay.R / bay.t); n++) {
    if (vonMisesPressure(bay, n) < vonMisesPressure(bay, weakest)) weakest = n;
  }
  return weakest;
}

/** The hoop bending stress of a wave w deep. */
export const waveStress = ({ E, nu, R, t, L }: Bay, n: number, w: number): number =>
  ((E * t * w) / (2 * (1 - nu ** 2) * R ** 2)) * (n ** 2 - 1 + nu * ((PI * R) / L) ** 2);

/** Zoelly: a perfect sphere. */
export const zoellyPressure = ({ E, nu }: Elasticity, R: number, t: number): number =>
  ((2 * E) / sqrt(3 * (1 - nu ** 2))) * (t / R) ** 2;

/** Bresse: a ring that carries the pressure on a length L of shell, and goes oval. */
export const bressePressure = (E: number, I: number, R: number, L: number): number =>
  (3 * E * I) / (R ** 3 * L);

/** Johnson and Ostenfeld: yielding lowers an elastic pressure that is over half the yield pressure. */
export const withPlasticity = (elastic: number, yielding: number): number =>
  elastic <= yielding / 2 ? elastic : yielding * (1 - yielding / (4 * elastic));

/**
 * Perry and Timoshenko: the lower root of p/P_y + η p/(P_m − p) = 1, at which an imperfect shell first yields.
 * η is the bending stress of a wave as deep as the imperfection, over the yield stress.
 */
export function firstYieldPressure(elastic: number, yielding: number, eta: number): number {
  const B = elastic + (1 + eta) * yielding;
  return (2 * elastic * yielding) / (B + sqrt(Math.max(0, B ** 2 - 4 * elastic * yielding)));
}

export interface RingProfile {
  webHeight: number;
  webThickness: number;
  flangeWidth: number;
  flangeThickness: number;
}

/** The shell that works with a ring: 2/β of a beam on an elastic foundation, which is 1.56 √(Rt) for steel. */
export const effectiveWidth = ({ nu }: Elasticity, R: number, t: number): number =>
  (2 * sqrt(R * t)) / (3 * (1 - nu ** 2)) ** 0.25;

/** A ring with its shell. `offset` is of the centroid from the middle of the shell, and `fibre` the farthest from the centroid. */
export function ringSection(ring: RingProfile, width: number, t: number) {
  const { webHeight: h, webThickness, flangeWidth, flangeThickness } = ring;
  const plates = [
    { area: width * t, depth: t, at: 0 },
    { area: h * webThickness, depth: h, at: (t + h) / 2 },
    { area: flangeWidth * flangeThickness, depth: flangeThickness, at: t / 2 + h + flangeThickness / 2 },
  ];
  const area = plates.reduce((sum, plate) => sum + plate.area, 0);
  const offset = plates.reduce((sum, plate) => sum + plate.area * plate.at, 0) / area;
  const inertia = plates.reduce(
    (sum, plate) => sum + plate.area * (plate.depth ** 2 / 12 + (plate.at - offset) ** 2),
    0,
  );
  return { area, offset, inertia, fibre: Math.max(offset + t / 2, t / 2 + h + flangeThickness - offset) };
}

/** The hoop stresses at which a ring hinged to the shell rolls over, and its web and its flange buckle as long plates. */
export function profileStresses({ E, nu }: Elasticity, ring: RingProfile, R: number) {
  const { webHeight: h, webThickness: tw, flangeWidth: b, flangeThickness: tf } = ring;
  const plate = (k: number, thickness: number, breadth: number) => ({
    k,
    stress: ((k * PI ** 2 * E) / (12 * (1 - nu ** 2))) * (thickness / breadth) ** 2,
  });
  const [supported, outstanding] = [4, 0.425];
  const sidewaysInertia = (h * tw ** 3 + tf * b ** 3) / 12;
  const momentAboutToe = (tw * h ** 2) / 2 + b * tf * (h + tf / 2);
  // A narrow flange does not hold the web's edge straight.
  const holdsWeb = b >= h / 4;
  return {
    tripping: (E * sidewaysInertia) / (R * momentAboutToe),
    web: plate(holdsWeb ? supported : outstanding, tw, h),
    flange: b > 0 ? plate(outstanding, tf, b / 2) : undefined,
  };
}
