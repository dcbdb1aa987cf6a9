import { termsOf, type Term } from '@hullmark/checks';
import type { Elasticity } from './formulas';
import type { ExternalPressureInput, Ring } from './input';

/** The shell between two rings, or a ring and an end. `from` and `to` are its part of the cylinder. */
export interface Span {
  id: string;
  from: number;
  to: number;
  /** How many of its two edges are ends of the tank. */
  ends: number;
  length: number;
}

/** The input as every part uses it. */
export interface Tank {
  input: ExternalPressureInput;
  elasticity: Elasticity;
  terms: Record<'E' | 'nu' | 'Re' | 'R' | 't' | 'delta' | 'Pe', Term>;
  endDepth: number;
  /** From aft. Ring i stands between spans i and i + 1. */
  rings: Ring[];
  spans: Span[];
}

export function tankOf(input: ExternalPressureInput, Pe: Term, R: Term): Tank {
  const { shell, material, ends } = input;
  const { youngsModulus: E, poissonsRatio: nu, yieldStress: Re } = termsOf(material);
  const { thickness: t, outOfRoundness: delta } = termsOf(shell);
  const endDepth = ends.depth ?? shell.diameter / 2;
  const rings = (input.rings ?? []).toSorted((a, b) => a.position - b.position);
  const spans = [...rings, undefined].map((fore, index) => {
    const aft = rings[index - 1];
    const [from, to] = [aft?.position ?? 0, fore?.position ?? shell.length];
    const edges = Number(!aft) + Number(!fore);
    const id = `${aft?.id ?? 'Aft end'} to ${fore?.id ?? 'fore end'}`;
    return { id, from, to, ends: edges, length: to - from + edges * shell.endShare * endDepth };
  });
  const terms = { E, nu, Re, R, Pe, t, delta };
  return { input, elasticity: { E: E.value, nu: nu.value }, terms, endDepth, rings, spans };
}
