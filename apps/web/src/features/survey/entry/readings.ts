import { type Measure, type Measurement, measures, needsProud } from '@hullmark/survey';
import type { Basis, Draft, Reading } from '../store/records';

/** No weld's reading comes near it, in mm or in degrees: a larger one has lost its decimal point. */
const LARGEST = 1000;

/** Neither a measurement nor a fault while the field is empty. */
export function readField(
  measure: Measure,
  reading: Reading | undefined,
  plates: Basis['location'],
): { measurement?: Measurement; fault?: string } {
  // Korean, Chinese and Japanese keyboards can give full-width digits.
  const text = reading?.text.normalize('NFKC').trim();
  if (!reading || !text) return {};
  if (!/^(\d+[.,]?\d*|[.,]\d+)$/.test(text))
    return { fault: `Expected a number with no sign or unit, as 2.5 or 2,5, got "${text}".` };
  const value = Number(text.replace(',', '.'));
  if (value > LARGEST) return { fault: `Expected at most ${LARGEST}, got ${text}.` };
  if (measure !== 'misalignment') return { measurement: { measure, value } };
  const { line = 'median', proud } = reading;
  if (!needsProud({ measure, value, line }, plates)) return { measurement: { measure, value, line } };
  if (!proud) return { fault: 'Choose which plate stands proud.' };
  return { measurement: { measure, value, line, proud } };
}

export const measurementsOf = ({ readings, subject }: Pick<Draft, 'readings' | 'subject'>): Measurement[] =>
  measures.flatMap(
    (measure) => readField(measure, readings[measure], subject.basis.location).measurement ?? [],
  );

/** Of its oldest reading, so that nothing measured before a repair can pass for a re-inspection after it. */
export const observedAtOf = ({ readings }: Pick<Draft, 'readings'>): string | undefined =>
  Object.values(readings)
    .filter(({ text }) => text.trim())
    .map(({ typedAt }) => typedAt)
    .sort()[0];

/** The fields that would give these measurements. */
export const readingsOf = (measurements: readonly Measurement[], typedAt: string): Draft['readings'] =>
  Object.fromEntries(
    measurements.map(({ measure, value, line, proud }): [Measure, Reading] => [
      measure,
      { text: String(Math.abs(value)), line, proud, typedAt },
    ]),
  );

/** The form has one field a measure. Correcting an entry with more would drop a reading, which may be its miss. */
export const fitsForm = (measurements: readonly Measurement[]): boolean =>
  new Set(measurements.map(({ measure }) => measure)).size === measurements.length;
