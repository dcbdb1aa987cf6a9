import { fileRefused } from '../refuse';
import type { NamedFile } from '../text-file';
import { linesOfFile } from '../file-lines';
import type { Vector } from './geometry';
import { readCards, type Card } from './nastran-cards';
import { placing, point, real, whole } from './nastran-deck';
import { componentsOf, rigidLinksOf, supportsOf, type DeckLink } from './nastran-restraints';
import { tubeOf, type DeckTube } from './nastran-tubes';

export interface DeckMember extends DeckTube {
  id: number;
  from: number;
  to: number;
  property: number;
  material: { id: number; elasticModulus: number; density: number };
  /** The components, of 1 to 6 in the member's own axes, that each end does not carry. */
  pins: [string, string];
}

/** A frame of round tubes, in the deck's own units and basic axes. Masses and densities include WTMASS. */
export interface FrameDeck {
  nodes: Map<number, Vector>;
  members: DeckMember[];
  masses: { id: number; node: number; mass: number }[];
  /** The components held at each node. */
  supports: Map<number, string>;
  links: DeckLink[];
  /** The kinds of load card that the deck has. They are not read. */
  loads: string[];
  /** What may change the answer, and was not understood. */
  gaps: string[];
}

const PROPERTIES: Record<string, string[] | undefined> = {
  CBAR: ['PBAR', 'PBARL'],
  CBEAM: ['PBEAM', 'PBEAML'],
  CROD: ['PROD'],
  CTUBE: ['PTUBE'],
};
const READ =
  /^(GRID|GRDSET|CORD2[RCS]|CBAR|CBEAM|CROD|CTUBE|P(BAR|BEAM)L?|PROD|PTUBE|MAT1|CONM2|SPC1?|SPCADD|RBE2|PARAM)$/;
const LOADS =
  /^(FORCE[12]?|MOMENT[12]?|GRAV|RFORCE|ACCEL1?|PLOAD\d?|TEMP(D|RB)?|LOAD|DLOAD|DAREA|[RT]LOAD[12]|SPCD)$/;
/** These steer the solver or its output. */
const HARMLESS = /^(EIGRL?|FREQ\d?|TSTEP|TABLED\d|TABDMP1|PLOTEL|DEBUG)$/;
const HARMLESS_PARAMETERS =
  /^(WTMASS|POST(EXT)?|AUTOSPC|GRDPNT|PRTMAXIM|PRGPST|OGEOM|COUPMASS|K6ROT|MAXRATIO|NOCOMPS|OUGCORD|UNITSYS|SOLLIB)$/;

function byNumber(cards: readonly Card[]): Map<number, Card> {
  const found = new Map<number, Card>();
  for (const card of cards) {
    const earlier = found.get(whole(card, 0));
    if (earlier && (earlier.name !== card.name || earlier.fields.join() !== card.fields.join()))
      throw card.place.refuse(`${card.name} ${whole(card, 0)} has a number that is already in use.`);
    found.set(whole(card, 0), card);
  }
  return found;
}

const anyFigure = (card: Card, from: number, to: number): boolean =>
  card.fields.slice(from, to).some((_, index) => (real(card, from + index) ?? 0) !== 0);

const titleOf = (card: Card): string => `${card.name} ${card.fields[0] ?? ''}`;

async function cardsOf(file: NamedFile) {
  const cards: Card[] = [];
  const loads = new Set<string>();
  const linesOf = (name: string) => {
    if (name === file.name) return linesOfFile(file);
    throw fileRefused(file.name, 'fe-file', `${file.name} includes ${name}. Export the frame as one file.`);
  };
  const { ended } = await readCards(file.name, linesOf, (card) => {
    if (READ.test(card.name)) cards.push(card);
    else if (LOADS.test(card.name)) loads.add(card.name);
    else if (!HARMLESS.test(card.name))
      throw card.place.refuse(
        `${card.name} is not read in a frame of tubes, and leaving it out could change the answer.`,
      );
  });
  const gaps = ended ? [] : [`${file.name} has no ENDDATA, so it may be cut short.`];
  return {
    named: (name: RegExp) => cards.filter((card) => name.test(card.name)),
    loads: [...loads].sort(),
    gaps,
  };
}

/** Reads a Nastran deck of beams. `constraintSet` chooses among its SPC sets, where it has several. */
export async function readFrameDeck(file: NamedFile, constraintSet?: number): Promise<FrameDeck> {
  const { named, loads, gaps } = await cardsOf(file);
  let massFactor = 1;
  for (const card of named(/^PARAM$/)) {
    if (card.fields[0] === 'WTMASS') massFactor = real(card, 1) ?? 1;
    if (!HARMLESS_PARAMETERS.test(card.fields[0] ?? ''))
      gaps.push(`${card.place.toString()}: ${titleOf(card)} is not understood.`);
  }
  const [defaults] = named(/^GRDSET$/);
  const grids = byNumber(named(/^GRID$/));
  const orDefault = (card: Card, index: number) => (card.fields[index] ? card : (defaults ?? card));
  const toBasic = placing(byNumber(named(/^CORD2/)), file.name);
  const nodes = new Map(
    [...grids].map(([id, card]) => [id, toBasic(whole(orDefault(card, 1), 1, 0), point(card, 2), card)]),
  );
  function node(card: Card, id: number, components = ''): number {
    const grid = grids.get(id);
    if (!grid) throw card.place.refuse(`${titleOf(card)} names GRID ${id}, which is not in the deck.`);
    if (whole(orDefault(grid, 5), 5, 0) !== 0 && !/^(123)?(456)?$/.test(components))
      throw card.place.refuse(
        `${titleOf(card)} holds ${components} of GRID ${id} in axes of its own (CD). Use the basic axes.`,
      );
    return id;
  }
  const properties = byNumber(named(/^P(?!ARAM)/));
  const materials = byNumber(named(/^MAT1$/));

  function memberOf(card: Card): DeckMember {
    const id = whole(card, 0);
    const property = properties.get(whole(card, 1, id));
    const kinds = PROPERTIES[card.name] ?? [];
    if (!property || !kinds.includes(property.name))
      throw card.place.refuse(`${titleOf(card)} has no ${kinds.join(' or ')} ${whole(card, 1, id)}.`);
    const material = materials.get(whole(property, 1));
    if (!material) throw property.place.refuse(`${titleOf(property)} has no MAT1 ${whole(property, 1)}.`);
    if (anyFigure(card, 10, 16)) throw card.place.refuse(`${titleOf(card)} has offsets, which are not read.`);
    const tube = tubeOf(property);
    return {
      ...tube,
      id,
      from: node(card, whole(card, 2)),
      to: node(card, whole(card, 3)),
      property: whole(property, 0),
      addedMass: tube.addedMass * massFactor,
      material: {
        id: whole(material, 0),
        elasticModulus: real(material, 1) ?? 2 * (real(material, 2) ?? 0) * (1 + (real(material, 3) ?? 0)),
        density: (real(material, 4) ?? 0) * massFactor,
      },
      pins: /ROD|TUBE/.test(card.name) ? ['56', '56'] : [componentsOf(card, 8), componentsOf(card, 9)],
    };
  }

  function massOf(card: Card) {
    if (anyFigure(card, 4, 14) || card.fields[2] === '-1')
      gaps.push(
        `${card.place.toString()}: the offset or rotary inertia of ${titleOf(card)} is not read. Put its mass on a GRID of its own, held by an RBE2.`,
      );
    return { id: whole(card, 0), node: node(card, whole(card, 1)), mass: (real(card, 3) ?? 0) * massFactor };
  }

  const members = [...byNumber(named(/^C(BAR|BEAM|ROD|TUBE)$/)).values()].map(memberOf);
  if (members.length === 0)
    throw fileRefused(file.name, 'fe-file', `${file.name} has no CBAR, CBEAM, CROD or CTUBE.`);
  const permanent = [...grids].map(([id, card]) => ({
    card,
    id,
    components: componentsOf(orDefault(card, 6), 6),
  }));
  return {
    nodes,
    members,
    masses: [...byNumber(named(/^CONM2$/)).values()].map(massOf),
    supports: supportsOf(file.name, named(/^SPC/), constraintSet, permanent, node),
    links: [...byNumber(named(/^RBE2$/)).values()].flatMap((card) => rigidLinksOf(card, node)),
    loads,
    gaps,
  };
}
