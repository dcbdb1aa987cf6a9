export const notations = ['DSA', 'FDA', 'CM', 'SLOSHING'] as const;
export type Notation = (typeof notations)[number];

export const tankTypes = ['membrane', 'type-a', 'type-b', 'type-c'] as const;
export type TankType = (typeof tankTypes)[number];

/** A bound on the ship's length in m, with the guideline's own > or ≥. */
export type LengthBound = { above: number } | { from: number };

export interface Applicability {
  /** The guideline's scope: outside it, nothing brings the requirement in. */
  tankType?: TankType;
  length?: LengthBound;
  /** Within the scope, it is asked only for a notation that it serves, or of a ship of `mandatoryAt`. */
  forNotation?: boolean;
  mandatoryAt?: LengthBound;
}

/** One thing that a guideline asks to be submitted. */
export interface DeclaredRequirement {
  /** Unique in its pack. Projects record it, so it never changes. */
  id: string;
  clause: string;
  title: string;
  /** What the submission holds. */
  contents: readonly string[];
  notations: readonly Notation[];
  applies: Applicability;
  /** When it is needed, where the particulars cannot tell. It is listed until the society waives it. */
  condition?: string;
  /** The checks whose analyses, all together, can meet it. */
  checks?: readonly string[];
  /** Other sets of checks, any one of which does in place of `checks`. */
  alternatives?: readonly (readonly string[])[];
}

export interface Ship {
  length: number;
  tankType: TankType;
  notations: readonly Notation[];
}

const reaches = (length: number, bound: LengthBound): boolean =>
  'above' in bound ? length > bound.above : length >= bound.from;

export function appliesTo(
  requirement: Pick<DeclaredRequirement, 'applies' | 'notations'>,
  ship: Ship,
): boolean {
  const { tankType, length, forNotation, mandatoryAt } = requirement.applies;
  if (tankType && tankType !== ship.tankType) return false;
  if (length && !reaches(ship.length, length)) return false;
  if (!forNotation || (mandatoryAt && reaches(ship.length, mandatoryAt))) return true;
  return requirement.notations.some((notation) => ship.notations.includes(notation));
}
