import {
  caption,
  detailMark,
  dimensions,
  leader,
  notes,
  revisionCloud,
  revisionMark,
  schedule,
} from './annotation';
import type { DrawingDesign } from './frame';
import { tank } from './ship';
import { arc, distance, steps, towards, type Point, type View } from './view';

/** Outside diameter and wall, in mm. */
type Tube = readonly [diameter: number, wall: number];
interface Tubes {
  column: Tube;
  brace: Tube;
  strut: Tube;
}

const tubesOf = (revision?: string): Tubes => ({
  column: [406.4, 12.7],
  brace: revision ? [168.3, 7.1] : [114.3, 6],
  strut: [114.3, 6],
});
const EMERGENCY_COLUMN: Tube = [609.6, 12.7];
const sizeOf = ([diameter, wall]: Tube) => `Ø${diameter} × ${wall}`;

// In metres, with z from the tank's floor. The three columns stand on a triangle.
const [WIDTH, DEPTH] = [2.16, 1.871];
const BAY = 3.32;
const LEVELS = steps(1.1, tank.height, BAY);
const BASE = 0.7;

function drawTube(view: View, from: Point, to: Point, [diameter]: Tube): void {
  const length = distance(from, to);
  const corner = (along: number, side: number) => towards(from, to, along, (side * diameter) / 2000);
  view.shape([corner(0, 1), corner(length, 1), corner(length, -1), corner(0, -1)], 'outline', 1);
  view.line([from, to], 'centre');
}

function drawElevation(view: View, span: number, tubes: Tubes, farColumn: Tube, title: string): void {
  LEVELS.forEach((z, level) => {
    const [from, to] = level % 2 === 0 ? [0, span] : [span, 0];
    if (level < LEVELS.length - 1) drawTube(view, [from, z], [to, z + BAY], tubes.brace);
  });
  for (const z of LEVELS) drawTube(view, [0, z], [span, z], tubes.strut);
  for (const x of [0, span]) {
    drawTube(view, [x, BASE], [x, tank.height + 1.6], x === 0 ? tubes.column : farColumn);
    view.box([x - 0.45, tank.height + 1.6], [x + 0.45, tank.height + 1.7]);
    view.box([x - 0.38, 0.12], [x + 0.38, BASE], 'outline', 0.85);
  }
  view.box([-0.8, BASE - 0.05], [span + 0.8, BASE + 0.05], 'outline', 0.5);
  view.box([span / 2 - 0.35, 0], [span / 2 + 0.35, BASE - 0.05]);
  view.box([-0.8, tank.height + 0.7], [span + 0.8, tank.height + 0.85], 'outline', 0.5);
  view.line(
    [
      [-1.8, 0],
      [span + 1.8, 0],
    ],
    'cut',
  );
  for (const [edge, side] of [
    [-0.8, -1],
    [span + 0.8, 1],
  ] as const) {
    view.line(
      [
        [edge + side, tank.height],
        [edge, tank.height],
        [edge, tank.height + 0.7],
      ],
      'cut',
    );
  }
  dimensions(view, 'x', [0, span], -0.1, -0.8);
  caption(view, title, [span / 2, -1.9]);
}

function drawPlan(view: View, tubes: Tubes): void {
  const [port, starboard, fore]: [Point, Point, Point] = [
    [0, 0],
    [WIDTH, 0],
    [WIDTH / 2, DEPTH],
  ];
  for (const [from, to] of [
    [port, starboard],
    [starboard, fore],
    [fore, port],
  ] as const)
    drawTube(view, from, to, tubes.strut);
  for (const centre of [port, starboard, fore]) {
    const [diameter, wall] = centre === fore ? EMERGENCY_COLUMN : tubes.column;
    view.circle(centre, diameter / 2000, 'outline', 0.5);
    view.circle(centre, (diameter / 2 - wall) / 1000, 'thin', 1);
  }
  view.circle([WIDTH / 2, 0.75], 0.2);
  leader(view, 'EMERGENCY PUMP COLUMN', [WIDTH / 2 + 0.22, DEPTH + 0.22], [10, 10]);
  leader(view, 'DISCHARGE COLUMN', [WIDTH + 0.145, 0.145], [8, 22]);
  leader(view, 'FILLING LINE', [WIDTH / 2 + 0.14, 0.9], [40, 22]);
  dimensions(view, 'x', [0, WIDTH / 2, WIDTH], -0.35, -0.7);
  dimensions(view, 'y', [0, DEPTH], -0.35, -0.8);
  caption(view, 'PLAN AT A STRUT LEVEL', [WIDTH / 2, -1.2]);
}

function drawArrangement(paper: View, revision?: string): void {
  const tubes = tubesOf(revision);
  const aft = paper.scaled([120, 68], 60);
  drawElevation(aft, WIDTH, tubes, tubes.column, 'VIEW FROM AFT');
  dimensions(aft, 'y', [0, ...LEVELS], -0.9, -2.4);
  dimensions(aft, 'y', [0, tank.height], -2.4, -3.4);
  leader(aft, 'LIQUID DOME COVER', [WIDTH + 0.8, tank.height + 0.8], [14, 8]);
  leader(aft, `COLUMN ${sizeOf(tubes.column)}`, [WIDTH + 0.2, 23], [18, 10]);
  leader(aft, `STRUT ${sizeOf(tubes.strut)}`, [WIDTH - 0.7, 17.75], [36, 14]);
  leader(aft, `BRACE ${sizeOf(tubes.brace)}`, [WIDTH / 2, 12.72], [44, -8], revision);
  if (revision) revisionCloud(aft, aft.beside([WIDTH / 2, 12.72], 67, -5), [1.7, 0.7]);
  leader(aft, 'CARGO PUMP', [WIDTH + 0.38, 0.35], [20, 16]);
  detailMark(aft, 'X', [0, 1.1 + 2 * BAY], 0.9, [-18, 14]);
  const side = paper.scaled([310, 68], 60);
  drawElevation(side, DEPTH, tubes, EMERGENCY_COLUMN, 'VIEW FROM STARBOARD');
  leader(side, 'BASE PLATE', [DEPTH + 0.8, BASE], [14, 12]);
  detailMark(side, 'Y', [DEPTH / 2, 0.35], 0.6, [8, -14]);
  drawPlan(paper.scaled([520, 420], 25), tubes);
  const row = (name: string, tube: Tube, count: number) => [name, sizeOf(tube), String(count), '304L'];
  schedule(
    paper,
    'MEMBERS',
    [636, 310],
    [55, 60, 30, 35],
    [
      ['Member', 'Diameter × wall', 'Number', 'Material'],
      row('Discharge column', tubes.column, 2),
      row('Emergency column', EMERGENCY_COLUMN, 1),
      row('Brace', tubes.brace, 3 * (LEVELS.length - 1)),
      row('Strut', tubes.strut, 3 * LEVELS.length),
    ],
  );
  if (revision) revisionMark(paper, [628, 281], revision);
  notes(
    paper,
    [636, 245],
    [
      'Dimensions are in millimetres. Heights are from the tank’s floor.',
      'The tower hangs from the liquid dome. Its base support lets it contract.',
      'Design temperature -163 °C.',
      'Details X and Y are on sheet 2.',
      'Demonstration drawing: not for construction.',
    ],
  );
}

/** The origin is where the centrelines meet. */
function drawJoint(view: View, tubes: Tubes, revision?: string): void {
  const [radius, wall] = [tubes.column[0] / 2000, tubes.column[1] / 1000];
  const along = (side: number, length: number) => towards([0, 0], [WIDTH, side * BAY], length);
  for (const side of [1, -1]) drawTube(view, [0, 0], along(side, 1.9), tubes.brace);
  drawTube(view, [0, 0], [1.6, 0], tubes.strut);
  drawTube(view, [0, -1.7], [0, 1.7], tubes.column);
  for (const x of [wall - radius, radius - wall])
    view.line(
      [
        [x, -1.7],
        [x, 1.7],
      ],
      'hidden',
    );
  for (const end of [along(1, 0.5), along(-1, 0.5), [0.5, 0] as const]) view.line([[0, 0], end], 'centre');
  const angle = (Math.atan2(WIDTH, BAY) * 180) / Math.PI;
  view.line([...arc([0, 0], 1.2, 90 - angle, 90), [0, 1.2]]);
  view.text(`${angle.toFixed(1)}°`, [0.25, 1.2]);
  leader(view, `BRACE ${sizeOf(tubes.brace)}`, along(1, 1.5), [34, -10], revision);
  if (revision) revisionCloud(view, view.beside(along(1, 1.5), 57, -7), [0.3, 0.12]);
  leader(view, `STRUT ${sizeOf(tubes.strut)}`, [1.3, 0.057], [16, 18]);
  leader(view, `COLUMN ${sizeOf(tubes.column)}`, [-radius, 0.9], [-16, 12]);
  leader(view, 'FULL PENETRATION ALL ROUND', [radius, -0.2], [70, -14]);
  dimensions(view, 'x', [-radius, radius], -1.72, -1.85);
  caption(view, 'DETAIL X: BRACES AND STRUT AT A COLUMN', [0.5, -2.1]);
}

function drawBaseSupport(view: View): void {
  view.box([-0.85, -0.3], [0.85, 0], 'thin', 0.93);
  view.line(
    [
      [-0.85, -0.3],
      [0.85, -0.3],
    ],
    'cut',
  );
  view.shape(
    [
      [-0.5, -0.3],
      [0.5, -0.3],
      [0.35, 0],
      [0.35, 0.6],
      [-0.35, 0.6],
      [-0.35, 0],
    ],
    'outline',
    1,
  );
  view.box([-0.85, BASE - 0.05], [0.85, BASE + 0.05], 'outline', 0.7);
  for (const side of [1, -1]) {
    view.box([side * 0.35, 0.35], [side * 0.39, 0.55], 'outline', 0.3);
    view.shape([
      [side * 0.39, 0.3],
      [side * 0.45, 0.3],
      [side * 0.68, 0.65],
      [side * 0.39, 0.65],
    ]);
  }
  view.line(
    [
      [0, -0.38],
      [0, 0.85],
    ],
    'centre',
  );
  leader(view, 'BASE PLATE', [0.7, 0.75], [12, 14]);
  leader(view, 'SLIDING PAD', [0.37, 0.38], [44, -12]);
  leader(view, 'PRIMARY MEMBRANE', [0.7, 0], [20, 10]);
  leader(view, 'INNER BOTTOM', [0.7, -0.3], [20, -10]);
  dimensions(view, 'x', [-0.35, 0.35], 0.15, 0.2);
  dimensions(view, 'y', [-0.3, 0, BASE], -0.87, -1);
  caption(view, 'DETAIL Y: BASE SUPPORT', [0, -0.58]);
}

function drawDetails(paper: View, revision?: string): void {
  drawJoint(paper.scaled([150, 340], 10), tubesOf(revision), revision);
  drawBaseSupport(paper.scaled([590, 420], 10));
  notes(
    paper,
    [636, 245],
    [
      'Dimensions are in millimetres.',
      'Centrelines of braces, struts and columns meet at one point.',
      'Every joint weld is to be tested with dye penetrant.',
      'Butt welds in columns are to be radiographed in full.',
      'Demonstration drawing: not for construction.',
    ],
  );
}

export const pumpTower: DrawingDesign = {
  size: 'A1',
  change: 'Diameter and wall of braces increased',
  sheets: [drawArrangement, drawDetails],
};
