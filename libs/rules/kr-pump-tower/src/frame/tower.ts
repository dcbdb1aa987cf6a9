import { difference, magnitude, scaled, type Vector } from '@hullmark/rules-common';
import type { MemberRole } from '../members/column-buckling';
import { tubeSection, type TubeSection } from '../tube-section';
import {
  towerFreedoms,
  wordsOf,
  type MassRow,
  type NodeRow,
  type SupportRow,
  type TowerFreedom,
  type TubeRow,
} from './model-input';
import { finderOf, refusedTower } from './refusal';
import type { TowerSociety } from './society';

/** What each end of a tube does not carry, in its own axes. */
export type Pins = Record<'from' | 'to', TowerFreedom[]>;

type PinnedRow = TubeRow & { pins?: Pins };

/** The follower moves with a rigid arm from the leader. */
interface RigidLink<Node> {
  leader: Node;
  follower: Node;
  freedoms: TowerFreedom[];
}

/** A tower as rows, wherever they came from. */
export interface TowerTables {
  nodes?: NodeRow[] | undefined;
  members?: PinnedRow[] | undefined;
  links?: RigidLink<string>[];
  supports?: SupportRow[] | undefined;
  masses?: MassRow[] | undefined;
}

/** In mm. `index` is its place in the solver's model. */
export interface TowerNode extends Vector {
  id: string;
  index: number;
  /** m². */
  coverArea: number;
  fixed: readonly TowerFreedom[];
  tubes: Tube[];
}

/** In mm. `index` is its place in the solver's model. */
export interface Tube {
  id: string;
  index: number;
  from: TowerNode;
  to: TowerNode;
  role: MemberRole;
  diameter: number;
  thickness: number;
  section: TubeSection;
  length: number;
  /** Of unit length, from `from` to `to`. */
  axis: Vector;
  /** kg/m. */
  outfitMass: number;
  flooded: boolean;
  pins?: Pins | undefined;
}

export interface Tower {
  links: RigidLink<TowerNode>[];
  nodes: TowerNode[];
  tubes: Tube[];
  /** kg and N·m. */
  masses: { id: string; node: TowerNode; mass: number; torque: number }[];
}

/** mm. */
const SHORTEST_TUBE = 1;

const inNumberOrder = new Intl.Collator('en', { numeric: true });

/** So that no result depends on the order of the rows. */
export const byId = (a: { id: string }, b: { id: string }): number =>
  inNumberOrder.compare(a.id, b.id) || Number(a.id > b.id) - Number(a.id < b.id);

export const farEnd = (tube: Tube, node: TowerNode): TowerNode => (tube.from === node ? tube.to : tube.from);

/** The direction in which a tube leaves one of its nodes. */
export const leaving = (tube: Tube, node: TowerNode): Vector =>
  scaled(tube.axis, tube.from === node ? 1 : -1);

function joinedTube(row: PinnedRow, from: TowerNode, to: TowerNode, path: string): Tube {
  const { id, role, diameter, thickness, outfitMass = 0, flooded = role === 'pipe' } = row;
  const span = difference(to, from);
  const length = magnitude(span);
  if (length < SHORTEST_TUBE)
    throw refusedTower(
      path,
      `${id} is ${length} mm long. Expected ${from.id} and ${to.id} to be apart, in mm.`,
    );
  const twin = from.tubes.find((other) => farEnd(other, from) === to);
  if (twin)
    throw refusedTower(path, `${id} and ${twin.id} both join ${from.id} to ${to.id}. Expected one member.`);
  const [axis, section] = [scaled(span, 1 / length), tubeSection(diameter, thickness)];
  const tube = {
    id,
    index: 0,
    from,
    to,
    role,
    diameter,
    thickness,
    section,
    length,
    axis,
    outfitMass,
    flooded,
    pins: row.pins,
  };
  from.tubes.push(tube);
  to.tubes.push(tube);
  return tube;
}

function numbered<Part extends { id: string; index: number }>(parts: Part[]): Part[] {
  const sorted = parts.toSorted(byId);
  sorted.forEach((part, index) => (part.index = index));
  return sorted;
}

/** Joins the rows by their names, and refuses what is no frame. */
export function towerOf(tables: TowerTables, society: TowerSociety): Tower {
  const { nodes: nodeRows = [], members = [], supports = [], masses = [] } = tables;
  for (const [path, rows] of Object.entries({ nodes: nodeRows, members, supports }))
    if (rows.length === 0) throw refusedTower(path, 'there are none. Expected a list of one or more rows.');

  const nodes = numbered(
    nodeRows.map(({ id, x, y, z, coverArea = 0 }): TowerNode => ({
      id,
      index: 0,
      x,
      y,
      z,
      coverArea,
      fixed: [],
      tubes: [],
    })),
  );
  const nodeOf = finderOf(nodes, 'node');
  const tubes = numbered(
    members.map((row, at) =>
      joinedTube(
        row,
        nodeOf(row.from, `members[${at}].from`),
        nodeOf(row.to, `members[${at}].to`),
        `members[${at}]`,
      ),
    ),
  );
  for (const node of nodes) node.tubes.sort(byId);
  if (tubes.every(({ length, diameter }) => length < diameter / 2))
    throw refusedTower('nodes', 'every member is shorter than its radius. Expected coordinates in mm.');

  supports.forEach(({ node, kind, fixed }, at) => {
    nodeOf(node, `supports[${at}].node`).fixed = kind
      ? society.supports[kind]
      : towerFreedoms.filter((freedom) => wordsOf(fixed).includes(freedom));
  });
  return {
    nodes,
    tubes,
    links: (tables.links ?? []).map(({ leader, follower, freedoms }) => ({
      leader: nodeOf(leader, 'deck'),
      follower: nodeOf(follower, 'deck'),
      freedoms,
    })),
    masses: masses
      .map(({ id, node, mass, torque = 0 }, at) => ({
        id,
        node: nodeOf(node, `masses[${at}].node`),
        mass,
        torque,
      }))
      .sort(byId),
  };
}
