import { term, tex, type SheetBuilder } from '@hullmark/checks';
import { loadsIn, sloshingHistory, worstInstant, type Instant, type TowerInFlow } from './load-history';
import { displacedArea } from './morison';
import { AXES, magnitude } from '../vector';

/** A longer history is not plotted: thinning it would hide its peaks. */
const MOST_PLOTTED = 5000;

export const towerDirections = [
  { name: 'longitudinal', label: 'Longitudinal', axis: 'x' },
  { name: 'transverse', label: 'Transverse', axis: 'y' },
] as const;

const columnsOf = (clause: string) =>
  ({
    id: { label: 'Segment' },
    height: { label: 'Height', symbol: 'z', unit: 'mm' },
    wetted: { label: 'Wetted share', symbol: 'w', unit: '' },
    normalSpeed: { label: 'Normal speed', symbol: '|U_n|', unit: 'm/s', clause },
    loadX: { label: 'Load, forward', symbol: 'q_x', unit: 'N/mm', clause },
    loadY: { label: 'Load, to port', symbol: 'q_y', unit: 'N/mm', clause },
    loadZ: { label: 'Load, upward', symbol: 'q_z', unit: 'N/mm', clause },
  }) as const;
const LOAD = { x: 'loadX', y: 'loadY', z: 'loadZ' } as const;

function recordDistribution(
  sheet: SheetBuilder,
  tower: TowerInFlow,
  clause: string,
  name: string,
  instant: Instant,
): void {
  const title = `Load at the greatest ${name} force, t = ${instant.time} s`;
  const table = sheet.table(name, { title, columns: columnsOf(clause) });
  const rho = term('\\rho_L', tower.density);
  for (const { segment, wetted, velocity, acceleration, load } of loadsIn(tower, instant.profile)) {
    const row = table.row(segment.id, { height: segment.height, wetted });
    const [w, D] = [term('w', wetted), term('D', segment.diameter / 1000)];
    const [CD, CM] = [term('C_D', segment.drag), term('C_M', segment.inertia)];
    const A = row.step({
      label: 'Displaced area',
      symbol: 'A',
      value: displacedArea(D.value),
      unit: 'm²',
      clause,
      working: tex`\pi * ${D}^2 / 4`,
    });
    const speed = row.value('normalSpeed', magnitude(velocity));
    for (const axis of AXES) {
      const U = term(`U_{n,${axis}}`, velocity[axis]);
      const dU = term(`\\dot U_{n,${axis}}`, acceleration[axis]);
      const working = tex`${w} * (0.5 * ${rho} * ${CD} * ${U} * ${speed} * ${D} + ${rho} * ${CM} * ${dU} * ${A})`;
      if (load[axis] === 0) row.set({ [LOAD[axis]]: 0 });
      else row.value(LOAD[axis], load[axis], working);
    }
  }
}

function plotForces(sheet: SheetBuilder, instants: Instant[]): void {
  if (instants.length < 2 || instants.length > MOST_PLOTTED) return;
  sheet.plot({
    title: 'Sloshing force on the whole tower',
    x: { label: 'Time', unit: 's' },
    y: { label: 'Force', unit: 'kN' },
    series: towerDirections.map(({ label, axis }) => ({
      label,
      style: 'line',
      points: instants.map(({ time, force }) => [time, force[axis] / 1000]),
    })),
  });
}

/** Records the loads at the two worst instants. Gives every instant, or none where the flow falls short. */
export function recordTowerLoads(sheet: SheetBuilder, tower: TowerInFlow, clause: string): Instant[] {
  const { instants, unreached } = sloshingHistory(tower);
  for (const [{ id, height }, time] of unreached) {
    sheet.incomplete(
      `The flow at ${time} s does not reach ${id}, at ${height} mm. Give a height in vapour with a wetted share of 0.`,
    );
  }
  if (instants.length === 0) sheet.incomplete('No flow is given.');
  if (unreached.size > 0 || instants.length === 0) return [];

  for (const { name, label, axis } of towerDirections) {
    const worst = worstInstant(instants, axis);
    sheet.value(`${name}Force`, {
      label: `Greatest ${name} force`,
      symbol: `F_${axis}`,
      unit: 'N',
      clause,
      value: worst.force[axis],
      working: { formula: `\\sum q_${axis}\\,s` },
    });
    sheet.value(`${name}Time`, { label: `${label} force: its time`, unit: 's', clause, value: worst.time });
    recordDistribution(sheet, tower, clause, name, worst);
  }
  sheet.note({
    kind: 'information',
    clause,
    text: 'The flow is interpolated between heights, and no tube shields another. With ρ in t/m³ and D in m the formula gives kN/m, which is N/mm.',
  });
  plotForces(sheet, instants);
  return instants;
}
