import type { Working } from '@hullmark/checks';
import type { Level } from '../motion-level';
import { pressuresAt } from '../pressure-envelope';
import { percent } from '../sheet/notation';
import { dynamicWorking, pressureWorking } from '../sheet/pressure-table';
import type { Direction } from '../tank';
import { topOf } from './beam-input';
import type { DirectionLoads } from './direction-loads';
import { covers, greatestBetween } from './impact-pressure';
import type { PlacedMember } from './placed-member';
import { structures } from './structure';

export const loadKinds = {
  level1: { level: 1, symbol: 'p_1', clause: '2.5.1' },
  level2: { level: 2, symbol: 'p_2', clause: '2.5.2' },
  dynamic: { level: 2, symbol: 'p_s', clause: '2.5.2' },
  impact: { level: 3, symbol: 'p_3', clause: '2.5.4' },
} as const;
export type LoadKind = keyof typeof loadKinds;

/** What plating and its stiffeners carry. With liquid on both sides, the static pressures cancel. */
export const panelLoads = ({ partOf }: PlacedMember): LoadKind[] =>
  structures[partOf].role === 'boundary' ? ['level1', 'level2', 'impact'] : ['dynamic', 'impact'];

export interface MemberLoad {
  level: Level;
  direction: Direction;
  fill: number;
  /** kN/m². */
  pressure: number;
  working?: Working;
}

/** The loads that may govern, and why any other is unknown. */
interface Candidates {
  loads: MemberLoad[];
  gap?: string;
}

function impactsOn(member: PlacedMember, source: DirectionLoads, tankHeight: number): Candidates {
  const { direction, impacts } = source;
  const range = [member.height, topOf(member)] as const;
  const covering = impacts.filter((profile) => covers(profile, ...range, tankHeight));
  const short = impacts.filter((profile) => !covering.includes(profile)).map(({ fill }) => percent(fill));
  const loads = covering.map((profile): MemberLoad => {
    return { level: 3, direction, fill: profile.fill, pressure: greatestBetween(profile, ...range) };
  });
  if (short.length > 0) {
    return {
      loads,
      gap: `The ${direction} level 3 pressures at ${short.join(', ')} % do not extend to its height.`,
    };
  }
  return { loads, gap: source.lacksImpacts ? `It lacks ${direction} level 3 pressures.` : undefined };
}

function candidates(
  kind: LoadKind,
  member: PlacedMember,
  source: DirectionLoads,
  tankHeight: number,
): Candidates {
  if (kind === 'impact') return impactsOn(member, source, tankHeight);
  const { direction } = source;
  const { level } = loadKinds[kind];
  // Levels 1 and 2 never rise with height, so a member's lowest point governs.
  const envelope = pressuresAt(source, member.height)[kind];
  if (envelope.status === 'not-required') return { loads: [] };
  if (envelope.status === 'outside-formula') {
    return { loads: [], gap: `Its ${direction} level ${level} pressure is outside the formula.` };
  }
  const working =
    kind === 'dynamic'
      ? dynamicWorking(source, envelope)
      : pressureWorking(source, level, envelope, member.height);
  return {
    loads: [{ level, direction, fill: envelope.governing.fill, pressure: envelope.pressure, working }],
  };
}

/** The greatest load of one kind, over the fillings of the directions that reach a member. */
export function greatestLoad(
  kind: LoadKind,
  member: PlacedMember,
  reaching: readonly DirectionLoads[],
  tankHeight: number,
): { load?: MemberLoad; gaps: string[] } {
  const found = reaching.map((source) => candidates(kind, member, source, tankHeight));
  const [load] = found.flatMap(({ loads }) => loads).sort((a, b) => b.pressure - a.pressure);
  return { load, gaps: found.flatMap(({ gap }) => gap ?? []) };
}
