import type { AcceptanceLevel, CriticalLocation, NdtMethod } from '../plan';
import { indicationRules, type SizeLimit } from './limits';

export interface Indication {
  /** A key of `indicationRules`, or the operator's own word for a kind that has no limit here. */
  kind: string;
  /** Its depth, height or diameter in mm; for porosity, % of the projected area; for a toe, degrees. */
  size?: number;
  /** In mm, along the weld. */
  length?: number;
  /** In mm: b, the width of the cap, fillet or root bead. */
  weldWidth?: number;
}

/** From the best to the worst. */
export const ndtVerdicts = ['accepted', 'not-judged', 'rejected'] as const;
export type NdtVerdict = (typeof ndtVerdicts)[number];

export interface JudgedIndication extends Indication {
  verdict: NdtVerdict;
  reason: string;
  /** Its limit is an unconfirmed default. */
  unconfirmed: boolean;
}

export type Weld = Pick<CriticalLocation, 'joint' | 'thickness' | 'otherThickness' | 'legLength'>;

type Outcome = Pick<JudgedIndication, 'verdict' | 'reason'>;
type Dimensions = Record<NonNullable<SizeLimit['of']>, number | undefined>;

/** In mm. ISO 5817 has other limits up to this thickness. */
const THIN_PLATE = 3;

const lacking = {
  t: "the plate's thickness",
  b: "the weld's width",
  a: 'a leg length in the plan',
  s: 'a leg length in the plan',
};

export const worstVerdict = (verdicts: readonly NdtVerdict[]): NdtVerdict =>
  ndtVerdicts.findLast((verdict) => verdicts.includes(verdict)) ?? 'accepted';

/** To the nanometre, so that binary noise cannot carry a figure over its limit. */
export const withoutNoise = (value: number): number => Math.round(value * 1e6) / 1e6;

const notJudged = (reason: string): Outcome => ({ verdict: 'not-judged', reason });

/** A butt, tee or cruciform joint with no leg length is welded through the thinner plate. */
function dimensionsOf({ joint, thickness, otherThickness, legLength }: Weld, b?: number): Dimensions {
  const t = Math.min(thickness, otherThickness);
  const a = joint === 'butt' || legLength === undefined ? undefined : legLength / Math.SQRT2;
  return { t, b, a, s: a === undefined && joint === 'lap' ? undefined : Math.min(a ?? t, t) };
}

function heldAgainst(
  what: 'size' | 'length',
  value: number | undefined,
  { base = 0, factor = 0, of, most = Infinity }: SizeLimit,
  dimensions: Dimensions,
  unit: string,
): Outcome {
  if (value === undefined || !(value >= 0)) return notJudged(`its ${what} is not given`);
  const dimension = of ? dimensions[of] : 0;
  const limit = dimension === undefined ? most : withoutNoise(Math.min(base + factor * dimension, most));
  if (value > limit)
    return { verdict: 'rejected', reason: `${what} ${value} ${unit} is over ${limit} ${unit}` };
  if (of && dimension === undefined) return notJudged(`its limit needs ${lacking[of]}`);
  return { verdict: 'accepted', reason: `${what} ${value} ${unit} is within ${limit} ${unit}` };
}

function outcomeOf(
  weld: Weld,
  level: AcceptanceLevel,
  { kind, size, length, weldWidth }: Indication,
): Outcome {
  const rule = indicationRules.get(kind);
  if (!rule) return notJudged('there is no limit for this kind');
  const allowance = rule[level];
  if (allowance === 'none') return { verdict: 'rejected', reason: `not allowed at level ${level}` };
  const dimensions = dimensionsOf(weld, weldWidth);
  if (!(Number(dimensions.t) > THIN_PLATE))
    return notJudged(`the limits are for plates over ${THIN_PLATE} mm`);
  const shape = weld.joint === 'butt' ? 'butt' : 'fillet';
  if (rule.weld && rule.weld !== shape) return notJudged(`its limit is for a ${rule.weld} weld`);
  if ('leastAngle' in allowance) {
    const least = allowance.leastAngle[shape];
    if (size === undefined || !(size <= 180))
      return notJudged('its size is not given as an angle up to 180°');
    return size >= least
      ? { verdict: 'accepted', reason: `${size}° is at least ${least}°` }
      : { verdict: 'rejected', reason: `${size}° is under ${least}°` };
  }
  const outcomes = [
    heldAgainst('size', size, allowance.size, dimensions, rule.unit ?? 'mm'),
    ...(allowance.length ? [heldAgainst('length', length, allowance.length, dimensions, 'mm')] : []),
  ];
  const verdict = worstVerdict(outcomes.map((each) => each.verdict));
  const reasons = outcomes.filter((each) => each.verdict === verdict).map(({ reason }) => reason);
  return { verdict, reason: reasons.join(' and ') };
}

export function judgeIndication(
  weld: Weld,
  level: AcceptanceLevel,
  indication: Indication,
): JudgedIndication {
  const rule = indicationRules.get(indication.kind);
  const { verdict, reason } = outcomeOf(weld, level, indication);
  return {
    ...indication,
    verdict,
    reason: `${rule?.name ?? indication.kind}: ${reason}.`,
    unconfirmed: rule?.unconfirmed === true && rule[level] !== 'none',
  };
}

/** What VT, PT or MT finds is at the surface, where the limits for the inside of a weld are too lenient. */
export function judgeFoundBy(
  method: NdtMethod,
  weld: Weld,
  level: AcceptanceLevel,
  indication: Indication,
): JudgedIndication {
  if (method === 'UT' || method === 'RT') return judgeIndication(weld, level, indication);
  const { kind } = indication;
  if (kind === 'pore')
    return { ...judgeIndication(weld, level, { ...indication, kind: 'surface-pore' }), kind };
  const judged = judgeIndication(weld, level, indication);
  const rule = indicationRules.get(kind);
  if (!rule?.internal || judged.verdict === 'rejected') return judged;
  const reason = `${rule.name}: its limit is for the inside of a weld, and this method sees the surface.`;
  return { ...judged, ...notJudged(reason) };
}
