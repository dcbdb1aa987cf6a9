import type { SectionPoint, Swing, TankExcitation } from '@hullmark/numerics';
import { radians } from '../constants';
import type { Direction } from '../tank';
import type { DirectInput } from './direct-input';
import { motionKinds, type HistoryInput, type MotionKind, type SwingInput } from './motion-input';

/** A section is drawn with port or forward to the right, so roll turns it anticlockwise and pitch clockwise. */
export const planes = {
  transverse: {
    across: 'sway',
    turn: 'roll',
    sense: 1,
    along: 'toPort',
    span: 'breadth',
    sides: ['starboard', 'port'],
  },
  longitudinal: {
    across: 'surge',
    turn: 'pitch',
    sense: -1,
    along: 'forward',
    span: 'length',
    sides: ['aft', 'forward'],
  },
} as const;

export const isInPlane = (direction: Direction, kind: MotionKind): boolean =>
  kind === 'heave' || kind === planes[direction].across || kind === planes[direction].turn;

export const swingsOf = ({ motion, furtherMotions = [] }: DirectInput): SwingInput[] =>
  motion ? [motion, ...furtherMotions] : [];

export const motionsGiven = (input: DirectInput): MotionKind[] =>
  motionKinds.filter(
    (kind) =>
      swingsOf(input).some((each) => each.kind === kind) || input.history?.motions[0]?.[kind] !== undefined,
  );

export function directionOf(input: DirectInput): Direction {
  const isAlong = swingsOf(input).some(({ kind }) => !isInPlane('transverse', kind));
  return input.direction ?? (isAlong ? 'longitudinal' : 'transverse');
}

/** By Froude's law, timed from the first row that is not skipped. */
export function atFullScale({ motions, scale, skip }: HistoryInput) {
  const sorted = [...motions].sort((a, b) => a.time - b.time);
  const since = (rows: typeof motions, time: number) => (time - (rows[0]?.time ?? 0)) * Math.sqrt(scale);
  const rows = sorted.filter(({ time }) => since(sorted, time) >= skip);
  return { rows, time: rows.map(({ time }) => since(rows, time)) };
}

export const durationOf = ({ duration, history }: DirectInput): number =>
  duration ?? (history && atFullScale(history).time.at(-1)) ?? 0;

export function excitationOf(input: DirectInput): TankExcitation | undefined {
  const { motion, history, centre } = input;
  const { across, turn, sense, along } = planes[directionOf(input)];
  // Without a turn the pivot has no effect.
  const pivot: SectionPoint = [centre?.[along] ?? 0, centre?.height ?? 0];
  if (history) {
    const { rows, time } = atFullScale(history);
    const path = (kind: MotionKind, factor: number) => rows.map((row) => factor * (row[kind] ?? 0));
    const { scale, differenceTime } = history;
    return {
      kind: 'history',
      pivot,
      time,
      differenceTime,
      across: path(across, scale),
      up: path('heave', scale),
      turn: path(turn, sense * radians(1)),
    };
  }
  if (!motion) return undefined;
  const swing = (kind: MotionKind): Swing | undefined => {
    const given = swingsOf(input).find((each) => each.kind === kind);
    return (
      given && {
        amplitude: given.amplitude ?? sense * radians(given.angle ?? 0),
        phase: radians(given.phase),
      }
    );
  };
  const { period, rampTime } = motion;
  return {
    kind: 'harmonic',
    pivot,
    period,
    rampTime,
    across: swing(across),
    up: swing('heave'),
    turn: swing(turn),
  };
}
