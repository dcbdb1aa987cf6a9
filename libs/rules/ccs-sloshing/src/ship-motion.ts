import { G } from './constants';

const { PI, sqrt } = Math;

/** 2.3.3: f_γ. */
export const serviceCoefficients = {
  unrestricted: 1,
  'category-1': 0.9,
  'category-2': 0.85,
  'category-3': 0.8,
} as const;
export type Service = keyof typeof serviceCoefficients;

/** 2.3.3: f_BK. */
export const rollDampingCoefficients = { none: 1.2, 'bilge-keel': 1, stabilisers: 0.8 } as const;
export type RollDamping = keyof typeof rollDampingCoefficients;

/** What a designer may give for one loading condition in place of Table 2.2.1, 2.3.1 and 2.3.2. */
export interface DesignerFigures {
  metacentricHeight?: number;
  gyrationRadius?: number;
  rollPeriod?: number;
  pitchPeriod?: number;
}

/** Lengths in m, periods in s. */
export interface Ship {
  length: number;
  breadth: number;
  draught: number;
  /** The deepest full load draught of the loading manual; `draught` where absent. */
  fullLoadDraught?: number;
  ballastDraught: number;
  capBallastDraught: boolean;
  service: Service;
  rollDamping: RollDamping;
  fullLoad?: DesignerFigures;
  ballast?: DesignerFigures;
}

/** 2.3.1: T_r, in s. */
export const rollPeriod = (gyrationRadius: number, metacentricHeight: number): number =>
  (2.3 * PI * gyrationRadius) / sqrt(G * metacentricHeight);

/** 2.3.2: T_p, in s, at a draught of d_i m. */
export const pitchPeriod = ({ length, draught }: Ship, conditionDraught: number): number =>
  sqrt((2 * PI * 0.6 * (1 + conditionDraught / draught) * length) / G);

/** 2.3.3: θ, in degrees, for a roll `period` in s. */
export const rollAngle = ({ breadth, service, rollDamping }: Ship, period: number): number =>
  (9000 * (1.25 - 0.025 * period) * serviceCoefficients[service] * rollDampingCoefficients[rollDamping]) /
  ((breadth + 75) * PI);

/** 2.3.4: φ, in degrees. */
export const pitchAngle = ({ length, service }: Ship): number =>
  1350 * serviceCoefficients[service] * length ** -0.94 * (1 + (2.57 / sqrt(G * length)) ** 1.2);

/** The roll angle turns negative past a period of 50 s, and the pitch angle passes 90° under about 20 m. */
export const isUsableAngle = (angle: number): boolean => angle > 0 && angle < 90;
