import { arc, type Point } from './view';

/** In metres. Length, breadth, draughts and the tank are those of the CCS example; the rest is made up to suit. */
export const ship = {
  length: 266,
  breadth: 43.5,
  depth: 26,
  draught: 12.3,
  ballastDraught: 9.4,
  trunkDeck: 33.2,
};
export const tank = {
  length: 47.7,
  breadth: 38.2,
  height: 27.8,
  lowerChamfer: 5.4,
  upperChamfer: 8.3,
  floor: 3.5,
};

export const INSULATION = 0.3;
export const BILGE_RADIUS = 3;
export const TRUNK_HALF_BREADTH = 12.2;

/** Half of the tank's section, `outside` metres outside the membrane. Both chamfers are at 45°. */
export function tankHalfSection(outside = 0): [Point, Point, Point, Point, Point, Point] {
  const [side, top] = [tank.breadth / 2, tank.floor + tank.height];
  const mitre = outside * Math.tan(Math.PI / 8);
  return [
    [0, tank.floor - outside],
    [side - tank.lowerChamfer + mitre, tank.floor - outside],
    [side + outside, tank.floor + tank.lowerChamfer - mitre],
    [side + outside, top - tank.upperChamfer + mitre],
    [side - tank.upperChamfer + mitre, top + outside],
    [0, top + outside],
  ];
}

const HALF_BREADTH = ship.breadth / 2;
export const TRUNK_FOOT: Point = [TRUNK_HALF_BREADTH + ship.trunkDeck - ship.depth, ship.depth];

/** Half of the midship section's shell and decks, from the keel round to the top of the trunk. */
export const hullHalfSection: Point[] = [
  [0, 0],
  ...arc([HALF_BREADTH - BILGE_RADIUS, BILGE_RADIUS], BILGE_RADIUS, -90, 0),
  [HALF_BREADTH, ship.depth],
  TRUNK_FOOT,
  [TRUNK_HALF_BREADTH, ship.trunkDeck],
  [0, ship.trunkDeck],
];
