import type { DrawingFill, DrawingScale } from '@hullmark/checks';
import { scaleLinear } from 'd3-scale';

export const INK = '#1c2430';
export const NO_VALUE = '#8a94a1';
export const ALARM = '#e8431f';
export const COLOUR_STEPS = 20;

/** Viridis, darkening towards the top, without the yellow that white paper swallows. It keeps its order in grey. */
const ramp = scaleLinear(
  [0, 0.2, 0.4, 0.6, 0.8, 1],
  ['#bddf26', '#4ec36b', '#1f9a8a', '#2e6f8e', '#414287', '#440154'],
);

export const fillColours: Record<DrawingFill, string> = {
  liquid: '#8ec5ea',
  gas: '#f1f7fb',
  steel: '#aab2bd',
  insulation: '#f3e3b5',
  void: '#fff',
};

/** From 0 to 1. A value beyond the scale falls at its end. */
export const placeOn = ({ min, max }: DrawingScale, value: number): number =>
  max === min ? 0.5 : Math.max(0, Math.min(1, (value - min) / (max - min)));

export const stepColours = Array.from({ length: COLOUR_STEPS }, (_, step) => ramp(step / (COLOUR_STEPS - 1)));

/** Colours come in steps, so that thousands of lines share a few paths. */
export function colourOf(value: number | undefined, scale: DrawingScale | undefined): string | undefined {
  if (value === undefined || !scale) return undefined;
  return stepColours[Math.min(COLOUR_STEPS - 1, Math.floor(placeOn(scale, value) * COLOUR_STEPS))];
}
