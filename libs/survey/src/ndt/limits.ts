import type { AcceptanceLevel } from '../plan';

/** `base` + `factor` × a dimension, up to `most`: t the plate, b the weld's width, a its throat, s its thickness. */
export interface SizeLimit {
  base?: number;
  factor?: number;
  of?: 't' | 'b' | 'a' | 's';
  most?: number;
}

/** What a quality level allows of one kind of indication. */
export type Allowance =
  'none' | { size: SizeLimit; length?: SizeLimit } | { leastAngle: { butt: number; fillet: number } };

export interface IndicationRule extends Record<AcceptanceLevel, Allowance> {
  name: string;
  /** Of its size: mm, unless this says otherwise. */
  unit?: string;
  /** The only kind of weld that it is defined for. */
  weld?: 'butt' | 'fillet';
  /** Its limit is for what lies inside the weld. */
  internal?: boolean;
  /** Nobody has seen these figures in the standard itself, or in any other source. */
  unconfirmed?: boolean;
}

const sized = (base: number, factor: number, of: SizeLimit['of'], most?: number) => ({
  size: { base, factor, of, most },
});

const forbidden = { B: 'none', C: 'none' } as const;
const hollow = { B: sized(0, 0.05, 't', 0.5), C: sized(0, 0.1, 't', 1) };

/** ISO 5817, for plates thicker than 3 mm. */
const rules = {
  crack: { name: 'Crack', ...forbidden },
  'lack-of-fusion': { name: 'Lack of fusion', ...forbidden },
  'incomplete-penetration': { name: 'Incomplete root penetration', ...forbidden },
  overlap: { name: 'Overlap', ...forbidden },
  'burn-through': { name: 'Burn-through', ...forbidden },
  'stray-arc': { name: 'Stray arc', ...forbidden },
  undercut: { name: 'Undercut', B: sized(0, 0.05, 't', 0.5), C: sized(0, 0.1, 't', 0.5) },
  'butt-cap': { name: 'Butt cap', weld: 'butt', B: sized(1, 0.1, 'b', 5), C: sized(1, 0.15, 'b', 7) },
  'fillet-convexity': {
    name: 'Fillet convexity',
    weld: 'fillet',
    B: sized(1, 0.1, 'b', 3),
    C: sized(1, 0.15, 'b', 4),
  },
  'root-bead': { name: 'Root penetration bead', B: sized(1, 0.2, 'b', 3), C: sized(1, 0.6, 'b', 4) },
  underfill: { name: 'Underfill', ...hollow },
  'root-concavity': { name: 'Root concavity', ...hollow },
  'shrinkage-groove': { name: 'Shrinkage groove', ...hollow },
  misalignment: { name: 'Plate misalignment', B: sized(0, 0.1, 't', 3), C: sized(0, 0.15, 't', 4) },
  'root-gap': {
    name: 'Fillet root gap',
    weld: 'fillet',
    B: sized(0.5, 0.1, 'a', 2),
    C: sized(0.5, 0.2, 'a', 3),
  },
  'throat-too-small': {
    name: 'Throat too small',
    weld: 'fillet',
    B: 'none',
    // Allowed only as a short imperfection. It is this length that is unconfirmed.
    C: { ...sized(0.3, 0.1, 'a', 1), length: { base: 25 } },
    unconfirmed: true,
  },
  'throat-too-large': {
    name: 'Throat too large',
    weld: 'fillet',
    B: sized(1, 0.15, 'a', 3),
    C: sized(1, 0.2, 'a', 4),
  },
  'fillet-asymmetry': {
    name: 'Fillet asymmetry',
    weld: 'fillet',
    B: sized(1.5, 0.15, 'a'),
    C: sized(2, 0.15, 'a'),
  },
  'toe-angle': {
    name: 'Toe angle',
    unit: '°',
    B: { leastAngle: { butt: 150, fillet: 110 } },
    C: { leastAngle: { butt: 110, fillet: 100 } },
  },
  'surface-pore': { name: 'Surface pore', B: 'none', C: sized(0, 0.2, 's', 2) },
  pore: {
    name: 'Internal pore',
    internal: true,
    B: sized(0, 0.2, 's', 3),
    C: sized(0, 0.3, 's', 4),
    unconfirmed: true,
  },
  porosity: {
    name: 'Porosity',
    internal: true,
    unit: '%',
    B: { size: { base: 1 } },
    C: { size: { base: 1.5 } },
    unconfirmed: true,
  },
  'multi-layer-porosity': {
    name: 'Multi-layer porosity',
    internal: true,
    unit: '%',
    B: { size: { base: 2 } },
    C: { size: { base: 3 } },
    unconfirmed: true,
  },
  inclusion: {
    name: 'Inclusion',
    internal: true,
    B: { ...sized(0, 0.2, 's', 2), length: { factor: 1, of: 's', most: 25 } },
    C: { ...sized(0, 0.3, 's', 3), length: { factor: 1, of: 's', most: 50 } },
    unconfirmed: true,
  },
} satisfies Record<string, IndicationRule>;

export const indicationRules: ReadonlyMap<string, IndicationRule> = new Map(Object.entries(rules));

function limitInWords({ base, factor, of, most }: SizeLimit): string {
  const sum = [base, of && (factor === 1 ? of : `${factor ?? 0} ${of}`)].filter(Boolean).join(' + ');
  return most === undefined ? sum : `${sum}, at most ${most}`;
}

export function allowanceInWords(allowance: Allowance): string {
  if (allowance === 'none') return 'Not allowed';
  if ('leastAngle' in allowance)
    return `At least ${allowance.leastAngle.butt} (butt) or ${allowance.leastAngle.fillet} (fillet)`;
  return (
    limitInWords(allowance.size) + (allowance.length ? `; length ${limitInWords(allowance.length)}` : '')
  );
}
