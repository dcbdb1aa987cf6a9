import { caption, detailMark, dimensions, leader, notes, revisionCloud, schedule } from './annotation';
import type { DrawingDesign } from './frame';
import {
  chamferFoot,
  chamferTop,
  GIRDERS,
  hopperTop,
  innerHull,
  knuckle,
  panels,
  SIDE,
  SPACING,
  webs,
} from './midship-structure';
import { hullHalfSection, INSULATION, ship, tank, tankHalfSection } from './ship';
import { bothSides, distance, mirrored, steps, towards, type Point, type View } from './view';

function longitudinals([from, to]: readonly [Point, Point]): Point[][] {
  const length = distance(from, to);
  const pitch = length / Math.round(length / SPACING);
  return steps(pitch, length - pitch, pitch).flatMap((along) => [
    [towards(from, to, along), towards(from, to, along, 0.4)],
    [towards(from, to, along - 0.1, 0.4), towards(from, to, along + 0.1, 0.4)],
  ]);
}

function drawStructure(view: View): void {
  view.shape([...hullHalfSection], 'thin', 0.93);
  view.shape(bothSides(innerHull), 'cut', 0.75);
  view.shape(bothSides(tankHalfSection()), 'thin', 1);
  view.shape(bothSides(hullHalfSection), 'cut');
  const members = [...panels.flatMap(({ line }) => longitudinals(line)), ...webs.map(({ line }) => line)];
  for (const member of members) for (const side of [member, mirrored(member)]) view.line(side, 'outline');
  for (const y of [1.3, 4.2, 6.8, 10, 12.4]) view.ellipse([y, 1.6], [0.3, 0.45], 'thin', 1);
  for (const z of [10.6, 14, 18, 21.2]) view.ellipse([20.55, z], [0.3, 0.45], 'thin', 1);
  view.circle([18.6, 3.6], 1.3, 'thin', 1);
  view.line(
    [
      [0, -1],
      [0, ship.trunkDeck + 1.5],
    ],
    'centre',
  );
  view.line(
    [
      [-SIDE - 1, ship.draught],
      [-SIDE + 2, ship.draught],
    ],
    'centre',
  );
}

function annotate(view: View, innerBottom: number, revision?: string): void {
  const top = tank.floor + tank.height;
  dimensions(view, 'x', [-SIDE, SIDE], -0.3, -3);
  dimensions(view, 'x', [0, ...GIRDERS, SIDE], -0.3, -1.7);
  dimensions(view, 'x', [-tank.breadth / 2, tank.breadth / 2], 14.5, 15);
  dimensions(view, 'y', [0, ship.draught, ship.depth, ship.trunkDeck], -SIDE - 0.3, -SIDE - 2);
  dimensions(view, 'y', [tank.floor, top], -4.5, -4);
  dimensions(
    view,
    'y',
    [tank.floor, tank.floor + tank.lowerChamfer, top - tank.upperChamfer, top],
    -18.8,
    -9.5,
  );
  leader(view, 'TRUNK DECK 22 EH36', [6, ship.trunkDeck], [10, 14]);
  leader(view, 'TRUNK SIDE 20 DH36', [15.4, 30], [14, 14]);
  leader(view, 'SHEER STRAKE 22 EH36', [SIDE, 25], [12, 14]);
  leader(view, 'SIDE SHELL 18 AH32', [SIDE, 14], [12, 10]);
  leader(view, 'BILGE 20 DH32', [20.87, 0.88], [18, -4]);
  leader(view, 'BOTTOM SHELL 20 AH32', [-8, 0], [-10, -14]);
  leader(view, 'INNER DECK 16 E', [7, chamferTop[1]], [-8, -22]);
  leader(view, 'UPPER CHAMFER 16 E', [15.4, chamferFoot[0] + chamferFoot[1] - 15.4], [-16, -16]);
  leader(view, 'INNER SIDE 15 E', [hopperTop[0], 19], [-18, 8]);
  leader(view, 'HOPPER 17 E', [17.4, 17.4 - knuckle[0] + knuckle[1]], [-16, 20]);
  leader(view, `INNER BOTTOM ${innerBottom} E`, [3, knuckle[1]], [8, 24], revision);
  if (revision) revisionCloud(view, view.beside([3, knuckle[1]], 32, 27), [2.8, 1.1]);
  detailMark(view, 'X', knuckle, 1.3, [-16, 12]);
  view.text('ORDINARY SECTION', [-11, 35.6], { size: 5, align: 'centre' });
  view.text('WEB FRAME', [16, 35.6], { size: 5, align: 'centre' });
  caption(view, 'MIDSHIP SECTION, LOOKING FORWARD', [0, -5.2]);
}

/** The origin is the knuckle, where the median lines of three plates meet. */
function drawKnuckle(view: View, innerBottom: number, revision?: string): void {
  const plate = (to: Point, thickness: number) => {
    const corner = (along: number, side: number) => towards([0, 0], to, along, (side * thickness) / 2000);
    const length = distance([0, 0], to);
    view.shape([corner(0, 1), corner(length, 1), corner(length, -1), corner(0, -1)], 'outline', 0.7);
    view.line([corner(-0.06, 0), corner(length + 0.03, 0)], 'centre');
  };
  plate([0, -0.25], 16);
  plate([0.22, 0.22], 17);
  plate([-0.35, 0], innerBottom);
  plate([0.05, 0], innerBottom);
  view.shape(
    [
      [-0.03, 0.01],
      [0.016, 0.028],
      [0.004, 0.006],
    ],
    'thin',
    0,
  );
  leader(
    view,
    revision ? 'FULL PENETRATION, TOE GROUND' : 'FULL PENETRATION',
    [-0.008, 0.02],
    [-12, 26],
    revision,
  );
  leader(view, 'HOPPER 17 E', [0.16, 0.148], [8, -12]);
  leader(view, 'SIDE GIRDER 16 D', [0.008, -0.17], [14, -6]);
  leader(view, `INNER BOTTOM ${innerBottom} E`, [-0.14, -0.01], [-6, -16], revision);
  caption(view, 'DETAIL X: HOPPER KNUCKLE', [0, -0.34]);
}

export const midshipSection: DrawingDesign = {
  size: 'A1',
  change: 'Inner bottom increased from 18 to 20; weld toe at hopper knuckle ground',
  sheets: [
    (paper, revision) => {
      const innerBottom = revision ? 20 : 18;
      const section = paper.scaled([305, 140], 100);
      drawStructure(section);
      annotate(section, innerBottom, revision);
      drawKnuckle(paper.scaled([735, 490], 5), innerBottom, revision);
      schedule(
        paper,
        'LONGITUDINALS',
        [636, 370],
        [60, 85, 35],
        [
          ['Plating', 'Section', 'Grade'],
          ['Bottom shell', 'T 400 × 12 + 200 × 18', 'AH32'],
          ['Inner bottom and hopper', 'T 400 × 11 + 200 × 16', 'D'],
          ['Side shell', 'T 400 × 11 + 200 × 14', 'AH32'],
          ['Inner side and chamfer', 'T 400 × 11 + 200 × 14', 'D'],
          ['Inner deck', 'T 400 × 11 + 200 × 14', 'D'],
          ['Upper and trunk decks', 'T 400 × 14 + 200 × 22', 'DH36'],
        ],
      );
      notes(
        paper,
        [636, 275],
        [
          'Dimensions are in millimetres. Plates are marked with thickness and grade.',
          `Longitudinals are spaced about ${SPACING * 1000} apart, and web frames 3360.`,
          `Tank dimensions are to the primary membrane, ${INSULATION * 1000} inside the inner hull.`,
          'Bottom girders are 16 D, stringers and deck girders 14 D, and the upper deck 22 EH36.',
          'Both chamfers are at 135° to the tank’s sides.',
          'Median lines are to be aligned at every knuckle of the inner hull.',
          'Demonstration drawing: not for construction.',
        ],
      );
    },
  ],
};
