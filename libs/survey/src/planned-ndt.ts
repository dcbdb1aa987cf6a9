import type { NdtMethod, PlannedNdt } from './plan';
import { type Joint, thinnerOf } from './rec47';
import { recalledFigure } from './standard-figures';

/** In hours. High-strength steel can crack for days after it has cooled. */
export function leastDelay({ yieldStress }: Joint, figure = recalledFigure): number {
  const stress = yieldStress ?? figure('assumedYield');
  if (stress < figure('highStrengthYield')) return 0;
  return figure(stress > figure('highestStrengthYield') ? 'highestStrengthDelay' : 'highStrengthDelay');
}

/** A weld with a leg length is a fillet, whose unfused root UT and RT cannot tell from a defect. */
export const isFullyPenetrated = ({ joint, legLength }: Joint): boolean =>
  joint === 'butt' || (joint !== 'lap' && legLength === undefined);

/** The whole length at level B: by eye, for surface cracks, and through the weld where that can be done. */
export function suggestedNdt(location: Joint): PlannedNdt[] {
  const methods: NdtMethod[] = ['VT', location.stainless ? 'PT' : 'MT'];
  if (isFullyPenetrated(location) && thinnerOf(location) >= recalledFigure('utThickness')) methods.push('UT');
  else if (location.joint === 'butt') methods.push('RT');
  return methods.map((method) => ({
    method,
    extent: 100,
    level: 'B',
    extension: 10,
    delay: leastDelay(location),
    operatorLevel: recalledFigure('operatorLevel'),
  }));
}
