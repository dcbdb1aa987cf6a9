import { inertiaWithPlate, profileArea, trippingStrain, type Profile } from './profile';

const { abs, max, min, PI, sqrt } = Math;

/** N/mm², 3.2.3.6. */
export const E = 206_000;

/** Lengths in mm. `s` is the breadth of plating that goes with a stiffener, or of a panel between its supports. */
export type Member = { ReH: number } & (
  | { kind: 'corner' }
  | { kind: 'panel' | 'outstand'; s: number; t: number; l: number }
  | { kind: 'stiffener'; s: number; t: number; l: number; profile: Profile; fixation: number }
);

export type Mode = 'yield' | 'beam-column' | 'tripping' | 'web buckling' | 'plate buckling';

/** The stress in compression over Φ, at `e` times the yield strain. */
export type Curve = (e: number) => number;

/** The share of a plate's breadth that still carries load. */
const effective = (beta: number): number => (beta > 1.25 ? 2.25 / beta - 1.25 / (beta * beta) : 1);

/** Johnson and Ostenfeld's correction of the elastic buckling stress σ_E. */
const critical = (sigmaE: number, ReH: number, e: number): number =>
  sigmaE <= (ReH * e) / 2 ? sigmaE / e : ReH * (1 - (ReH * e) / (4 * sigmaE));

const slenderness = (b: number, t: number, ReH: number, e: number): number => (b / t) * sqrt((e * ReH) / E);

const freeEdgeStress = (b: number, t: number): number => 160_000 * (t / b) ** 2;

function stiffenerCurves({
  ReH,
  s,
  t,
  l,
  profile,
  fixation,
}: Extract<Member, { kind: 'stiffener' }>): [Mode, Curve][] {
  const { shape, hw, tw, bf, tf } = profile;
  const [As, Ap] = [profileArea(profile), s * t];
  const w = (e: number) => effective(slenderness(s, t, ReH, e));
  const withPlating =
    (sigmaE: number): Curve =>
    (e) =>
      (As * critical(sigmaE, ReH, e) + Ap * w(e) * ReH) / (As + Ap);
  const beamColumn: Curve = (e) => {
    const AE = As + w(e) * Ap;
    const IE = inertiaWithPlate(profile, s / max(slenderness(s, t, ReH, e), 1), t);
    return (critical((PI * PI * E * IE) / (AE * l * l), ReH, e) * AE) / (As + Ap);
  };
  const flangedWeb: Curve = (e) =>
    (ReH * (w(e) * Ap + effective(slenderness(hw, tw, ReH, e)) * hw * tw + bf * tf)) / (As + Ap);
  return [
    ['web buckling', shape === 'flat' ? withPlating(freeEdgeStress(hw, tw)) : flangedWeb],
    ['beam-column', beamColumn],
    ['tripping', withPlating(E * trippingStrain(profile, l, fixation))],
  ];
}

/** The buckling curves of an element, as recalled from CSR Part 1, Chapter 5, Appendix 2. */
export function curvesOf(member: Member): [Mode, Curve][] {
  if (member.kind === 'corner') return [];
  if (member.kind === 'stiffener') return stiffenerCurves(member);
  const { ReH, s, t, l } = member;
  if (member.kind === 'outstand') return [['plate buckling', (e) => critical(freeEdgeStress(s, t), ReH, e)]];
  // The curve of a transversely framed panel. A panel longer than it is broad buckles as a square one.
  const short = min(s, l);
  const curve: Curve = (e) => {
    const beta = slenderness(short, t, ReH, e);
    return ReH * min(1, (short / s) * effective(beta) + 0.1 * (1 - short / s) * (1 + 1 / beta ** 2) ** 2);
  };
  return [['plate buckling', curve]];
}

/** The stress at a strain, both positive in tension: elastic and then plastic, or in compression the lowest curve. */
export function loadShortening(member: Member): (strain: number) => number {
  const { ReH } = member;
  const curves = curvesOf(member).map(([, curve]) => curve);
  return (strain) => {
    const e = (abs(strain) * E) / ReH;
    if (strain >= 0) return min(e, 1) * ReH;
    let lowest = ReH;
    for (const curve of curves) lowest = min(lowest, curve(e));
    return -min(e, 1) * lowest;
  };
}

export type State = 'elastic' | Mode;

/** An element has buckled once more shortening no longer raises its load, and the mode is that of its lowest curve. */
export function stateOf(member: Member, strain: number): State {
  const stressAt = loadShortening(member);
  const e = (abs(strain) * E) / member.ReH;
  const stress = stressAt(strain);
  const hasBuckled = stress < 0 && -stress < member.ReH && stressAt(strain * 1.001) >= stress - 1e-9;
  const [lowest] = curvesOf(member).sort(([, a], [, b]) => a(e) - b(e));
  if (lowest && hasBuckled) return lowest[0];
  return e >= 1 ? 'yield' : 'elastic';
}
