import type { SheetBuilder } from '@hullmark/checks';
import { listed } from '../lists';
import type { PanelBucklingInput, PanelStress } from './buckling-input';
import { panelOf, type Panel } from './panel';

const NAMED = 5;

interface Entry {
  /** Undefined where two rows have the name. */
  panel: Panel | undefined;
  rows: number;
}

const inWords = (names: string[]): string => listed(names.sort(), NAMED);

/** The panels by name, each worked out once, and which of them the stresses have reached. */
export class PanelRegister {
  private readonly entries = new Map<string, Entry>();
  private readonly loadCases = new Set<string>();
  hasStiffeners = false;

  static async read(input: PanelBucklingInput): Promise<PanelRegister> {
    const register = new PanelRegister();
    const { entries } = register;
    await input.panels.forEach((row) => {
      entries.set(row.panel, { panel: entries.has(row.panel) ? undefined : panelOf(row, input), rows: 0 });
      if (row.stiffener !== 'none') register.hasStiffeners = true;
    });
    return register;
  }

  get(name: string): Panel | undefined {
    return this.entries.get(name)?.panel;
  }

  /** Counts a row of stresses. Returns its panel, or why it has none. */
  reach({ panel, loadCase }: PanelStress): Panel | string {
    const entry = this.entries.get(panel);
    if (!entry) return 'The table of panels has no panel of this name.';
    entry.rows++;
    this.loadCases.add(loadCase);
    return entry.panel ?? 'The table of panels has this name more than once.';
  }

  record(sheet: SheetBuilder, clause: string): void {
    const named = (holds: (entry: Entry) => boolean) =>
      [...this.entries].filter(([, entry]) => holds(entry)).map(([name]) => name);
    sheet.value('panels', { label: 'Panels', unit: '', value: this.entries.size });
    const turned = named(({ panel }) => panel?.isTurned === true);
    if (turned.length > 0)
      sheet.note({
        kind: 'information',
        text: `Given with the short side first, and turned with their stresses: ${inWords(turned)}.`,
      });
    const unloaded = named(({ rows }) => rows === 0);
    if (unloaded.length > 0) sheet.incomplete(`Panels with no stresses: ${inWords(unloaded)}.`);
    const { size } = this.loadCases;
    const partial = named(({ rows }) => rows > 0 && rows < size);
    if (partial.length > 0)
      sheet.checklist({
        id: 'partial-load-cases',
        clause,
        question: `These panels have stresses in only some of the ${size} load cases: ${inWords(partial)}. Is it shown that the others do not govern them?`,
      });
  }
}
