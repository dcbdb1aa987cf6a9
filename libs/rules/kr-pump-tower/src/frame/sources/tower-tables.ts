import type { SheetBuilder } from '@hullmark/checks';
import type { TowerFrameInput } from '../frame-input';
import type { SupportRow } from '../model-input';
import { refusedTower } from '../refusal';
import type { TowerTables } from '../tower';
import { deckTower } from './deck-tower';
import { threePipeTower } from './three-pipe-tower';

const usualSupports = (bays: number): SupportRow[] => [
  ...['A', 'B', 'C'].map((leg): SupportRow => ({ node: `N${bays}${leg}`, kind: 'dome' })),
  { node: 'N0C', kind: 'main-guide' },
  { node: 'N0A', kind: 'sub-guide' },
];

/** The tower's rows, from whichever of its tables, its deck or its dimensions the input gives. */
export async function towerTablesOf(input: TowerFrameInput, sheet: SheetBuilder): Promise<TowerTables> {
  const { deck, dimensions, nodes = [], members = [], supports = [], masses = [] } = input;
  if ([deck, dimensions, nodes[0] ?? members[0]].filter(Boolean).length > 1)
    throw refusedTower(
      deck ? 'deck' : 'dimensions',
      'the tower is given twice. Expected only one of a deck, dimensions, or nodes and members.',
    );
  if (dimensions) {
    if (supports.length === 0) {
      const text =
        'No supports are given, so the three pipes hang from the dome, with the main guide at N0C and the sub-guide at N0A.';
      sheet.note({ kind: 'information', text });
    }
    return {
      ...threePipeTower(dimensions),
      supports: supports.length > 0 ? supports : usualSupports(dimensions.bays),
      masses,
    };
  }
  if (!deck) return input;
  const read = await deckTower(deck, sheet);
  const twice = supports.find(({ node }) => read.supports?.some((each) => each.node === node));
  if (twice) throw refusedTower('supports', `the deck already holds node ${twice.node}.`);
  return {
    ...read,
    supports: [...supports, ...(read.supports ?? [])],
    masses: [...masses, ...(read.masses ?? [])],
  };
}
