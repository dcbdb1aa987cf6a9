export const strengthCases = ['LD', 'TD', 'VD', 'SH1', 'CL1', 'CL2', 'FL1', 'TT1'] as const;
export const fatigueCases = ['LD1', 'LD2', 'TD1', 'TD2', 'VD1', 'VD2'] as const;
export type StrengthCase = (typeof strengthCases)[number];
export type FatigueCase = (typeof fatigueCases)[number];

export const directions = ['longitudinal', 'transverse', 'vertical'] as const;
export type Direction = (typeof directions)[number];

/** What one of Tables 2 to 7 asks of a load case. Gravity acts in all of them. */
export interface LoadCombination {
  title: string;
  clause: string;
  filling: 'full' | 'empty';
  /** The vapour or test pressure, as a multiple of P_0. */
  pressureFactor?: number;
  /** At the least design temperature. */
  cold?: true;
  /** Its size is `fixed`, in g, or else the ship's own at `probability`. */
  acceleration?: { direction: Direction; sign: 1 | -1 } & ({ fixed: number } | { probability: number });
  /** In degrees. */
  heel?: number;
  /** The hold is flooded to the summer load draught. */
  flooded?: true;
}

const laden = { filling: 'full', pressureFactor: 1, cold: true } as const;

const atSea =
  (clause: string, probability: number) =>
  (direction: Direction, sign: 1 | -1): LoadCombination => ({
    ...laden,
    title: `${sign > 0 ? 'Positive' : 'Negative'} ${direction} acceleration`,
    clause,
    acceleration: { direction, sign, probability },
  });
const dynamic = atSea('Ch 2 Sec 1, Table 2', 1e-8);
const highCycle = atSea('Ch 2 Sec 3, Table 7', 1e-4);

const collision = (title: string, sign: 1 | -1, fixed: number): LoadCombination => ({
  ...laden,
  title,
  clause: 'Ch 2 Sec 1, Table 4',
  acceleration: { direction: 'longitudinal', sign, fixed },
});

export const loadCombinations: Record<StrengthCase | FatigueCase, LoadCombination> = {
  LD: dynamic('longitudinal', 1),
  TD: dynamic('transverse', 1),
  VD: dynamic('vertical', -1),
  SH1: { ...laden, title: 'Static heel', clause: 'Ch 2 Sec 1, Table 3', heel: 30 },
  CL1: collision('Collision, forward', 1, 0.5),
  CL2: collision('Collision, aft', -1, 0.25),
  FL1: { title: 'Flotation', clause: 'Ch 2 Sec 1, Table 5', filling: 'empty', flooded: true },
  // Table 6 gives no filling, but Table 1 calls the test hydrostatic.
  TT1: { title: 'Tank test', clause: 'Ch 2 Sec 1, Tables 1 and 6', filling: 'full', pressureFactor: 1.5 },
  LD1: highCycle('longitudinal', 1),
  LD2: highCycle('longitudinal', -1),
  TD1: highCycle('transverse', 1),
  TD2: highCycle('transverse', -1),
  VD1: highCycle('vertical', 1),
  VD2: highCycle('vertical', -1),
};

export function missingCaseWords(id: StrengthCase | FatigueCase): string {
  const { title, clause } = loadCombinations[id];
  return `The load case ${id} (${title.toLowerCase()}; ${clause}) is missing.`;
}
