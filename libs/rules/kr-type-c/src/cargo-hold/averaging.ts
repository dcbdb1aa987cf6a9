import { term, tex, type RowBuilder, type SheetBuilder } from '@hullmark/checks';
import type { Detail } from './acceptance';
import type { AreaMember } from './fine-mesh-input';
import { referenceTerm, type Basis } from './hull-results';

export interface ElementStress {
  /** Von Mises, in N/mm². */
  stress: number;
  basis: Basis;
  detail: Detail;
}

interface AveragingRule {
  /** The table's name on the sheet. */
  name: string;
  title: string;
  clause: string;
  /** The side, in mm, of the largest square that may be averaged. */
  side: number;
  /** The permissible factor, or why there is none. */
  limitOf(result: ElementStress): number | string;
}

/** Areas given to a few figures may add up to a little more than the square that they fill. */
const AREA_TOLERANCE = 1.001;

const columns = {
  id: { label: 'Area / load case' },
  area: { label: 'Area', symbol: '\\sum A_i', unit: 'mm²' },
  peakStress: { label: 'Highest stress', unit: 'N/mm²' },
  meanStress: { label: 'Mean stress', symbol: '\\sigma_{vm-av}', unit: 'N/mm²' },
  utilisation: { label: 'Utilisation', unit: '' },
  remark: { label: 'Remark' },
} as const;

/** Sec 3, 4.2.1, note 2: von Mises stresses averaged by area, gathered as the rows go by. */
export class Averaging {
  private readonly areas = new Map<string, AreaMember[]>();
  private readonly results = new Map<string, Map<string | undefined, ElementStress>>();

  constructor(
    members: readonly AreaMember[] | undefined,
    private readonly rule: AveragingRule,
  ) {
    // Sorted, so that the sums do not depend on the order of the rows.
    for (const member of [...(members ?? [])].sort((a, b) => (a.element < b.element ? -1 : 1))) {
      this.areas.set(member.name, [...(this.areas.get(member.name) ?? []), member]);
      this.results.set(member.element, new Map());
    }
  }

  /** Whether the element lies in an area. Of two results for one load case, the higher is kept. */
  gather(element: string, loadCase: string | undefined, result: ElementStress): boolean {
    const byCase = this.results.get(element);
    if (byCase && result.stress >= (byCase.get(loadCase)?.stress ?? 0)) byCase.set(loadCase, result);
    return byCase !== undefined;
  }

  judge(sheet: SheetBuilder, loadCases: readonly string[]): void {
    if (this.areas.size === 0) return;
    const table = sheet.table(this.rule.name, { title: this.rule.title, columns });
    for (const [name, members] of this.areas) {
      for (const loadCase of loadCases) this.judgeArea(table.row(`${name} / ${loadCase}`), members, loadCase);
    }
  }

  private judgeArea(row: RowBuilder<typeof columns>, members: AreaMember[], loadCase: string): void {
    const { side, clause } = this.rule;
    const total = row.value(
      'area',
      members.reduce((sum, { area }) => sum + area, 0),
    );
    if (total.value > AREA_TOLERANCE * side ** 2) {
      row.incomplete(`Its elements cover more than ${side} × ${side} mm.`);
      return;
    }
    let [weighted, peakStress, limit] = [0, 0, Infinity];
    let basis: Basis | undefined;
    for (const { element, area } of members) {
      const result = this.results.get(element)?.get(loadCase);
      if (!result) {
        row.incomplete(`The element ${element} has no result.`);
        return;
      }
      const own = this.rule.limitOf(result);
      if (typeof own === 'string') {
        row.set({ remark: 'No limit' }).notApplicable(own);
        return;
      }
      if (!basis || result.basis.reference < basis.reference) basis = result.basis;
      weighted += area * result.stress;
      peakStress = Math.max(peakStress, result.stress);
      limit = Math.min(limit, own);
    }
    if (!basis) return;
    const working = tex`\frac{${term('\\sum A_i \\sigma_{vm-i}', weighted)}}{${total}}`;
    const mean = row.set({ peakStress }).value('meanStress', weighted / total.value, working);
    row.criterion({
      id: 'mean',
      label: 'Yield factor of the mean stress',
      clause,
      unit: '',
      demand: mean.value / basis.reference,
      relation: '<=',
      limit,
      working: tex`\frac{${mean}}{${referenceTerm(basis)}} \le ${term('\\lambda_{perm}', limit)}`,
    });
  }
}
