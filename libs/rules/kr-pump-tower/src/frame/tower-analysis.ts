import type { SolvedFrame } from '@hullmark/numerics';
import type { TowerJoint } from './find-joints';
import type { SolvedCase } from './solve-tower';
import type { Tower, Tube } from './tower';

/** What the strength analysis hands on to fatigue and vibration. In N, mm and t. */
export interface TowerAnalysis {
  tower: Tower;
  joints: TowerJoint[];
  solved: SolvedCase[];
  tankHeight: number;
  spanOf: (tube: Tube) => number;
  /** Divided finely enough for modes. Warm without a liquid height. */
  vibratingFrame: (liquidHeight?: number) => SolvedFrame;
}
