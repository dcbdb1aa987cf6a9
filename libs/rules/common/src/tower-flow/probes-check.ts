import { defineCheck, type InputFile, type SheetBuilder } from '@hullmark/checks';
import { fileRefused, readProbes, type Probe, type Probes } from '@hullmark/formats';
import { ProbesInput, type CaseDirection } from './probes-input';
import { rateOfChange } from './rate-of-change';
import { cross, magnitude, vectorOf, type Vector } from '../vector';

const clause = 'KR Ch 2, 201; IRS 6.6.2';
const MOST_ROWS = 500_000;

const refuse = ({ name }: InputFile, problem: string) =>
  fileRefused(name, 'probes-file', `${name} ${problem}`);

/** Takes a vector from the case's right-handed axes into the ship's. */
function shipAxes({ forward, up }: ProbesInput): (parts: readonly number[]) => Vector {
  const unit = (direction: CaseDirection) =>
    vectorOf((axis) => (direction === axis ? 1 : direction === `-${axis}` ? -1 : 0));
  const [x, z] = [unit(forward), unit(up)];
  const axes = { x, y: cross(z, x), z };
  return ([a = NaN, b = NaN, c = NaN]) =>
    vectorOf((axis) => axes[axis].x * a + axes[axis].y * b + axes[axis].z * c + 0);
}

async function read(sheet: SheetBuilder, file: InputFile, kind: Probes['kind']): Promise<Probes> {
  const probes = await readProbes(file);
  if (probes.kind !== kind) throw refuse(file, `holds a ${probes.kind} at each probe; expected a ${kind}.`);
  const [first] = probes.restarts;
  if (first) {
    const replaced = probes.restarts.reduce((total, each) => total + each.replaced, 0);
    const text = `${file.name} repeats times, first at line ${first.line} (${first.time} s). This is read as a restart: later rows replace ${replaced} earlier ones.`;
    sheet.note({ kind: 'warning', text });
  }
  return probes;
}

/** Another field of the same probes, at the same times. */
async function companion(sheet: SheetBuilder, file: InputFile | undefined, kind: Probes['kind'], of: Probes) {
  if (!file) return undefined;
  const { times, probes } = await read(sheet, file, kind);
  if (times.length !== of.times.length || times.some((time, index) => time !== of.times[index]))
    throw refuse(file, 'does not have the same times as the velocities.');
  return ({ number, position }: Probe): number[][] => {
    const same = probes.find((each) => each.number === number && each.position.join() === position.join());
    if (!same) throw refuse(file, `has no values for probe ${number} at (${position.join(' ')}).`);
    // The solver keeps a fraction within its bounds only roughly.
    const stray = kind === 'scalar' ? same.components.flat().find((w) => w < -0.05 || w > 1.05) : undefined;
    if (stray !== undefined) throw refuse(file, `has ${stray} at probe ${number}; expected 0 to 1.`);
    return same.components;
  };
}

function probesAtTower(input: ProbesInput, { probes, outside, times }: Probes, sheet: SheetBuilder): Probe[] {
  const wanted = ({ number }: { number: number }) => input.probes?.includes(number) ?? true;
  const unknown = input.probes?.find(
    (each) => ![...probes, ...outside].some(({ number }) => number === each),
  );
  if (unknown !== undefined) throw refuse(input.velocity, `has no probe ${unknown}.`);
  for (const { number } of outside.filter(wanted))
    sheet.incomplete(`Probe ${number} lay outside the mesh. To do without it, list the others under probes.`);
  const chosen = probes.filter(wanted);
  if (chosen.length * times.length > MOST_ROWS)
    throw refuse(input.velocity, `gives more than ${MOST_ROWS} rows of flow. Keep the times that matter.`);
  return chosen;
}

async function readFlow(input: ProbesInput, sheet: SheetBuilder) {
  const file = await read(sheet, input.velocity, 'vector');
  const accelerations = await companion(sheet, input.acceleration, 'vector', file);
  const fractions = await companion(sheet, input.liquidFraction, 'scalar', file);
  if (!accelerations && file.times.length < 3)
    throw refuse(input.velocity, 'has fewer than three times, too few to give accelerations.');
  const [toShip, metres, root] = [
    shipAxes(input),
    input.lengthUnit === 'm' ? 1 : 0.001,
    Math.sqrt(input.scale),
  ];
  const heights = new Map<number, number>();
  return probesAtTower(input, file, sheet).map((probe) => {
    const { number, position, components } = probe;
    const height = Number((toShip(position).z * metres * 1000 - input.bottom).toFixed(6)) * input.scale;
    if (height < 0)
      throw refuse(input.velocity, `has probe ${number} below the bottom. Check up and bottom.`);
    const twin = heights.get(height);
    if (twin !== undefined)
      throw refuse(
        input.velocity,
        `has probes ${twin} and ${number} at one height. List the tower's under probes.`,
      );
    heights.set(height, number);
    const wetted = fractions?.(probe).flat() ?? file.times.map(() => 1);
    const inLiquid = (index: number) => (wetted[index] ?? 0) >= 0.5;
    const joined = (index: number, other: number) =>
      inLiquid(index) === inLiquid(other) || inLiquid(index) !== inLiquid(2 * index - other);
    const rates = accelerations?.(probe) ?? components.map((each) => rateOfChange(file.times, each, joined));
    const samples = file.times.map((time, index) => {
      const at = (histories: number[][], factor: number) =>
        toShip(histories.map((history) => (history[index] ?? NaN) * factor));
      return {
        time: time * root,
        height,
        velocity: at(components, metres * root),
        acceleration: at(rates, metres),
        wetted: Math.min(1, Math.max(0, wetted[index] ?? NaN)),
      };
    });
    return { number, height, samples };
  });
}

export const towerProbesCheck = defineCheck({
  id: 'common/tower-probes',
  title: 'Pump tower: flow from OpenFOAM probes',
  clause,
  revision: 1,
  kind: 'loads',
  input: ProbesInput,
  async run(input, sheet, context) {
    const probes = await readFlow(input, sheet);
    const table = sheet.table('probes', {
      title: 'Probes, at full scale',
      columns: {
        id: { label: 'Probe' },
        height: { label: 'Height', symbol: 'z', unit: 'mm' },
        speed: { label: 'Greatest speed when wet', unit: 'm/s' },
        acceleration: { label: 'Greatest acceleration when wet', unit: 'm/s²' },
      },
    });
    for (const { number, height, samples } of probes) {
      const greatest = (of: 'velocity' | 'acceleration') =>
        samples.reduce((most, each) => (each.wetted > 0 ? Math.max(most, magnitude(each[of])) : most), 0);
      table.row(String(number), {
        height,
        speed: greatest('velocity'),
        acceleration: greatest('acceleration'),
      });
    }
    const flow = probes.flatMap(({ samples }) => samples);
    const column = (label: string, unit: string, value: (sample: (typeof flow)[number]) => number) => ({
      label,
      unit,
      values: flow.map(value),
    });
    context.writeTable(
      'flow',
      {
        time: column('Time', 's', (each) => each.time),
        height: column('Height', 'mm', (each) => each.height),
        velocityX: column('Velocity, forward', 'm/s', (each) => each.velocity.x),
        velocityY: column('Velocity, to port', 'm/s', (each) => each.velocity.y),
        velocityZ: column('Velocity, upward', 'm/s', (each) => each.velocity.z),
        accelerationX: column('Acceleration, forward', 'm/s²', (each) => each.acceleration.x),
        accelerationY: column('Acceleration, to port', 'm/s²', (each) => each.acceleration.y),
        accelerationZ: column('Acceleration, upward', 'm/s²', (each) => each.acceleration.z),
        wetted: column('Wetted share', '', (each) => each.wetted),
      },
      'Flow at the tower',
    );
    if (input.relativeTo === 'earth')
      sheet.incomplete(
        "The Morison load needs the flow relative to the tank. Take the tank's own motion out of the velocities.",
      );
    if (!input.acceleration) {
      const text =
        'Accelerations are central differences of the velocity at each probe, one-sided where it enters or leaves the liquid. They leave out the convective part, and a coarse time step understates them.';
      sheet.note({ kind: 'reading', clause, text });
    }
    if (!input.liquidFraction)
      sheet.note({
        kind: 'information',
        text: 'With no liquid fraction, every probe is taken to be in liquid.',
      });
  },
});
