import type { Verdict } from '@hullmark/checks';

export const verdictNames: Record<Verdict, string> = {
  pass: 'Pass',
  fail: 'Fail',
  calculated: 'Calculated',
  'not-applicable': 'Not applicable',
  incomplete: 'Incomplete',
};

/** A unit as it is printed: `kN/m2` reads kN/m². */
export const printedUnit = (unit: string): string =>
  unit.replace(/(?<=[a-z])\^?([234])(?!\d)/g, (_, power: string) => '²³⁴'.charAt(Number(power) - 2));
