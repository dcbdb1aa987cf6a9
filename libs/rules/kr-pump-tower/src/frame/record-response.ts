import type { SheetBuilder } from '@hullmark/checks';
import type { SolvedFrame } from '@hullmark/numerics';
import { towerFreedoms } from './model-input';
import type { TowerSociety } from './society';
import type { SolvedCase } from './solve-tower';
import { massPerLength } from './solver-model';
import type { Tower, TowerNode } from './tower';

/** The share of the loads that rounding may leave unbalanced. */
const BALANCE_TOLERANCE = 1e-6;

/** To a thousandth of the unit, so that rounding in the solver does not print as a figure. */
export const settled = (value: number): number => Math.round(value * 1000) / 1000 + 0;

const force = (label: string, symbol: string) => ({ label, symbol, unit: 'N' }) as const;
const moment = (axis: string) =>
  ({ label: `Moment about ${axis}`, symbol: `M_${axis}`, unit: 'kN·m' }) as const;

function furthestMoved({ nodes }: Tower, { response }: SolvedCase) {
  return nodes
    .map((node) => {
      const [x, y, z] = response.displacement(node.index);
      return { node, x, y, z, distance: Math.hypot(x, y, z) };
    })
    .reduce((furthest, each) => (each.distance > furthest.distance * (1 + 1e-9) ? each : furthest));
}

export function recordCases(
  sheet: SheetBuilder,
  tower: Tower,
  cases: SolvedCase[],
  { clauses }: TowerSociety,
): void {
  const table = sheet.table('loadCases', {
    title: 'Load cases and displacements',
    columns: {
      id: { label: 'Load case' },
      tank: { label: 'Tank' },
      liquidHeight: { label: 'Liquid height', unit: 'mm' },
      time: { label: 'Instant', symbol: 't', unit: 's', clause: clauses.sloshing },
      sloshingForce: { label: 'Sloshing force', unit: 'N', clause: clauses.sloshing },
      node: { label: 'Node moved most' },
      ux: { label: 'Forward', symbol: 'u_x', unit: 'mm' },
      uy: { label: 'To port', symbol: 'u_y', unit: 'mm' },
      uz: { label: 'Upward', symbol: 'u_z', unit: 'mm' },
      displacement: { label: 'Displacement', symbol: '|u|', unit: 'mm' },
    },
  });
  const distances = cases.map((loadCase) => {
    const { id, condition, sloshing } = loadCase;
    const { node, x, y, z, distance } = furthestMoved(tower, loadCase);
    table.row(id, {
      tank: condition.tank,
      liquidHeight: condition.liquidHeight,
      time: sloshing?.time,
      sloshingForce: sloshing?.force,
      node: node.id,
      ux: settled(x),
      uy: settled(y),
      uz: settled(z),
      displacement: distance,
    });
    return distance;
  });
  const label = 'Greatest displacement of a node, with shrinkage';
  sheet.value('maxNodeDisplacement', {
    label,
    unit: 'mm',
    clause: clauses.analysis,
    value: Math.max(...distances),
  });
}

function recordBalance(sheet: SheetBuilder, cases: SolvedCase[]): void {
  const table = sheet.table('balance', {
    title: 'Balance of loads and reactions',
    columns: {
      id: { label: 'Load case' },
      loadX: force('Loads, forward', '\\sum F_x'),
      loadY: force('Loads, to port', '\\sum F_y'),
      loadZ: force('Loads, upward', '\\sum F_z'),
      reactionX: force('Reactions, forward', '\\sum R_x'),
      reactionY: force('Reactions, to port', '\\sum R_y'),
      reactionZ: force('Reactions, upward', '\\sum R_z'),
      imbalance: { label: 'Left over, of forces and moments', unit: '%' },
    },
  });
  for (const { id, response } of cases) {
    const { loads, reactions, error } = response.balance;
    const [loadX, loadY, loadZ] = loads.map(settled);
    const [reactionX, reactionY, reactionZ] = reactions.map(settled);
    const row = table.row(id, {
      loadX,
      loadY,
      loadZ,
      reactionX,
      reactionY,
      reactionZ,
      imbalance: Number((100 * error).toFixed(5)),
    });
    if (!(error <= BALANCE_TOLERANCE))
      row.incomplete('The reactions do not balance the loads, so the solution is not sound.');
  }
}

export function recordReactions(
  sheet: SheetBuilder,
  { nodes }: Tower,
  cases: SolvedCase[],
  society: TowerSociety,
): void {
  const supported = nodes.filter(({ fixed }) => fixed.length > 0);
  const kindOf = ({ fixed }: TowerNode) =>
    Object.entries(society.supports).find(([, freedoms]) => freedoms.join() === fixed.join())?.[0];
  const supports = sheet.table('supports', {
    title: 'Supports',
    columns: {
      node: { label: 'Node' },
      height: { label: 'Height', unit: 'mm' },
      fixed: { label: 'Fixed' },
      kind: { label: "The guideline's" },
    },
  });
  for (const node of supported)
    supports.row(node.id, { height: node.z, fixed: node.fixed.join(', '), kind: kindOf(node) });

  const warn = (text: string) => sheet.note({ kind: 'warning', clause: society.clauses.supports, text });
  const unlike = supported.filter((node) => !kindOf(node)).map(({ id }) => id);
  if (unlike.length > 0)
    warn(`The supports at ${unlike.join(', ')} fix other freedoms than the guideline's dome and guides do.`);
  const top = Math.max(...supported.map(({ z }) => z));
  if (!supported.some(({ z, fixed }) => z === top && fixed.length === towerFreedoms.length))
    warn('The highest supports are not fully fixed, as the dome is.');
  const hanging = supported.filter(({ z, fixed }) => z < top / 2 && fixed.includes('uz')).map(({ id }) => id);
  if (hanging.length > 0)
    warn(
      `The base is held vertically at ${hanging.join(', ')}, where a guide lets the tower slide as it shrinks.`,
    );

  const table = sheet.table('reactions', {
    title: 'Reactions on the tower',
    columns: {
      id: { label: 'Node and load case' },
      fx: force('Forward', 'R_x'),
      fy: force('To port', 'R_y'),
      fz: force('Upward', 'R_z'),
      mx: moment('x'),
      my: moment('y'),
      mz: moment('z'),
    },
  });
  for (const node of supported) {
    for (const { id, response } of cases) {
      const [fx, fy, fz, mx, my, mz] = response
        .reaction(node.index)
        .map((part, at) => settled(at < 3 ? part : part / 1e6));
      table.row(`${node.id} / ${id}`, { fx, fy, fz, mx, my, mz });
    }
  }
  recordBalance(sheet, cases);
}

export function recordDryModes(
  sheet: SheetBuilder,
  tower: Tower,
  frame: SolvedFrame,
  count: number,
  clause: string,
): void {
  const mass =
    tower.tubes.reduce((total, tube) => total + 1000 * massPerLength(tube) * tube.length, 0) +
    tower.masses.reduce((total, each) => total + each.mass, 0);
  sheet.value('towerMass', { label: 'Mass of the dry tower', unit: 'kg', value: mass });
  sheet.value('degreesOfFreedom', { label: 'Degrees of freedom', unit: '', value: frame.degreesOfFreedom });
  const share = (direction: string) => ({ label: `Mass moving ${direction}`, unit: '%' }) as const;
  const table = sheet.table('dryModes', {
    title: 'Natural frequencies of the dry tower at 20 °C',
    columns: {
      mode: { label: 'Mode', unit: '' },
      frequency: { label: 'Frequency', symbol: 'f', unit: 'Hz', clause },
      massX: share('forward'),
      massY: share('to port'),
      massZ: share('upward'),
    },
  });
  frame.modes(count).modes.forEach(({ frequency, effectiveMass }, index) => {
    const [massX, massY, massZ] = effectiveMass.map((tonnes) => Number(((1e5 * tonnes) / mass).toFixed(1)));
    table.row(index + 1, { frequency, massX, massY, massZ });
    if (index === 0)
      sheet.value('firstDryFrequency', {
        label: 'First natural frequency, dry',
        symbol: 'f_1',
        unit: 'Hz',
        clause,
        value: frequency,
      });
  });
}
