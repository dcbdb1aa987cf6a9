import { caption, dimensions, leader, notes, revisionCloud, schedule } from './annotation';
import type { DrawingDesign } from './frame';
import {
  hullHalfSection,
  INSULATION,
  ship,
  tank,
  tankHalfSection,
  TRUNK_FOOT,
  TRUNK_HALF_BREADTH,
} from './ship';
import { bothSides, steps, type Point, type View } from './view';

// x is in metres forward of the aft perpendicular.
const [STERN, STEM] = [-6, 273];
const COFFERDAM = 2.8;
const CARGO_AFT = 48;
const HALF_BREADTH = ship.breadth / 2;
const TANK_TOP = tank.floor + tank.height;

/** From aft. The foremost is shorter, and narrows with the bow. */
const tanks = [4, 3, 2, 1].map((number, index) => {
  const aft = CARGO_AFT + COFFERDAM + index * (tank.length + COFFERDAM);
  const [length, narrowing] = number === 1 ? [34, 6.5] : [tank.length, 0];
  return { number, aft, fore: aft + length, middle: aft + length / 2, narrowing };
});
const CARGO_FORE = Math.max(...tanks.map(({ fore }) => fore)) + COFFERDAM;
const MANIFOLDS = [139, 142, 145, 148, 151];

const fromPairs = (figures: number[]): Point[] =>
  steps(0, figures.length - 2, 2).map((index) => [figures[index] ?? 0, figures[index + 1] ?? 0]);

/** Rounds off every corner but the ends, by Chaikin's method. */
function faired(points: Point[], passes = 3): Point[] {
  const cut = points.flatMap(([x, y], index): Point[] => {
    const near = (other?: Point): Point =>
      other ? [0.75 * x + 0.25 * other[0], 0.75 * y + 0.25 * other[1]] : [x, y];
    return [near(points[index - 1]), near(points[index + 1])];
  });
  return passes === 1 ? cut : faired(cut, passes - 1);
}

const aboutCentreline = (half: Point[]): Point[] => [
  ...half,
  ...half.map(([x, y]): Point => [x, -y]).reverse(),
];

function drawHull(view: View): void {
  const run = fromPairs([STERN, 13, 4, 11.6, 12, 9, 11, 6, 6.5, 5.4, 6.5, 3.4, 11, 2.2, 13, 0, 24, 0]);
  const bow = fromPairs([252, 0, 266, 0, STEM, 3, STEM, 9, 266, 10.5, 265.6, 14, 268, 21, STEM, 27.5]);
  view.shape([...faired(run), ...faired(bow), [250, 27.5], [247, ship.depth], [STERN, ship.depth]], 'cut');
  view.shape(fromPairs([-4, 11.8, 2.2, 11.2, 1.6, 0.8, -3, 0.8]));
  for (const z of [2.3, 6.5]) view.ellipse([5.4, z], [0.7, 2.1]);
  view.circle([256, 4.5], 1.4);
  for (const x of [12, CARGO_FORE + 12])
    view.line(
      [
        [x, x < 20 ? 9 : 0],
        [x, ship.depth],
      ],
      'hidden',
    );
  for (const z of [tank.floor, 11, 18.5])
    view.line(
      [
        [12, z],
        [CARGO_AFT, z],
      ],
      'hidden',
    );
  view.text('ENGINE ROOM', [30, 14], { size: 5, align: 'centre' });
  view.text('FORE PEAK', [258.5, 18], { align: 'centre' });
  view.line(
    [
      [STERN - 4, ship.draught],
      [STEM + 4, ship.draught],
    ],
    'centre',
  );
  view.text('DESIGN WATERLINE', view.beside([252, ship.draught], 0, 1.5));
}

function drawSuperstructure(view: View): void {
  for (const z of steps(ship.depth, 44, 3)) {
    const isBridge = z === 44;
    view.box([isBridge ? 35 : 30, z], [isBridge ? 47 : 46, z + 3]);
    for (const x of isBridge ? steps(36, 45, 1.5) : steps(31.5, 44, 2))
      view.box([x, z + 1.3], [x + 0.9, z + 2.2], 'thin');
  }
  view.box([12, ship.depth], [27, 37]);
  view.shape(fromPairs([14, 37, 25, 37, 23, 50, 14.5, 51]));
  view.shape(fromPairs([39.5, 47, 41, 47, 40.2, 55, 39.8, 55]));
  view.line(fromPairs([38, 52, 42.5, 52]), 'outline');
  view.shape(fromPairs([261.5, 27.5, 262.5, 27.5, 262, 42]));
}

function drawProfile(view: View, ventTop: number, revision?: string): void {
  drawHull(view);
  drawSuperstructure(view);
  view.line(
    fromPairs([CARGO_AFT, 26, CARGO_AFT, ship.trunkDeck, CARGO_FORE, ship.trunkDeck, CARGO_FORE + 5, 26]),
    'cut',
  );
  view.line([
    [CARGO_AFT, 34.6],
    [CARGO_FORE - 14, 34.6],
  ]);
  for (const { number, aft, fore, middle } of tanks) {
    view.box([aft, tank.floor], [fore, TANK_TOP], 'outline');
    for (const z of [tank.floor + tank.lowerChamfer, TANK_TOP - tank.upperChamfer])
      view.line(
        [
          [aft, z],
          [fore, z],
        ],
        'hidden',
      );
    for (const x of [aft - INSULATION, fore + INSULATION])
      view.line(
        [
          [x, 0],
          [x, ship.trunkDeck],
        ],
        'hidden',
      );
    view.text(`No. ${number} CARGO TANK`, [middle + 2, 16.5], { size: 6, align: 'centre' });
    view.box([aft + 1.2, tank.floor + 0.3], [aft + 3.4, TANK_TOP], 'thin');
    view.line(steps(0, 9, 1).map((bay) => [aft + (bay % 2 ? 3.4 : 1.2), tank.floor + 0.6 + bay * 3]));
    view.box([aft + 0.4, ship.trunkDeck], [aft + 4.6, 35.4], 'outline', 1);
    view.box([middle + 3.6, ship.trunkDeck], [middle + 4.4, ventTop], 'outline', 1);
    view.box([middle + 3.2, ventTop - 1.5], [middle + 4.8, ventTop], 'outline', 1);
    if (revision && number === 3)
      revisionCloud(view, view.beside([middle + 4.8, ventTop - 1], 56, 13), [13, 3.6]);
    if (number === 3)
      leader(
        view,
        `VENT MAST, TOP ${ventTop * 1000} ABOVE BASE`,
        [middle + 4.8, ventTop - 1],
        [20, 10],
        revision,
      );
    if (number === 2) leader(view, 'PUMP TOWER', [aft + 3.4, 25], [14, 10]);
  }
  view.box([56.5, ship.trunkDeck], [75, 39.5], 'outline', 1);
  view.text('COMPRESSOR ROOM', [65.7, 36], { align: 'centre' });
  for (const x of MANIFOLDS) view.circle([x, 30], 0.5, 'thin');
  for (const x of steps(0, ship.length, ship.length / 20)) {
    view.line([
      [x, 0],
      [x, -1],
    ]);
    view.text(x === 0 ? 'AP' : x > ship.length - 1 ? 'FP' : ((20 * x) / ship.length).toFixed(0), [
      x + 0.4,
      -2.2,
    ]);
  }
  dimensions(view, 'x', [0, ...tanks.flatMap(({ aft, fore }) => [aft, fore]), ship.length], -3, -6);
  dimensions(view, 'x', [0, ship.length], -6, -10);
  dimensions(view, 'y', [0, ship.draught, ship.depth], STERN - 1, STERN - 6);
  caption(view, 'PROFILE', [133, -16]);
}

function drawDeckEdge(view: View, title: string): void {
  const side = [STERN, 13, 10, 19, 36, HALF_BREADTH, 60, HALF_BREADTH, 190, HALF_BREADTH, 222, HALF_BREADTH];
  view.shape(aboutCentreline(faired(fromPairs([...side, 252, 16.5, STEM, 6, STEM, 0]))), 'cut');
  view.line(
    [
      [STERN - 4, 0],
      [STEM + 4, 0],
    ],
    'centre',
  );
  dimensions(view, 'y', [-HALF_BREADTH, HALF_BREADTH], 30, STERN - 6);
  caption(view, title, [133, -HALF_BREADTH - 5]);
}

function drawDeck(view: View): void {
  drawDeckEdge(view, 'TRUNK DECK AND UPPER DECK');
  for (const [half, overhang] of [
    [TRUNK_HALF_BREADTH, 0],
    [TRUNK_FOOT[0], 5],
  ] as const) {
    view.shape(aboutCentreline(fromPairs([CARGO_AFT, half, 202, half, CARGO_FORE + overhang, half - 6])));
  }
  view.box([12, -7], [27, 7], 'outline', 1);
  view.ellipse([19, 0], [4.5, 3.2]);
  view.box([30, -15], [46, 15], 'outline', 1);
  view.box([42, -HALF_BREADTH], [46, HALF_BREADTH], 'outline', 1);
  view.text('ACCOMMODATION', [36.5, 0], { align: 'centre', upright: true });
  view.box([56.5, -18], [75, -6], 'outline', 1);
  view.text('COMPRESSOR ROOM', [65.7, -12.4], { align: 'centre' });
  for (const y of [3, 3.8, 4.6])
    view.line([
      [CARGO_AFT, y],
      [CARGO_FORE - 14, y],
    ]);
  for (const { aft, middle } of tanks) {
    view.box([aft + 0.4, -2.1], [aft + 4.6, 2.1], 'outline', 1);
    view.circle([middle, 0], 1.4, 'outline', 1);
    view.circle([middle + 4, 0], 0.6, 'outline', 1);
  }
  for (const x of MANIFOLDS) view.box([x - 0.25, -19], [x + 0.25, 19], 'thin', 1);
  for (const [x, y] of aboutCentreline(fromPairs([0, 8, 7, 12, 249, 8, 259, 5]))) {
    view.box([x - 1.6, y - 1], [x + 1.6, y + 1], 'thin');
    view.box([x - 0.8, y - 1.4], [x + 0.8, y + 1.4], 'thin', 1);
  }
  leader(view, 'CARGO MANIFOLDS', [151, 18], [18, 22]);
  leader(view, 'LIQUID DOME', [104, -2.1], [12, -14]);
  leader(view, 'GAS DOME', [176, -1.4], [12, -14]);
}

function drawTankPlan(view: View): void {
  drawDeckEdge(view, 'TANK PLAN');
  for (const { number, aft, fore, middle, narrowing } of tanks) {
    const outline = (half: number) =>
      aboutCentreline([
        [aft, half],
        [fore, half - narrowing],
      ]);
    view.shape(outline(tank.breadth / 2), 'outline', 0.95);
    view.shape(outline(tank.breadth / 2 - tank.lowerChamfer), 'thin');
    view.shape(fromPairs([aft + 1.2, -1.3, aft + 1.2, 1.3, aft + 3.4, 0]));
    view.text(`No. ${number} CARGO TANK`, [middle + 2, -0.6], { size: 6, align: 'centre' });
    view.text('COFFERDAM', [aft - 1, 9], { align: 'centre', upright: true });
  }
  view.text('ENGINE ROOM', [30, 2], { size: 5, align: 'centre' });
}

function drawSection(view: View): void {
  view.shape(bothSides(hullHalfSection), 'cut');
  view.shape(bothSides(tankHalfSection()), 'outline', 0.95);
  view.line(
    [
      [0, -1.5],
      [0, ship.trunkDeck + 2],
    ],
    'centre',
  );
  dimensions(view, 'x', [-tank.breadth / 2, tank.breadth / 2], 16, 17);
  dimensions(view, 'y', [0, tank.floor, TANK_TOP], HALF_BREADTH + 1, HALF_BREADTH + 5);
  caption(view, 'SECTION AMIDSHIPS', [0, -5.5]);
}

export const generalArrangement: DrawingDesign = {
  size: 'A0',
  change: 'Vent masts raised by 2000',
  sheets: [
    (paper, revision) => {
      drawProfile(paper.scaled([150, 628], 300), revision ? 50 : 48, revision);
      drawDeck(paper.scaled([150, 470], 300));
      drawTankPlan(paper.scaled([150, 280], 300));
      drawSection(paper.scaled([230, 58], 300));
      schedule(
        paper,
        'PRINCIPAL PARTICULARS',
        [440, 140],
        [110, 70],
        [
          ['Particular', 'Metres'],
          ['Length overall', (STEM - STERN).toFixed(2)],
          ['Length between perpendiculars', ship.length.toFixed(2)],
          ['Breadth, moulded', ship.breadth.toFixed(2)],
          ['Depth to upper deck', ship.depth.toFixed(2)],
          ['Design draught', ship.draught.toFixed(2)],
          ['Ballast draught', ship.ballastDraught.toFixed(2)],
          ['Tanks 2 to 4: length × breadth × height', `${tank.length} × ${tank.breadth} × ${tank.height}`],
          ['Lower and upper chamfers', `${tank.lowerChamfer} and ${tank.upperChamfer}`],
        ],
      );
      notes(
        paper,
        [720, 140],
        [
          'Dimensions are in millimetres unless stated.',
          'Tank dimensions are to the primary membrane.',
          'Cargo: liquefied natural gas at -163 °C, design density 0.5 t/m³.',
          'Cofferdams are heated. Double bottom and wing spaces carry water ballast.',
          'Demonstration drawing: not for construction.',
        ],
      );
    },
  ],
};
