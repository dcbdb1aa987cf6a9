import type { CriticalLocation, Measure, Stage, Tolerance } from './plan';

export const offsetLines = ['median', 'heel'] as const;
export const proudPlates = ['thicker', 'thinner'] as const;

export interface Measurement {
  measure: Measure;
  /** On the heel line, the size of the step. */
  value: number;
  /** For a misalignment: the line that it was measured on. The median, unless this says otherwise. */
  line?: (typeof offsetLines)[number];
  /** On the heel line: the plate that stands proud, on the face measured. */
  proud?: (typeof proudPlates)[number];
}

export const measurementVerdicts = ['within', 'outside', 'no-tolerance'] as const;

export interface JudgedMeasurement extends Measurement {
  /** What was held against the limits: for a misalignment, the offset of the median lines. */
  judged: number;
  min?: number;
  max?: number;
  verdict: (typeof measurementVerdicts)[number];
}

type Plates = Pick<CriticalLocation, 'thickness' | 'otherThickness'>;

/** Whether a reading cannot be judged without knowing which plate stands proud. */
export const needsProud = ({ value, line }: Measurement, { thickness, otherThickness }: Plates): boolean =>
  line === 'heel' && value !== 0 && thickness !== otherThickness;

/** What was measured, without any verdict on it. */
export const asMeasured = ({ measure, value, line, proud }: Measurement): Measurement => ({
  measure,
  value,
  line,
  proud,
});

/**
 * Plates whose median lines meet show a step of half their difference in thickness on either face. Where no side was
 * named, as for plates that an earlier plan had as equal, the worse one is taken.
 */
export function medianOffset(
  { value, line, proud }: Measurement,
  { thickness, otherThickness }: Plates,
): number {
  if (line !== 'heel') return Math.abs(value);
  const step = proud === 'thicker' ? Math.abs(value) : -Math.abs(value);
  // To the nanometre, so that binary noise in the subtraction cannot carry a reading over its limit.
  return Number(Math.abs(step - Math.abs(thickness - otherThickness) / 2).toFixed(6));
}

export const toleranceOf = (
  { tolerances }: Pick<CriticalLocation, 'tolerances'>,
  stage: Stage,
  measure: Measure,
): Tolerance | undefined => tolerances.find((each) => each.stage === stage && each.measure === measure);

export function judgeMeasurement(
  location: Plates & Pick<CriticalLocation, 'tolerances'>,
  stage: Stage,
  measurement: Measurement,
): JudgedMeasurement {
  const { measure, value } = measurement;
  const judged =
    measure === 'misalignment'
      ? medianOffset(measurement, location)
      : measure === 'fairness'
        ? Math.abs(value)
        : value;
  const { min, max } = toleranceOf(location, stage, measure) ?? {};
  if (min === undefined && max === undefined) return { ...measurement, judged, verdict: 'no-tolerance' };
  const within = Number.isFinite(judged) && judged >= (min ?? 0) && judged <= (max ?? Infinity);
  return { ...measurement, judged, min, max, verdict: within ? 'within' : 'outside' };
}

export const unitOfMeasure = (measure: Measure): string => (measure === 'angle' ? '°' : 'mm');

/** Not rounded: a limit shown as 5.33 would make a passing 5.333 look wrong. */
export const inUnit = (measure: Measure, value: number): string =>
  `${Number(value.toFixed(6))}${measure === 'angle' ? '' : ' '}${unitOfMeasure(measure)}`;

export function limitsOf({ measure, min, max }: Pick<Tolerance, 'measure' | 'min' | 'max'>): string {
  if (max === undefined) return min === undefined ? 'None' : `At least ${inUnit(measure, min)}`;
  return `${min === undefined ? 'At most' : `${Number(min.toFixed(6))} to`} ${inUnit(measure, max)}`;
}
