import type { SheetBuilder } from '@hullmark/checks';

const SHOWN = 10;

interface Compared {
  name: string;
  yardFactor: number;
  bucklingFactor: number;
  difference: number;
}

const widestFirst = (a: Compared, b: Compared): number =>
  Math.abs(b.difference) - Math.abs(a.difference) ||
  (a.name === b.name ? b.difference - a.difference || b.yardFactor - a.yardFactor : a.name < b.name ? -1 : 1);

/** Our buckling factors beside the yard's own. */
export class YardComparison {
  private compared = 0;
  private passedByYardAlone = 0;
  private readonly widest: Compared[] = [];

  add(
    row: { panel: string; loadCase: string },
    yardFactor: number,
    bucklingFactor: number,
    allowable: number,
  ): void {
    this.compared++;
    if (yardFactor <= allowable && bucklingFactor > allowable) this.passedByYardAlone++;
    const difference = bucklingFactor - yardFactor;
    if (
      !Number.isFinite(difference) ||
      Math.abs(difference) < Math.abs(this.widest[SHOWN - 1]?.difference ?? 0)
    )
      return;
    this.widest.push({ name: `${row.panel} / ${row.loadCase}`, yardFactor, bucklingFactor, difference });
    this.widest.sort(widestFirst).splice(SHOWN);
  }

  record(sheet: SheetBuilder): void {
    if (this.compared === 0) return;
    sheet.value('rowsCompared', { label: "Rows with the yard's own factor", unit: '', value: this.compared });
    sheet.value('rowsPassedByYardAlone', {
      label: "Rows that pass by the yard's factor and fail here",
      unit: '',
      value: this.passedByYardAlone,
    });
    const table = sheet.table('differences', {
      title: "The widest differences from the yard's factors",
      totalRows: this.compared,
      columns: {
        rank: { label: 'Rank', unit: '' },
        name: { label: 'Panel / Load case' },
        yardFactor: { label: "The yard's", symbol: '\\eta_{yard}', unit: '' },
        bucklingFactor: { label: 'Worked out here', symbol: '\\eta', unit: '' },
        difference: { label: 'Difference', symbol: '\\eta - \\eta_{yard}', unit: '' },
      },
    });
    this.widest.forEach((row, index) => table.row(index + 1, row));
  }
}
