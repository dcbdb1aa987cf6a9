import {
  term,
  termsOf,
  tex,
  type RowBuilder,
  type SheetBuilder,
  type Term,
  type Working,
} from '@hullmark/checks';
import type { TankInput } from '../input/tank-input';
import type { Obstruction } from '../liquid-motion';
import type { Filling } from '../sloshing-loads';
import { breadthAt, hasInternalMembers, type Chamfer, type Direction } from '../tank';
import { g, notation } from './notation';

export type Steps = Pick<RowBuilder, 'step'>;

/** The breadth between two chamfers, at `rise` from their knuckle towards the flat. */
function chamferedBreadth(
  tank: TankInput,
  { angle }: Chamfer,
  end: 'l' | 'u',
  rise: Term | Working,
): Working {
  const gamma = term(`\\gamma_${end}`, angle, 'deg');
  return tex`${termsOf(tank).breadth} - \frac{2 * (${rise})}{\tan(180^\circ - ${gamma})}`;
}

/** Table 1.3.1: b_l and b_u, by which a reader can hold the chamfers against the drawing. */
export function writeFlatBreadths(sheet: SheetBuilder, tank: TankInput): void {
  const flats = [
    ['bottom', 'l', tank.lowerChamfer, 0],
    ['top', 'u', tank.upperChamfer, tank.height],
  ] as const;
  for (const [flat, end, chamfer, z] of flats) {
    if (!chamfer) continue;
    sheet.value(`${flat}Breadth`, {
      label: `Breadth of the tank's ${flat}`,
      symbol: `b_${end}`,
      unit: 'm',
      clause: 'Table 1.3.1',
      value: breadthAt(tank, z),
      working: chamferedBreadth(tank, chamfer, end, term(end === 'l' ? 'h_L' : 'h_u', chamfer.height)),
    });
  }
}

function surfaceWorking(tank: TankInput, direction: Direction, hf: Term): Working {
  const { length: l, breadth: b, height: h, containmentThickness: t } = termsOf(tank);
  const { lowerChamfer: lower, upperChamfer: upper } = tank;
  const span = direction === 'longitudinal' ? l : b;
  const upright = t?.value ? tex`${span} - 2 * ${t}` : tex`${span}`;
  if (direction === 'longitudinal') return upright;

  const between = (chamfer: Chamfer, end: 'l' | 'u', rise: Working) => {
    const bare = chamferedBreadth(tank, chamfer, end, rise);
    return t?.value
      ? tex`${bare} - \frac{2 * ${t}}{\sin ${term(`\\gamma_${end}`, chamfer.angle, 'deg')}}`
      : bare;
  };
  // Which wall bounds the surface: a lining moves the knuckles, so the heights alone do not tell.
  const narrows = (only: Partial<TankInput>) =>
    breadthAt({ length: l.value, breadth: b.value, height: h.value, ...only }, hf.value, t?.value) ===
    breadthAt(tank, hf.value, t?.value);
  if (narrows({})) return upright;
  if (lower && narrows({ lowerChamfer: lower }))
    return between(lower, 'l', tex`${term('h_L', lower.height)} - ${hf}`);
  return upper ? between(upper, 'u', tex`${hf} - ${h} + ${term('h_u', upper.height)}`) : upright;
}

function spanSteps(row: Steps, tank: TankInput, direction: Direction, { span }: Filling, hf: Term): Term {
  const names = notation[direction];
  const working = surfaceWorking(tank, direction, hf);
  const effective = {
    label: `Effective ${names.dimension}`,
    symbol: names.span,
    unit: 'm',
    value: span.value,
  };
  if (span.wash.count + span.webs.count === 0) return row.step({ ...effective, clause: '2.4.1', working });

  const clause = `2.4.1${names.item}`;
  const surface = row.step({
    label: `Tank ${names.dimension} at the surface`,
    symbol: names.surface,
    unit: 'm',
    clause,
    value: span.surface,
    working,
  });
  const section = row.step({
    label: 'Section below the surface',
    symbol: 'A_{tk}',
    unit: 'm²',
    clause,
    value: span.sectionArea,
  });
  const ratio = (members: string, tag: string, { count, openArea, openingRatio }: Obstruction) => {
    const symbol = `\\alpha_{${tag}}`;
    if (count === 0) return term(symbol, 0);
    const working = tex`${term(`A_{O,${tag}}`, openArea)} / ${section}`;
    return row.step({
      label: `Mean opening ratio of the ${members}`,
      symbol,
      unit: '',
      clause,
      value: openingRatio,
      working,
    });
  };
  const washRatio = ratio('wash bulkheads', names.wash, span.wash);
  const webRatio = ratio(names.webs, names.web, span.webs);
  const n = term(`n_{${names.wash}}`, span.wash.count);
  const f = row.step({
    label: `Number of ${names.webs} in each bay`,
    symbol: `f_{${names.web}}`,
    unit: '',
    clause,
    value: span.websPerBay,
    working: tex`${term(`n_{${names.web}}`, span.webs.count)} / (1 + ${n})`,
  });
  return row.step({
    ...effective,
    clause,
    working: tex`\frac{(1 + ${n} * ${washRatio}) (1 + ${f} * ${webRatio}) * ${surface}}{(1 + ${n}) (1 + ${f})}`,
  });
}

function depthStep(row: Steps, tank: TankInput, direction: Direction, filling: Filling, hf: Term): Term {
  const names = notation[direction];
  const { bottom, sill, value } = filling.effectiveHeight;
  const effective = { label: 'Effective filling height', symbol: names.depth, unit: 'm', value };
  if (hasInternalMembers(tank)) {
    const n = term(names.bottomCount, bottom.count);
    const working = tex`${hf} - ${term(names.bottomHeight, bottom.height)} \sqrt{\frac{${n}}{${n} + 4}} - 0.45 * ${term(names.sill, sill)}`;
    return row.step({ ...effective, clause: `2.4.2${names.item}`, working });
  }
  const { containmentThickness: t } = termsOf(tank);
  return t?.value ? row.step({ ...effective, clause: '2.4.2(3)', working: tex`${hf} - ${t}` }) : hf;
}

/** 2.4 for one filling. */
export function liquidSteps(row: Steps, tank: TankInput, direction: Direction, filling: Filling): void {
  const hf = row.step({
    label: 'Filling height',
    symbol: 'h_f',
    unit: 'm',
    clause: '1.2.3',
    value: filling.height,
    working: tex`${filling.fill} * ${termsOf(tank).height}`,
  });
  const span = spanSteps(row, tank, direction, filling, hf);
  const depth = depthStep(row, tank, direction, filling, hf);
  if (!filling.motion) return;
  row.step({
    label: 'Natural period of the liquid',
    symbol: notation[direction].period,
    unit: 's',
    clause: '2.4.3',
    value: filling.motion.period,
    working: tex`\frac{2 \pi}{\sqrt{\frac{${g} * \pi}{${span}} \tanh \frac{\pi * ${depth}}{${span}}}}`,
  });
}
