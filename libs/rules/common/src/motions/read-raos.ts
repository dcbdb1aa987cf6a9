import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { invalid } from '@hullmark/refusal';
import { modulus, motionUnit, type Motion, type RaoCurve, type RaoPoint } from './rao-curve';
import { isOneSided, transferred, withMirrorImages } from './rao-geometry';
import type { RaoInput, RaoRow } from './rao-input';
import { RaoSet } from './rao-set';
import { DEGREE, standardHeading } from './waves';

const REVERSED_WITH_Z_DOWN: readonly Motion[] = ['sway', 'heave', 'pitch', 'yaw'];
/** deg/m. A hull follows the slope of a 15 s wave, which is 1 deg/m, or 0.018 in radians. */
const SMALLEST_LIKELY_ROTATION = 0.2;

const refused = (path: string, message: string) =>
  invalid('input-refused', 'The RAOs cannot be used.', [
    { path, code: 'wrong-value', message: `${path}: ${message}` },
  ]);

function pointOf(row: RaoRow, input: RaoInput): RaoPoint {
  const { motion, unit, period = NaN, phase = 0 } = row;
  if (unit !== undefined && (unit === 'm/m') !== (motionUnit(motion) === 'm'))
    throw refused('raos', `${motion} is given in ${unit}; expected ${motionUnit(motion)}/m.`);
  const frequency = row.frequency ?? (2 * Math.PI) / period;
  if (Math.abs((frequency * period) / (2 * Math.PI) - 1) > 0.1)
    throw refused(
      'raos',
      `the frequency ${frequency} is not that of the period ${period} s; expected rad/s.`,
    );
  const sign = (row.axes ?? input.axes) === 'z-down' && REVERSED_WITH_Z_DOWN.includes(motion) ? -1 : 1;
  const size = (sign * row.amplitude) / (unit === 'rad/m' ? DEGREE : 1);
  const lead = ((row.phaseSense ?? input.phaseSense) === 'lag' ? -phase : phase) * DEGREE;
  return { frequency, re: size * Math.cos(lead), im: size * Math.sin(lead) };
}

/** A point may come twice, as at −180° and 180°, if both say the same. */
function withoutRepeats(points: RaoPoint[], name: string): RaoPoint[] {
  const peak = points.reduce((most, point) => Math.max(most, modulus(point)), 0);
  points.sort((a, b) => a.frequency - b.frequency || a.re - b.re || a.im - b.im);
  const kept = points.filter((point, index) => {
    const before = points[index - 1];
    if (before?.frequency !== point.frequency) return true;
    if (modulus({ re: point.re - before.re, im: point.im - before.im }) <= 0.01 * peak + 1e-3) return false;
    throw refused(
      'raos',
      `${name} has two different values at ${formatNumber(point.frequency)} rad/s; expected one loading condition.`,
    );
  });
  if (kept.length < 2) throw refused('raos', `${name} has one frequency; expected at least two.`);
  return kept;
}

function curvesOf(rows: readonly RaoRow[], input: RaoInput, unstatedSpeed?: number): RaoCurve[] {
  const curves = new Map<string, RaoCurve & { points: RaoPoint[] }>();
  for (const row of rows) {
    const speed = row.speed ?? input.raoSpeed ?? unstatedSpeed;
    if (speed === undefined)
      throw refused('raoSpeed', 'the RAOs state no speed; expected it here, or in a column "speed".');
    const heading = standardHeading(row.heading, row.headSeas ?? input.headSeas);
    const key = `${row.motion} ${speed} ${heading}`;
    const curve = curves.get(key) ?? { motion: row.motion, speed, heading, points: [] };
    curve.points.push(pointOf(row, input));
    curves.set(key, curve);
  }
  return [...curves.values()].map((curve) => {
    const name = `${curve.motion} at ${standardHeading(curve.heading, input.headSeas)}° and ${formatNumber(curve.speed)} kn`;
    return { ...curve, points: withoutRepeats(curve.points, name) };
  });
}

function shared(
  rows: readonly RaoRow[],
  column: 'waterDepth' | `reference${'X' | 'Y' | 'Z'}`,
): number | undefined {
  const [first, second] = new Set(rows.map((row) => row[column]));
  if (rows.some((row) => row[column] !== first))
    throw refused(
      'raos',
      `${column} is both ${first ?? 'left out'} and ${second ?? 'left out'}; expected the same for all.`,
    );
  return first;
}

function warnOfRadians(curves: readonly RaoCurve[], sheet: SheetBuilder): void {
  const tilts = curves.filter(({ motion }) => motion === 'roll' || motion === 'pitch');
  const sizes = tilts.flatMap(({ points }) => points.map(modulus));
  if (!sizes.some((size) => size > 0) || sizes.some((size) => size >= SMALLEST_LIKELY_ROTATION)) return;
  const text = `No roll or pitch reaches ${SMALLEST_LIKELY_ROTATION} deg/m. If they are in radians, say rad/m in a column "unit".`;
  sheet.note({ kind: 'warning', text });
}

/**
 * Reads the input's RAOs, mirrored and moved to the tank's centre, and says on the sheet what was done.
 * `unstatedSpeed` is the speed of RAOs for which neither they nor the input state one.
 */
export async function readRaos(
  input: RaoInput,
  sheet: SheetBuilder,
  unstatedSpeed?: number,
): Promise<RaoSet> {
  const rows: RaoRow[] = [];
  await input.raos.forEach((row) => rows.push(row));
  if (rows.length === 0) throw refused('raos', 'there are no rows; expected at least two.');
  const inform = (text: string) => {
    sheet.note({ kind: 'information', text });
  };
  let curves = curvesOf(rows, input, unstatedSpeed);
  warnOfRadians(curves, sheet);

  const reference = (['referenceX', 'referenceY', 'referenceZ'] as const).map((column) =>
    shared(rows, column),
  );
  if (!reference.includes(undefined))
    inform(`The RAOs' reference point is at (${reference.join(', ')}) m in the axes of their model.`);
  const isOnCentreline = Math.abs(reference[1] ?? 0) < 0.1;
  const isMirrored = input.symmetric && isOnCentreline && isOneSided(curves);
  if (isMirrored) {
    curves = withMirrorImages(curves);
    inform('The RAOs are of one side. The other is its mirror image, with sway, roll and yaw reversed.');
  } else if (!isOnCentreline)
    inform('The reference point is off the centre plane, so no heading is mirrored.');

  const hasPhases = rows.every(({ phase }) => phase !== undefined);
  const hasAxes = rows.every(({ axes }) => (axes ?? input.axes) !== undefined);
  const hasSense = rows.every(({ phaseSense }) => (phaseSense ?? input.phaseSense) !== undefined);
  const { x = 0, y = 0, z = 0 } = input.tankOffset;
  if (x !== 0 || y !== 0 || z !== 0) {
    if (!hasPhases)
      throw refused(
        'raos',
        "a phase is missing; expected one in every row, to move the motions to the tank's centre.",
      );
    if (!hasAxes)
      throw refused(
        'axes',
        "moving the motions to the tank's centre needs the table's axes; expected z-up or z-down.",
      );
    const moved = transferred(curves, { x, y, z });
    curves = moved.curves;
    for (const [motion, rotation] of moved.lacking)
      sheet.incomplete(
        `The ${motion} at the tank's centre needs the ${rotation} at the same headings, speeds and frequencies.`,
      );
    inform(
      `Motions are those of the tank's centre: ${x} m forward of the RAOs' reference point, ${y} m to port and ${z} m up.`,
    );
  } else
    inform(
      "Motions are those of the RAOs' reference point, since the tank's centre is not given apart from it.",
    );

  const statedDepth = shared(rows, 'waterDepth');
  if (
    statedDepth !== undefined &&
    input.waterDepth !== undefined &&
    Math.abs(statedDepth / input.waterDepth - 1) > 0.01
  )
    sheet.incomplete(`The RAOs are for water ${statedDepth} m deep, not ${input.waterDepth} m.`);
  const waterDepth = statedDepth ?? input.waterDepth;
  return new RaoSet(curves, {
    waterDepth,
    isMirrored,
    hasPhases,
    hasConventions: hasPhases && hasAxes && hasSense,
  });
}
