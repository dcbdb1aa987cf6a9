import { term, termsOf, tex, type SheetBuilder, type Term } from '@hullmark/checks';
import type { RowJudgement } from '@hullmark/checks';
import { referenceStress, referenceSymbol, type Combination } from './acceptance';
import type { HullBeam, HullPlate, HullResultsInput, Steel } from './results-input';
import { Selector } from './selection';

export interface Basis {
  combination: Combination;
  k: number;
  /** R_y or R_eH, in N/mm². */
  reference: number;
}

export const referenceTerm = ({ combination, reference }: Basis): Term =>
  term(referenceSymbol(combination), reference);

export const ELEMENT_ROWS = { key: ['element', 'loadCase'], groupBy: 'group' } as const;

/** What the coarse and the fine mesh checks share: each row's combination and steel, and the beams. */
export class HullResults {
  private readonly combinations: Map<string | undefined, Combination>;
  private readonly steels: Selector<Steel>;
  private readonly analysed = { plates: new Set<string | undefined>(), beams: new Set<string | undefined>() };

  constructor(
    private readonly input: HullResultsInput,
    private readonly sheet: SheetBuilder,
  ) {
    this.combinations = new Map(input.loadCases.map(({ loadCase, combination }) => [loadCase, combination]));
    this.steels = new Selector(input.steels);
  }

  /** Where the row has no basis, `judgement` is told why. */
  basisOf(row: HullPlate | HullBeam, judgement?: Pick<RowJudgement, 'incomplete'>): Basis | undefined {
    this.analysed['sx' in row ? 'plates' : 'beams'].add(row.loadCase);
    const combination = this.combinations.get(row.loadCase);
    const steel = this.steels.find(row);
    const k = row.materialFactor ?? steel?.materialFactor ?? this.input.materialFactor;
    if (combination === undefined) judgement?.incomplete('Its load case is not listed in loadCases.');
    else if (k === undefined) judgement?.incomplete('The material factor is missing.');
    else {
      const reference = referenceStress(k, combination);
      if (reference !== undefined) return { combination, k, reference };
      judgement?.incomplete('An accidental case needs R_eH, and the material factor is not that of a grade.');
    }
    return undefined;
  }

  /** `limitOf` gives the permissible factor, or why there is none. */
  async judgeBeams(clause: string, limitOf: (row: HullBeam, basis: Basis) => Term | string): Promise<void> {
    if (!this.input.beams) return;
    await this.sheet.judgeRows('beams', this.input.beams, {
      title: 'Beams and rods',
      prefix: 'beam',
      ...ELEMENT_ROWS,
      criteria: { yieldFactor: { label: 'Yield factor', clause, unit: '', relation: '<=' } },
      judge: (row, judgement) => {
        const basis = this.basisOf(row, judgement);
        if (!basis) return;
        const limit = limitOf(row, basis);
        if (typeof limit === 'string') judgement.notApplicable(limit);
        else judgement.criterion('yieldFactor', Math.abs(row.axialStress) / basis.reference, limit.value);
      },
      working: (row) => {
        const basis = this.basisOf(row);
        const limit = basis && limitOf(row, basis);
        if (!basis || typeof limit !== 'object') return {};
        return {
          yieldFactor: tex`\frac{|${termsOf(row).axialStress}|}{${referenceTerm(basis)}} \le ${limit}`,
        };
      },
    });
  }

  /** Call it once every row is judged. */
  reportGaps(): void {
    const { input, sheet, analysed } = this;
    for (const { loadCase } of input.loadCases) {
      if (!analysed.plates.has(loadCase))
        sheet.incomplete(`The load case ${loadCase} has no plate stresses.`);
      else if (input.beams && !analysed.beams.has(loadCase)) {
        sheet.incomplete(`The load case ${loadCase} has no beam stresses.`);
      }
    }
    this.steels.reportUnused(sheet, 'Steels');
    sheet.note({
      kind: 'reading',
      clause: 'Ch 3 Sec 2, 5.2.4',
      text: 'The guideline does not define R_y, which is taken as 235/k. R_eH is that of the grade of hull steel whose material factor is k.',
    });
  }
}
