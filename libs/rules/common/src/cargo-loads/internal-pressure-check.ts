import { defineCheck, termsOf, tex } from '@hullmark/checks';
import { recalledFrom } from '../recalled';
import { AXES, type Vector } from '../vector';
import { type Extremity, liquidPressure, worstLiquidHead } from './internal-pressure';
import { InternalPressureInput } from './internal-pressure-input';

const clause = 'IGC 4.28.1';

/** In m: a point may be given on the outside of the plating. */
const MARGIN = 0.1;

const sidesAlong = (axis: keyof Vector, tank: readonly Extremity[]): [number, number] => [
  Math.min(...tank.map((each) => each[axis] - each.radius)),
  Math.max(...tank.map((each) => each[axis] + each.radius)),
];

const columns = {
  id: { label: 'Point' },
  x: { label: 'Forward', symbol: 'x', unit: 'm' },
  y: { label: 'Athwartships', symbol: 'y', unit: 'm' },
  z: { label: 'Up', symbol: 'z', unit: 'm' },
  acceleration: { label: 'Acceleration, in g', symbol: 'a_\\beta', unit: '', clause },
  liquidHeight: { label: 'Liquid height', symbol: 'Z_\\beta', unit: 'm', clause },
  liquidPressure: { label: 'Liquid pressure', symbol: 'P_{gd}', unit: 'N/mm²', clause },
  pressure: { label: 'Internal pressure', symbol: 'P_{eq}', unit: 'N/mm²', clause },
};

export const internalPressureCheck = defineCheck({
  id: 'common/internal-pressure',
  title: 'IGC Code: internal pressure in a cargo tank',
  clause,
  revision: 1,
  kind: 'loads',
  input: InternalPressureInput,
  run(input, sheet) {
    const box = AXES.map((axis) => ({ axis, sides: sidesAlong(axis, input.tank) }));
    const flat = box.find(({ sides: [low, high] }) => low === high);
    if (flat) {
      sheet.incomplete(`The tank has no extent along ${flat.axis}: give all of its extremities.`);
      return;
    }
    const { designVapourPressure: P0, density: rho, waterHead: hw } = termsOf(input);
    const semiAxes = {
      x: input.longitudinalAcceleration,
      y: input.transverseAcceleration,
      z: input.verticalAcceleration,
    };
    const table = sheet.table('points', { title: 'Pressures', columns });
    let greatest = 0;
    for (const { id, ...point } of input.points) {
      const row = table.row(id, point);
      const beyond = box.find(
        ({ axis, sides: [low, high] }) => point[axis] < low - MARGIN || point[axis] > high + MARGIN,
      );
      if (beyond) {
        row.incomplete(
          `It lies outside the tank, whose ${beyond.axis} runs from ${beyond.sides.join(' to ')} m.`,
        );
        continue;
      }
      const head = worstLiquidHead(point, input.tank, semiAxes);
      const a = row.value('acceleration', head.acceleration);
      const Z = row.value('liquidHeight', head.height);
      const Pgd = row.value(
        'liquidPressure',
        liquidPressure(head, rho.value, hw.value),
        tex`\frac{${a} * ${Z} * ${rho}}{${hw}}`,
      );
      const Peq = row.value('pressure', P0.value + Pgd.value, tex`${P0} + ${Pgd}`);
      greatest = Math.max(greatest, Peq.value);
    }
    sheet.value('maxPressure', {
      ...columns.pressure,
      label: 'Greatest internal pressure at the points',
      value: greatest,
    });
    sheet.unconfirmed({
      id: 'igc-acceleration-ellipsoid',
      label: 'Acceleration ellipsoid',
      value: 'Semi-axes a_x, a_y and a_z, centred on the tip of the gravity vector',
      unit: '',
      source: recalledFrom('IGC 4.28.1.2'),
    });
    sheet.note({
      kind: 'information',
      clause,
      text: 'For a full tank, without sloshing. a_β and Z_β are those of the direction that gives the greatest product. A dome counts only where its top is among the extremities.',
    });
  },
});
