import type { FlowSample } from '@hullmark/rules-common';
import { isMoving } from './body-loads';
import type { LoadCaseRow } from './load-input';
import type { SloshingPeak } from './sloshing-loads';

/** The highest wetted sample may lie under the still level by this share of the depth, or by this many mm. */
const SHORTFALL = { share: 0.1, height: 1000 };

interface FilledCase {
  row: LoadCaseRow;
  flow: readonly FlowSample[];
  peaks: readonly SloshingPeak[];
  liquidHeight: number;
  /** Level forces at nodes may stand for the sloshing. */
  hasForces: boolean;
}

/** Why a filled tank's load case has less sloshing than it should. */
export function lackOfSloshing({
  row,
  flow,
  peaks,
  liquidHeight,
  hasForces,
}: FilledCase): string | undefined {
  if (flow.length === 0)
    return (isMoving(row) || row.sloshingFactor > 1) && !hasForces
      ? "it has the ship's motion or a factor on sloshing, but no flow. Give its flow."
      : undefined;
  // The load fades from the highest wetted sample to the next, however far above that is.
  const wettedTo = flow.reduce((top, { height, wetted }) => (wetted > 0 ? Math.max(top, height) : top), 0);
  if (wettedTo < liquidHeight - Math.max(SHORTFALL.share * liquidHeight, SHORTFALL.height))
    return `the flow is wetted no higher than ${wettedTo} mm, and the liquid stands at ${Math.round(liquidHeight)} mm. Give the flow of this filling, with a height near its surface.`;
  return peaks.length === 0 ? 'its flow puts no force on the tower. Give a flow that moves.' : undefined;
}
