import { defineCheck, term, termsOf, tex, type Term, type Working } from '@hullmark/checks';
import { AXES, sum, vectorOf, type Vector } from '@hullmark/rules-common';
import { stepsOf } from '../working';
import { accelerationAt, G, radians, tiltedGravity } from './inertia';
import { InertialInput } from './inertial-input';

const clause = 'Ch 2, 203';
const WORDS = { x: 'forward', y: 'to port', z: 'upward' } as const;
const FORCE = { x: 'forceX', y: 'forceY', z: 'forceZ' } as const;

const columns = {
  id: { label: 'Part' },
  mass: { label: 'Mass', symbol: 'm', unit: 'kg' },
  forceX: { label: 'Force, forward', symbol: 'F_x', unit: 'N', clause },
  forceY: { label: 'Force, to port', symbol: 'F_y', unit: 'N', clause },
  forceZ: { label: 'Force, upward', symbol: 'F_z', unit: 'N', clause },
} as const;

export const inertialLoadCheck = defineCheck({
  id: 'kr-pump-tower/inertial-load',
  title: 'Pump tower: inertial load and weight',
  clause,
  revision: 1,
  kind: 'loads',
  input: InertialInput,
  run(input, sheet) {
    const given = termsOf(input);
    const { surgeAcceleration: a1, swayAcceleration: a2, heaveAcceleration: a3 } = given;
    const { rollAngle: phi, pitchAngle: theta } = given;
    const inRadians = (motion: string, axis: keyof Vector, degrees: Term): Term =>
      sheet.value(`${motion}Acceleration`, {
        label: `Acceleration in ${motion}`,
        symbol: `\\alpha_${axis}`,
        unit: 'rad/s²',
        clause,
        value: radians(degrees.value),
        working: tex`${degrees} * \pi / 180`,
      });
    const roll = inRadians('roll', 'x', given.rollAcceleration);
    const pitch = inRadians('pitch', 'y', given.pitchAcceleration);
    const yaw = inRadians('yaw', 'z', given.yawAcceleration);

    const g = term('g', G);
    const gravity = tiltedGravity(radians(phi.value), radians(theta.value));
    const tilt = {
      x: tex`${g} * \sin ${theta}`,
      y: tex`-${g} * \sin ${phi} * \cos ${theta}`,
      z: tex`-${g} * \cos ${phi} * \cos ${theta}`,
    };
    for (const axis of AXES) {
      const heading = { label: `Gravity, ${WORDS[axis]}`, symbol: `g_${axis}`, unit: 'm/s²', clause };
      sheet.value(`gravity${axis.toUpperCase()}`, { ...heading, value: gravity[axis], working: tilt[axis] });
    }

    const translation = { x: a1.value, y: a2.value, z: a3.value };
    const rotation = { x: roll.value, y: pitch.value, z: yaw.value };
    const table = sheet.table('masses', { title: 'Forces on the masses', columns });
    const forces = input.masses.map((part) => {
      const { mass: m, x, y, z } = termsOf(part);
      const row = table.row(part.id, { mass: part.mass });
      const step = stepsOf(row, clause);
      const acceleration = accelerationAt(part, translation, rotation);
      const working: Record<keyof Vector, Working> = {
        x: tex`${a1} + ${pitch} * ${z} - ${yaw} * ${y}`,
        y: tex`${a2} + ${yaw} * ${x} - ${roll} * ${z}`,
        z: tex`${a3} + ${roll} * ${y} - ${pitch} * ${x}`,
      };
      return vectorOf((axis) => {
        const a = step(
          `Acceleration, ${WORDS[axis]}`,
          `a_${axis}`,
          acceleration[axis],
          'm/s²',
          working[axis],
        );
        const weight = term(`g_${axis}`, gravity[axis]);
        return row.value(FORCE[axis], m.value * (weight.value - a.value), tex`${m} * (${weight} - ${a})`)
          .value;
      });
    });
    const total = sum(forces);
    for (const axis of AXES) {
      const label = `Force on the whole tower, ${WORDS[axis]}`;
      sheet.value(FORCE[axis], { label, symbol: `\\sum F_${axis}`, unit: 'N', clause, value: total[axis] });
    }
    sheet.note({
      kind: 'information',
      clause,
      text: "The forces act on the tower, in the ship's axes, and include its weight. The clause names no centripetal term, and none is added.",
    });
  },
});
