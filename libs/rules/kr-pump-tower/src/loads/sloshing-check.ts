import { defineCheck, term, termsOf, tex, type SheetBuilder, type SheetNote } from '@hullmark/checks';
import { stepsOf } from '../working';
import { displacedArea, DRAG_COEFFICIENT, INERTIA_COEFFICIENT } from './morison';
import { loadsIn, sloshingHistory, worstInstant, type Instant } from './sloshing-history';
import { SloshingInput } from './sloshing-input';
import { AXES, magnitude } from './vector';

const clause = 'Ch 2, 201';
const CD = term('C_D', DRAG_COEFFICIENT);
const CM = term('C_M', INERTIA_COEFFICIENT);

/** A longer history is not plotted: thinning it would hide its peaks. */
const MOST_PLOTTED = 5000;

const directions = [
  { name: 'longitudinal', label: 'Longitudinal', axis: 'x' },
  { name: 'transverse', label: 'Transverse', axis: 'y' },
] as const;

const columns = {
  id: { label: 'Segment' },
  height: { label: 'Height', symbol: 'z', unit: 'mm' },
  wetted: { label: 'Wetted share', symbol: 'w', unit: '' },
  normalSpeed: { label: 'Normal speed', symbol: '|U_n|', unit: 'm/s', clause },
  loadX: { label: 'Load, forward', symbol: 'q_x', unit: 'N/mm', clause },
  loadY: { label: 'Load, to port', symbol: 'q_y', unit: 'N/mm', clause },
  loadZ: { label: 'Load, upward', symbol: 'q_z', unit: 'N/mm', clause },
} as const;
const LOAD = { x: 'loadX', y: 'loadY', z: 'loadZ' } as const;

const notes: SheetNote[] = [
  {
    kind: 'reading',
    clause,
    text: 'A_mem is the area that the tube displaces, πD²/4, not that of its steel.',
  },
  {
    kind: 'reading',
    clause,
    text: 'Two instants are chosen: that of the greatest longitudinal force on the whole tower, and that of the greatest transverse force. Drag follows the resultant velocity normal to each segment.',
  },
  {
    kind: 'information',
    clause,
    text: 'The flow is interpolated between heights, and no tube shields another. With ρ in t/m³ and D in m the formula gives kN/m, which is N/mm.',
  },
];

function recordDistribution(sheet: SheetBuilder, input: SloshingInput, name: string, instant: Instant): void {
  const title = `Load at the greatest ${name} force, t = ${instant.time} s`;
  const table = sheet.table(name, { title, columns });
  const rho = termsOf(input).density;
  for (const { segment, wetted, velocity, acceleration, load } of loadsIn(input, instant.profile)) {
    const row = table.row(segment.id, { height: segment.height, wetted });
    const [w, D] = [term('w', wetted), term('D', segment.diameter / 1000)];
    const A = stepsOf(row, clause)(
      'Displaced area',
      'A',
      displacedArea(D.value),
      'm²',
      tex`\pi * ${D}^2 / 4`,
    );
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

export const sloshingLoadCheck = defineCheck({
  id: 'kr-pump-tower/sloshing-load',
  title: 'Pump tower: sloshing load by the Morison equation',
  clause,
  revision: 1,
  kind: 'loads',
  input: SloshingInput,
  run(input, sheet) {
    const { instants, unreached } = sloshingHistory(input);
    for (const [{ id, height }, time] of unreached) {
      sheet.incomplete(
        `The flow at ${time} s does not reach ${id}, at ${height} mm. Give a height in vapour with a wetted share of 0.`,
      );
    }
    if (instants.length === 0) sheet.incomplete('No flow is given.');
    if (unreached.size > 0 || instants.length === 0) return;

    sheet.value('dragCoefficient', { ...CD, label: 'Drag coefficient', unit: '', clause });
    sheet.value('inertiaCoefficient', { ...CM, label: 'Inertia coefficient', unit: '', clause });
    for (const { name, label, axis } of directions) {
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
      recordDistribution(sheet, input, name, worst);
    }
    for (const note of notes) sheet.note(note);
    if (instants.length < 2 || instants.length > MOST_PLOTTED) return;
    sheet.plot({
      title: 'Sloshing force on the whole tower',
      x: { label: 'Time', unit: 's' },
      y: { label: 'Force', unit: 'kN' },
      series: directions.map(({ label, axis }) => ({
        label,
        style: 'line',
        points: instants.map(({ time, force }) => [time, force[axis] / 1000]),
      })),
    });
  },
});
