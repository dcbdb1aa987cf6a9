/** From 0.11 to 2.2 rad/s, 7 % apart. */
const FREQUENCIES = Array.from({ length: 45 }, (_, step) => 0.11 * 1.07 ** step);
/** In knots. The same curves serve for both. */
const SPEEDS = [0, 19.5];
const HEADINGS = [0, 30, 60, 90, 120, 150, 180];
/** Degrees of wave slope for a metre of amplitude, over ω². */
const SLOPE = 180 / Math.PI / 9.81;

interface Oscillator {
  /** The excitation in long waves, by the sine and cosine of the heading. */
  excitation: (sin: number, cos: number, frequency: number) => number;
  phase: number;
  /** The natural frequency in rad/s, and the share of critical damping. */
  resonance?: [number, number];
}

const motions: Record<string, Oscillator> = {
  surge: { excitation: (_, cos) => cos, phase: -90 },
  sway: { excitation: (sin) => sin, phase: -90 },
  heave: { excitation: () => 1, phase: 0, resonance: [0.62, 0.25] },
  roll: {
    excitation: (sin, _, frequency) => sin * SLOPE * frequency ** 2,
    phase: -90,
    resonance: [0.44, 0.14],
  },
  pitch: {
    excitation: (_, cos, frequency) => cos * SLOPE * frequency ** 2,
    phase: 90,
    resonance: [0.66, 0.3],
  },
  yaw: { excitation: (sin, cos, frequency) => 0.5 * sin * cos * SLOPE * frequency ** 2, phase: 0 },
};

function responseOf(
  { excitation, phase, resonance }: Oscillator,
  heading: number,
  frequency: number,
): string {
  const [sin, cos] = [Math.sin((heading * Math.PI) / 180), Math.cos((heading * Math.PI) / 180)];
  const [natural, damping] = resonance ?? [Infinity, 0];
  const [real, imaginary] = [1 - (frequency / natural) ** 2, (2 * damping * frequency) / natural];
  // Short waves cancel along the hull, and sooner over its length than over its breadth.
  const force = excitation(sin, cos, frequency) * Math.exp(-(1.6 + 3 * cos ** 2) * frequency ** 2);
  const lead = phase + (force < 0 ? 180 : 0) - (Math.atan2(imaginary, real) * 180) / Math.PI;
  return `${Number(Math.abs(force / Math.hypot(real, imaginary)).toFixed(4))},${Math.round(lead)}`;
}

/** Made-up RAOs of a large carrier, as CSV: each motion is a damped oscillator. Head seas are at 180°. */
export const syntheticRaos = (): string =>
  [
    'motion,speed,heading,frequency,amplitude,phase',
    ...Object.entries(motions).flatMap(([motion, oscillator]) =>
      HEADINGS.flatMap((heading) =>
        SPEEDS.flatMap((speed) =>
          FREQUENCIES.map(
            (at) => `${motion},${speed},${heading},${at.toFixed(3)},${responseOf(oscillator, heading, at)}`,
          ),
        ),
      ),
    ),
  ].join('\n') + '\n';
