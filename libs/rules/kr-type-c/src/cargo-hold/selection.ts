import { Choice, Id, type SheetBuilder } from '@hullmark/checks';
import type { ElementResult } from '@hullmark/rules-common';

/** A row that says something of one group of elements, or of one element. */
export class Selection {
  @Id({ label: 'Group or element' })
  name!: string;

  @Choice({ label: 'It names', options: ['group', 'element'], default: 'group' })
  by!: 'group' | 'element';
}

/** Finds what applies to an element. An entry for the element itself goes before its group's. */
export class Selector<Entry extends Selection> {
  private readonly entries = { group: new Map<string, Entry>(), element: new Map<string, Entry>() };
  private readonly unused: Set<Entry>;

  constructor(entries: readonly Entry[] = []) {
    for (const entry of entries) this.entries[entry.by].set(entry.name, entry);
    this.unused = new Set(entries);
  }

  find({ element, group }: ElementResult): Entry | undefined {
    const ofGroup = group === undefined ? undefined : this.entries.group.get(group);
    const own = this.entries.element.get(element);
    if (ofGroup) this.unused.delete(ofGroup);
    if (own) this.unused.delete(own);
    return own ?? ofGroup;
  }

  /** A mistyped name would leave its elements judged as though the entry were not there. */
  reportUnused(sheet: SheetBuilder, title: string): void {
    for (const { by, name } of this.unused)
      sheet.incomplete(`${title}: no result belongs to the ${by} ${name}.`);
  }
}
