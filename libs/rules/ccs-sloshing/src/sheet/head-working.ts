import { term, termsOf, tex, type Term, type Working } from '@hullmark/checks';
import type { SloshingInput } from '../input/sloshing-input';
import type { Coefficients, Level2Terms } from '../level-2-load';
import type { Filling, LiquidMotion, SloshingLoads } from '../sloshing-loads';
import { fullSpan, type Direction } from '../tank';
import type { Steps } from './liquid-working';
import { g, notation } from './notation';

/** 2.5.2 gives a large tank constants, and a small tank formulas. */
function smallTankWorking(
  { ship }: SloshingInput,
  direction: Direction,
  span: Term,
  terms: Coefficients,
): Partial<Record<keyof Coefficients, Working>> {
  const { length: L, breadth: B } = termsOf(ship);
  const [a, b] = [term('a', terms.a), term('b', terms.b)];
  if (direction === 'transverse') return { a: tex`0.06 * ${span} / ${B} - 0.0104`, c: tex`26.6 * ${a}` };
  return {
    a: tex`-0.19 * ${span} / ${L} + 0.044`,
    b: tex`\frac{${a}}{79.7 * ${a}^2 - 2.38 * ${a} + 0.0169}`,
    c: tex`1608 * ${a}^2 - 33.7 * ${a} + 0.35`,
    d: tex`0.015 * ${b}^2 - 0.494 * ${b} - 0.495`,
  };
}

function shipPeriodStep(row: Steps, loads: SloshingLoads, motion: LiquidMotion, value: number): Term {
  const { motion: shipMotion, shipPeriod, period } = notation[loads.direction];
  const { shorterPeriod, longerPeriod, reversed } = loads.excitation;
  const T = term(period, motion.period);
  const shorter = term(reversed ? 'T_{full}' : 'T_{bal}', shorterPeriod);
  const longer = term(reversed ? 'T_{bal}' : 'T_{full}', longerPeriod);
  return row.step({
    label: `Period of ${shipMotion} for level 2`,
    symbol: shipPeriod,
    unit: 's',
    clause: motion.large ? '2.3.6' : '2.3.5',
    value,
    working: motion.level === 3 ? tex`${T}` : tex`\min(\max(${T}, ${shorter}), ${longer})`,
  });
}

function level2Steps(
  row: Steps,
  input: SloshingInput,
  loads: SloshingLoads,
  filling: Filling & { motion: LiquidMotion; level2: Level2Terms },
): void {
  const { direction } = loads;
  const { motion, level2 } = filling;
  const names = notation[direction];
  const clause = names.level2Clause;
  const [span, hf, h] = [
    term(names.span, filling.span.value),
    term('h_f', filling.height),
    termsOf(input.tank).height,
  ];
  const T = shipPeriodStep(row, loads, motion, level2.shipPeriod);
  const ratio = (label: string, symbol: string, value: number, working?: Working) =>
    row.step({ label, symbol, unit: '', clause, value, working });

  const workings = motion.large ? {} : smallTankWorking(input, direction, span, level2);
  const coefficient = (name: keyof Coefficients) =>
    ratio(`Coefficient for a ${motion.large ? 'large' : 'small'} tank`, name, level2[name], workings[name]);
  const [a, b, c, d] = [coefficient('a'), coefficient('b'), coefficient('c'), coefficient('d')];
  const alpha = ratio('Depth ratio', '\\alpha', level2.alpha, tex`${hf} / ${span}`);
  const beta = ratio('Depth term', '\\beta', level2.beta, tex`0.91 * ${alpha}^2 - 2.77 * ${alpha} + 1.05`);
  const gamma = ratio('Frequency term', '\\gamma', level2.gamma, tex`\frac{\pi^2 * ${span}}{${g} * ${T}^2}`);
  const delta = ratio(
    'Period ratio',
    '\\delta',
    level2.delta,
    tex`${T} / ${term(names.period, motion.period)}`,
  );

  // The angle enters as its number of degrees.
  let scale = tex`${term(names.angle, loads.excitation.angle)} * ${span}`;
  if (direction === 'longitudinal') {
    const working = level2.kL === 1 ? undefined : tex`-0.021 * ${termsOf(input.ship).length} + 4.15`;
    scale = tex`\frac{${scale}}{${ratio('Length factor, 1 from 150 m up', 'k_L', level2.kL, working)}}`;
  }
  const resonance = tex`\frac{4 * ${alpha} * ${gamma} + ${beta}}{${b} * (${delta} - 1)^2 + ${d} * (${delta} - 1) + 1}`;
  const filled = tex`${gamma} * \frac{${hf}}{${h}} \left(1 - \frac{${hf}}{${h}}\right)`;
  const first = ratio('First term in the bracket', 'X_1', level2.resonanceTerm, tex`${a} * ${resonance}`);
  const second = ratio('Second term in the bracket', 'X_2', level2.fillingTerm, tex`${c} * ${filled}`);
  row.step({
    label: level2.withinFormula ? 'Level 2 head' : 'What the formula gives outside its range: not a load',
    symbol: names.level2Head,
    unit: 'm',
    clause,
    value: level2.head,
    working: tex`${scale} * (${first} + ${second})`,
  });
}

/** 2.5.1 and 2.5.2 for one filling. */
export function headSteps(row: Steps, input: SloshingInput, loads: SloshingLoads, filling: Filling): void {
  const names = notation[loads.direction];
  const { level1Head, motion, level2 } = filling;
  if (level1Head === undefined) return;
  const span = term(names.fullSpan, fullSpan(input.tank, loads.direction));
  const angle = term(names.angle, loads.excitation.angle, 'deg');
  row.step({
    label: 'Level 1 head',
    symbol: names.level1Head,
    unit: 'm',
    clause: '2.5.1',
    value: level1Head,
    working: tex`\min\left(\frac{${span}}{2} \tan ${angle}, ${termsOf(input.tank).height} - ${term('h_f', filling.height)}\right)`,
  });
  if (motion && level2) level2Steps(row, input, loads, { ...filling, motion, level2 });
}
