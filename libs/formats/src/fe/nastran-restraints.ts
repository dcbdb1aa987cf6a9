import { fileRefused } from '../refuse';
import { isWhole } from './listing';
import type { Card } from './nastran-cards';
import { real, whole } from './nastran-deck';

export interface DeckLink {
  id: number;
  leader: number;
  follower: number;
  components: string;
}

interface Restraint {
  card: Card;
  id: number;
  components: string;
}

/** Returns the node's number, or refuses the card that names it. */
type NodeFinder = (card: Card, id: number, components?: string) => number;

const inOrder = (digits: string): string => [...new Set(digits)].sort().join('');

export function componentsOf({ name, fields, place }: Card, index: number): string {
  const field = fields[index] ?? '';
  if (/^([1-6]*|0)$/.test(field)) return inOrder(field.replace('0', ''));
  throw place.refuse(
    `field ${index + 2} of ${name} is ${JSON.stringify(field)}; expected digits from 1 to 6.`,
  );
}

const numbersFrom = (card: Card, from: number): number[] =>
  card.fields.flatMap((field, index) => (index >= from && field !== '' ? whole(card, index) : []));

function restraintsOf(card: Card, nodes: readonly number[]): Restraint[] {
  if (card.name === 'SPC1') {
    const through = card.fields[3] === 'THRU';
    const ids = through
      ? nodes.filter((id) => id >= whole(card, 2) && id <= whole(card, 4))
      : numbersFrom(card, 2);
    return ids.map((id) => ({ card, id, components: componentsOf(card, 1) }));
  }
  return [1, 4]
    .filter((index) => card.fields[index])
    .map((index) => {
      if ((real(card, index + 2) ?? 0) !== 0)
        throw card.place.refuse('an enforced displacement is not read.');
      return { card, id: whole(card, index), components: componentsOf(card, index + 1) };
    });
}

/** What one constraint set holds, with what the GRID cards themselves hold. */
export function supportsOf(
  file: string,
  cards: readonly Card[],
  stated: number | undefined,
  grids: readonly Restraint[],
  node: NodeFinder,
): Map<number, string> {
  const unions = cards.filter(({ name }) => name === 'SPCADD');
  const joined = new Set(unions.flatMap((card) => numbersFrom(card, 1)));
  const sets = [...new Set(cards.map((card) => whole(card, 0)))];
  const choices = stated === undefined ? sets.filter((set) => !joined.has(set)) : [stated];
  if (choices.length > 1 || (stated !== undefined && !sets.includes(stated))) {
    const message = `${file} has the constraint sets [${sets.join(', ')}]. State one of them as constraintSet.`;
    throw fileRefused(file, 'fe-file', message);
  }
  const plain = cards.filter(({ name }) => name !== 'SPCADD');
  const union = unions.filter((card) => whole(card, 0) === choices[0]);
  for (const card of union) {
    const missing = numbersFrom(card, 1).find((set) => !plain.some((each) => whole(each, 0) === set));
    if (missing !== undefined)
      throw card.place.refuse(`SPCADD names set ${missing}, which has no SPC or SPC1.`);
  }
  const used = union.length > 0 ? union.flatMap((card) => numbersFrom(card, 1)) : choices;
  const ids = grids.map(({ id }) => id);
  const restraints = plain
    .filter((card) => used.includes(whole(card, 0)))
    .flatMap((card) => restraintsOf(card, ids));
  const held = new Map<number, string>();
  for (const { card, id, components } of [...grids, ...restraints]) {
    if (components !== '') held.set(node(card, id, components), inOrder((held.get(id) ?? '') + components));
  }
  return held;
}

export function rigidLinksOf(card: Card, node: NodeFinder): DeckLink[] {
  const components = componentsOf(card, 2);
  if (components === '') throw card.place.refuse(`RBE2 ${whole(card, 0)} joins no components.`);
  return card.fields.flatMap((field, index) => {
    if (index < 3 || field === '') return [];
    if (!isWhole(field)) {
      if (real(card, index) === 0) return [];
      throw card.place.refuse(`the thermal expansion of RBE2 ${whole(card, 0)} is not read.`);
    }
    const [leader, follower] = [node(card, whole(card, 1)), node(card, Number(field), components)];
    return { id: whole(card, 0), leader, follower, components };
  });
}
