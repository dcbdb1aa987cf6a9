import {
  type CriticalLocation,
  type HullPlace,
  type Measure,
  type Measurement,
  needsProud,
  type Stage,
} from '@hullmark/survey';
import type { Schema } from '../../../api/types';
import type { Attachment } from '../../comments/attachments';
import { type Inspection, localTimeOf } from './inspection';

export interface ReadingValues {
  measure: Measure;
  /** As typed. A row that is left blank is not sent. */
  value: string;
  line: 'median' | 'heel';
  /** Blank until it is chosen. */
  proud: NonNullable<Measurement['proud']> | '';
}

export interface EntryValues extends HullPlace {
  stage: Stage;
  /** Blank for now. */
  observedAt: string;
  measurements: ReadingValues[];
  attachments: Attachment[];
  note: string;
  reason: string;
}

export const blankReading = (measure: Measure): ReadingValues => ({
  measure,
  value: '',
  line: 'median',
  proud: '',
});

export const valuesOfEntry = (entry: Inspection): Partial<EntryValues> => ({
  observedAt: localTimeOf(new Date(entry.observedAt)),
  measurements: entry.measurements.map(({ measure, value, line = 'median', proud }) => ({
    measure,
    value: String(value),
    line,
    proud: proud ?? '',
  })),
  attachments: entry.photos,
  note: entry.note,
});

export function measurementOf(
  { measure, value, line, proud }: ReadingValues,
  location?: CriticalLocation,
): Schema<'MeasurementFields'> {
  const measurement = { measure, value: Number(value), line: measure === 'misalignment' ? line : undefined };
  const asked = location ? needsProud(measurement, location) : measurement.line === 'heel';
  return asked && proud ? { ...measurement, proud } : measurement;
}

/** A correction whose time is left alone keeps its entry's to the millisecond, and so its place in the order. */
export function observedAtOf(typed: string, wrong?: Inspection): string {
  if (!typed) return new Date().toISOString();
  return wrong && typed === localTimeOf(new Date(wrong.observedAt))
    ? wrong.observedAt
    : new Date(typed).toISOString();
}
