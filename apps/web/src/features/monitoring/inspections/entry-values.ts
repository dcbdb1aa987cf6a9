import type { HullPlace, Measure, Stage } from '@hullmark/survey';
import type { Schema } from '../../../api/types';
import type { Attachment } from '../../comments/attachments';
import { type Inspection, localTimeOf } from './inspection';

export interface ReadingValues {
  measure: Measure;
  /** As typed. A row that is left blank is not sent. */
  value: string;
  line: 'median' | 'heel';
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

export const blankReading = (measure: Measure): ReadingValues => ({ measure, value: '', line: 'median' });

export const valuesOfEntry = (entry: Inspection): Partial<EntryValues> => ({
  observedAt: localTimeOf(new Date(entry.observedAt)),
  measurements: entry.measurements.map(({ measure, value, line = 'median' }) => ({
    measure,
    value: String(value),
    line,
  })),
  attachments: entry.photos,
  note: entry.note,
});

export const measurementOf = ({ measure, value, line }: ReadingValues): Schema<'MeasurementFields'> => ({
  measure,
  value: Number(value),
  line: measure === 'misalignment' ? line : undefined,
});

/** A correction whose time is left alone keeps its entry's to the millisecond, and so its place in the order. */
export function observedAtOf(typed: string, wrong?: Inspection): string {
  if (!typed) return new Date().toISOString();
  return wrong && typed === localTimeOf(new Date(wrong.observedAt))
    ? wrong.observedAt
    : new Date(typed).toISOString();
}
