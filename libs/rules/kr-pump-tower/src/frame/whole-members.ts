import {
  AXES,
  cross,
  dot,
  magnitude,
  normalPart,
  scaled,
  vectorOf,
  type Vector,
} from '@hullmark/rules-common';
import { radians } from '../loads/inertia';
import { effectiveLengthFactor } from '../members/column-buckling';
import { farEnd, leaving, type Tower, type TowerNode, type Tube } from './tower';

/** Tubes that meet within this angle of a straight line continue each other. */
const STRAIGHT = Math.cos(radians(5));

/** A restraint within 15° of a tube, or of another restraint, adds no direction of its own. */
const DISTINCT = Math.sin(radians(15));

/** The tube that carries straight on from `tube` beyond `node`. */
export const continuation = (tube: Tube, node: TowerNode): Tube | undefined =>
  node.tubes.find((other) => dot(leaving(tube, node), leaving(other, node)) < -STRAIGHT);

/** Stubs and overhangs: they hang on the frame, and hold nothing. */
function danglingTubes({ nodes }: Tower): Set<Tube> {
  const dangling = new Set<Tube>();
  const waiting = [...nodes];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const [only, ...others] = node.tubes.filter((tube) => !dangling.has(tube));
    if (!only || others.length > 0 || node.fixed.length > 0) continue;
    dangling.add(only);
    waiting.push(farEnd(only, node));
  }
  return dangling;
}

/** Whether the supports and the other tubes at a node hold `tube` in both directions across it. */
function isHeld(tube: Tube, node: TowerNode, others: Tube[]): boolean {
  const supported = AXES.filter((axis) => node.fixed.includes(`u${axis}`));
  const across = [
    ...supported.map((axis) => vectorOf((each) => Number(each === axis))),
    ...others.map(({ axis }) => axis),
  ]
    .map((direction) => normalPart(direction, tube.axis))
    .filter((part) => magnitude(part) > DISTINCT)
    .map((part): Vector => scaled(part, 1 / magnitude(part)));
  return across.some((one) => across.some((other) => magnitude(cross(one, other)) > DISTINCT));
}

export interface WholeMember {
  /** mm, between the places that hold it. */
  span: number;
  /** ℓ of 301.2: the span, or for a cantilever what makes kℓ twice the span, and with a pin once. */
  bucklingLength: number;
}

/** Gives the whole member of which a tube is a piece: nodes that do not hold it sideways do not shorten it. */
export function wholeMembersOf(tower: Tower): (tube: Tube) => WholeMember {
  const dangling = danglingTubes(tower);
  const beyond = (start: Tube, end: TowerNode) => {
    const passed = new Set([start]);
    let [tube, node, length] = [start, end, 0];
    for (;;) {
      const others = node.tubes.filter((other) => other !== tube);
      const holding = others.filter((other) => !dangling.has(other));
      if (isHeld(tube, node, holding)) return { length, passed, isFree: false };
      const next = continuation(tube, node) ?? (holding.length === 1 ? holding[0] : undefined);
      if (!next || passed.has(next)) return { length, passed, isFree: holding.length === 0 };
      passed.add(next);
      [tube, node, length] = [next, farEnd(next, node), length + next.length];
    }
  };
  const known = new Map<Tube, WholeMember>();
  return (tube) => {
    let whole = known.get(tube);
    if (!whole) {
      const [before, after] = [beyond(tube, tube.from), beyond(tube, tube.to)];
      const span = before.length + tube.length + after.length;
      const isCantilever = before.isFree || after.isFree;
      const isPinned = [...before.passed, ...after.passed].some(
        ({ pins }) => pins && [...pins.from, ...pins.to].includes('ry'),
      );
      const k = effectiveLengthFactor[tube.role];
      whole = { span, bucklingLength: isCantilever ? (2 * span) / k : isPinned ? span / k : span };
      known.set(tube, whole);
    }
    return whole;
  };
}
