import { Choice, Flag, Quantities, Quantity, type InputFile, type SheetBuilder } from '@hullmark/checks';
import { readFrameDeck, type DeckMember, type FrameDeck } from '@hullmark/formats';
import { DENSITY, elasticModulus, STRESS_FREE_TEMPERATURE } from '../../stainless-steel';
import { tubeSection } from '../../tube-section';
import { towerFreedoms, type TowerFreedom } from '../model-input';
import { refusedTower } from '../refusal';
import type { TowerTables } from '../tower';

/** How many mm, kg and N/mm² are in the deck's units of length, mass and stress. */
const UNITS = {
  'N-mm-t': { mm: 1, kg: 1000, stress: 1 },
  'N-m-kg': { mm: 1000, kg: 1, stress: 1e-6 },
  'kN-m-t': { mm: 1000, kg: 1000, stress: 1e-3 },
} as const;
type Units = (typeof UNITS)[keyof typeof UNITS];

const NUMBER = { unit: '', integer: true, min: 1 } as const;

export class DeckOptions {
  @Choice({
    label: 'Units',
    description: 'Of force, length and mass, after PARAM WTMASS.',
    options: ['N-mm-t', 'N-m-kg', 'kN-m-t'],
  })
  units!: keyof typeof UNITS;

  @Quantities({
    label: 'Properties of the pipes',
    description: 'Their numbers. Other members are braces.',
    ...NUMBER,
  })
  pipes!: number[];

  @Quantity({
    label: 'Height of the tank bottom',
    description: 'Its z in the basic axes, which point forward, to port and up.',
    unit: 'mm',
  })
  bottom!: number;

  @Quantity({
    label: 'Constraint set',
    description: 'Where the deck has several.',
    ...NUMBER,
    optional: true,
  })
  constraintSet?: number;

  @Flag({
    label: "Leave out the deck's loads",
    description: 'They are not read: the load cases replace them.',
    default: false,
  })
  withoutLoads!: boolean;
}

/** The modulus of 304L lies within this share of its warm value down to −163 °C. */
const MODULUS_SPREAD = 0.1;
const ALL = '123456';

const freedomsOf = (components: string): TowerFreedom[] =>
  towerFreedoms.filter((_, index) => components.includes(String(index + 1)));

/** The deck's density in t/m³, once its material has been held against 304L. */
function densityOf({ material }: DeckMember, { mm, kg, stress }: Units, sheet: SheetBuilder): number {
  const E = material.elasticModulus * stress;
  const density = (material.density * kg * 1e6) / mm ** 3;
  const ratio = E / (elasticModulus(STRESS_FREE_TEMPERATURE) ?? NaN);
  const figures = `MAT1 ${material.id} has E = ${E.toPrecision(4)} N/mm² and a density of ${density.toPrecision(3)} t/m³`;
  if (!(ratio > 0.1 && ratio < 9) || density > 9 * DENSITY || (density !== 0 && density < DENSITY / 9))
    throw refusedTower('deck.units', `in these units ${figures}. Expected those of steel.`);
  if (Math.abs(ratio - 1) > MODULUS_SPREAD || density < 0.95 * DENSITY)
    sheet.incomplete(`${figures}, but its members are analysed as 304L.`);
  return density;
}

function tubeRowOf(member: DeckMember, { units, pipes }: DeckOptions, sheet: SheetBuilder) {
  const { mm, kg } = UNITS[units];
  const [diameter, thickness] = [member.diameter * mm, member.thickness * mm];
  const smeared =
    Math.max(0, densityOf(member, UNITS[units], sheet) - DENSITY) * tubeSection(diameter, thickness).area;
  if (member.addedMass < 0) throw refusedTower('deck', `property ${member.property} has a negative mass.`);
  // A pin about one axis would need the member's orientation, and a slide has no place in a welded tower.
  const odd = member.pins.find((pin) => !/^4?(56)?$/.test(pin));
  if (odd !== undefined)
    throw refusedTower('deck', `element ${member.id} has the pin flag ${odd}. Expected 4, 56 or 456.`);
  return {
    id: String(member.id),
    from: String(member.from),
    to: String(member.to),
    role: pipes.includes(member.property) ? ('pipe' as const) : ('brace' as const),
    diameter,
    thickness,
    outfitMass: (member.addedMass * kg * 1000) / mm + smeared / 1000,
    pins: { from: freedomsOf(member.pins[0]), to: freedomsOf(member.pins[1]) },
  };
}

/** What is rigidly joined to a node that is wholly fixed is itself a support. */
function restraintsOf({ supports, links }: FrameDeck) {
  const isGrounded = ({ leader, components }: FrameDeck['links'][number]) =>
    components === ALL && supports.get(leader) === ALL;
  const held = new Map([
    ...supports,
    ...links.filter(isGrounded).map(({ follower }) => [follower, ALL] as const),
  ]);
  return { held, links: links.filter((link) => !isGrounded(link)) };
}

export async function deckTower(file: InputFile<DeckOptions>, sheet: SheetBuilder): Promise<TowerTables> {
  const { options } = file;
  const { mm, kg } = UNITS[options.units];
  const deck = await readFrameDeck(file, options.constraintSet);
  const members = deck.members.map((member) => tubeRowOf(member, options, sheet));
  const { held, links } = restraintsOf(deck);
  const used = new Set([
    ...deck.members.flatMap(({ from, to }) => [from, to]),
    ...links.flatMap(({ leader, follower }) => [leader, follower]),
    ...deck.masses.map(({ node }) => node),
  ]);
  const nodes = [...deck.nodes]
    .filter(([id]) => used.has(id))
    .map(([id, [x, y, z]]) => ({ id: String(id), x: x * mm, y: y * mm, z: z * mm - options.bottom }));

  const unused = options.pipes.find((number) => !deck.members.some(({ property }) => property === number));
  if (unused !== undefined) throw refusedTower('deck.pipes', `no member has property ${unused}.`);
  const spread = (axis: 'x' | 'y' | 'z') =>
    nodes.reduce((most, node) => Math.max(most, node[axis]), -Infinity) -
    nodes.reduce((least, node) => Math.min(least, node[axis]), Infinity);
  if (spread('z') < Math.max(spread('x'), spread('y')))
    throw refusedTower(
      'deck',
      "the frame is wider than it is tall. Expected the deck's basic z to point up.",
    );
  const sunk = nodes.find(({ z }) => z < -1e-6);
  if (sunk) throw refusedTower('deck.bottom', `GRID ${sunk.id} lies ${-sunk.z} mm below it.`);
  const negative = deck.masses.find(({ mass }) => mass < 0);
  if (negative) throw refusedTower('deck', `CONM2 ${negative.id} has a negative mass.`);

  const rolesAt = (node: string) =>
    members.filter(({ from, to }) => from === node || to === node).map(({ role }) => role);
  for (const { id, leader, follower } of links) {
    const ends = [leader, follower].map((node) => rolesAt(String(node)));
    if (ends.some((roles) => roles.length > 0 && !roles.includes('pipe')))
      sheet.incomplete(`A brace ends on RBE2 ${id} and not on a pipe, so its joint is not judged.`);
  }
  for (const gap of deck.gaps) sheet.incomplete(gap);
  const loads = `The loads of ${file.name} (${deck.loads.join(', ')}) are not read.`;
  if (deck.loads.length > 0 && options.withoutLoads) sheet.note({ kind: 'information', text: loads });
  else if (deck.loads.length > 0)
    sheet.incomplete(`${loads} Give them as load cases, and state withoutLoads.`);
  const text = `The frame is that of ${file.name}, in ${options.units}, with x forward and z up. Its tubes are taken as 304L, and any greater density as outfit. A member with a pinned end buckles with k = 1.`;
  sheet.note({ kind: 'information', text });
  return {
    nodes,
    members,
    supports: [...held]
      .filter(([id]) => used.has(id))
      .map(([id, components]) => ({ node: String(id), fixed: freedomsOf(components).join(' ') })),
    masses: deck.masses.map(({ id, node, mass }) => ({
      id: `CONM2 ${id}`,
      node: String(node),
      mass: mass * kg,
    })),
    links: links.map(({ leader, follower, components }) => ({
      leader: String(leader),
      follower: String(follower),
      freedoms: freedomsOf(components),
    })),
  };
}
