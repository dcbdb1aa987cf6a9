import type { Field } from '@hullmark/checks';
import { createContext, use } from 'react';
import type { Schema } from '../../api/types';
import type { Document } from '../documents/document';

export interface FieldProps<Declared extends Field> {
  field: Declared;
  /** As the check's faults name it, such as `tank.length`. */
  path: string;
  value: unknown;
  onChange: (value: unknown) => void;
}

interface Surroundings {
  faults: Schema<'FaultView'>[];
  /** The analyses that an input can be linked to. */
  sources: Document[];
  attach: (file: File) => void;
  attachments: File[];
}

export const FormContext = createContext<Surroundings>({
  faults: [],
  sources: [],
  attach: () => undefined,
  attachments: [],
});

const isWithin = (path: string, outer: string): boolean =>
  path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

/** What the last pre-check found at or inside `path`. */
export const useFaults = (path: string) =>
  use(FormContext).faults.filter((fault) => isWithin(fault.path, path));

export function messageAt(path: string, faults: Schema<'FaultView'>[]): string | undefined {
  const own = (message: string) =>
    message.startsWith(`${path} is `) ? `This${message.slice(path.length)}` : message;
  return (
    faults
      .slice(0, 3)
      .map(({ message }) => own(message))
      .join(' ') || undefined
  );
}
