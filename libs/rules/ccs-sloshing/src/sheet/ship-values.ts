import { term, termsOf, tex, type SheetBuilder, type Term, type Working } from '@hullmark/checks';
import type { ShipInput } from '../input/ship-input';
import { ballastCondition, fullLoadCondition } from '../loading-conditions';
import { excitationOf, resonanceRange, smallTankLimit } from '../motion-level';
import { rollDampingCoefficients, serviceCoefficients } from '../ship-motion';
import { directions } from '../tank';
import { g, notation } from './notation';

interface ConditionWorking {
  draught: Working;
  gyrationRadius: Working;
  metacentricHeight: Working;
}

function fullLoadWorking(ship: ShipInput): ConditionWorking {
  const { breadth: B, draught: d, fullLoadDraught } = termsOf(ship);
  const manual = ship.fullLoad?.metacentricHeight;
  return {
    draught: fullLoadDraught === undefined ? tex`${d}` : tex`\max(${fullLoadDraught}, 0.9 * ${d})`,
    gyrationRadius: tex`0.35 * ${B}`,
    metacentricHeight:
      manual === undefined ? tex`0.12 * ${B}` : tex`\min(${term('GM_{manual}', manual)}, 0.12 * ${B})`,
  };
}

function ballastWorking(ship: ShipInput): ConditionWorking {
  const { breadth: B, draught: d, ballastDraught } = termsOf(ship);
  const manual = ship.ballast?.metacentricHeight;
  return {
    draught: ship.capBallastDraught ? tex`\min(${ballastDraught}, 0.6 * ${d})` : tex`${ballastDraught}`,
    gyrationRadius: tex`0.45 * ${B}`,
    metacentricHeight:
      manual === undefined ? tex`0.33 * ${B}` : tex`\max(${term('GM_{manual}', manual)}, 0.33 * ${B})`,
  };
}

const conditions = {
  Full: {
    words: 'at full load (LC1)',
    tag: 'full',
    own: 'fullLoad',
    of: fullLoadCondition,
    working: fullLoadWorking,
  },
  Ballast: {
    words: 'in ballast (LC3)',
    tag: 'bal',
    own: 'ballast',
    of: ballastCondition,
    working: ballastWorking,
  },
} as const;

/** Table 2.2.1, 2.3.1 and 2.3.2 for one condition. */
function writeCondition(sheet: SheetBuilder, ship: ShipInput, name: keyof typeof conditions) {
  const { words, tag, own, of, working } = conditions[name];
  const { length: L, draught: d } = termsOf(ship);
  const condition = of(ship);
  const workings = working(ship);
  const write = (
    key: keyof typeof condition,
    label: string,
    symbol: string,
    clause: string,
    how: Working,
  ) => {
    const designers = key !== 'draught' && key !== 'metacentricHeight' && ship[own]?.[key] !== undefined;
    return sheet.value(key + name, {
      label: `${label} ${words}${designers ? ", the designer's" : ''}`,
      symbol,
      unit: key.endsWith('Period') ? 's' : 'm',
      value: condition[key],
      ...(designers ? { clause: '2.1.3' } : { clause, working: how }),
    });
  };
  const di = write('draught', 'Draught', 'd_i', 'Table 2.2.1', workings.draught);
  const kr = write(
    'gyrationRadius',
    'Roll radius of gyration',
    'k_r',
    'Table 2.2.1',
    workings.gyrationRadius,
  );
  const GM = write(
    'metacentricHeight',
    'Metacentric height',
    'GM',
    'Table 2.2.1',
    workings.metacentricHeight,
  );
  const roll = tex`\frac{2.3 \pi * ${kr}}{\sqrt{${g} * ${GM}}}`;
  const pitch = tex`\sqrt{\frac{2 \pi \cdot 0.6 * (1 + ${di} / ${d}) * ${L}}{${g}}}`;
  return {
    transverse: write('rollPeriod', 'Roll period', `T_{r,${tag}}`, '2.3.1', roll),
    longitudinal: write('pitchPeriod', 'Pitch period', `T_{p,${tag}}`, '2.3.2', pitch),
  };
}

/** 2.3.3, for a roll period. */
export function rollAngleWorking(ship: ShipInput, period: Term | Working): Working {
  const service = term('f_\\gamma', serviceCoefficients[ship.service]);
  const damping = term('f_{BK}', rollDampingCoefficients[ship.rollDamping]);
  return tex`\frac{9000 * (1.25 - 0.025 * ${period}) * ${service} * ${damping}}{(${termsOf(ship).breadth} + 75) * \pi}`;
}

/** 2.2 and 2.3: the ship's periods and angles, and the two limits that decide a level. */
export function writeShipValues(sheet: SheetBuilder, ship: ShipInput): void {
  const { length: L, breadth: B } = termsOf(ship);
  const full = writeCondition(sheet, ship, 'Full');
  const ballast = writeCondition(sheet, ship, 'Ballast');
  const service = term('f_\\gamma', serviceCoefficients[ship.service]);
  sheet.value('rollAngle', {
    label: 'Roll angle',
    symbol: '\\theta',
    unit: 'deg',
    clause: '2.3.3',
    value: excitationOf(ship, 'transverse').angle,
    working: rollAngleWorking(ship, tex`\min(${full.transverse}, ${ballast.transverse})`),
  });
  sheet.value('pitchAngle', {
    label: 'Pitch angle',
    symbol: '\\varphi',
    unit: 'deg',
    clause: '2.3.4',
    value: excitationOf(ship, 'longitudinal').angle,
    working: tex`1350 * ${service} * ${L}^{-0.94} \left[1 + \left(\frac{2.57}{\sqrt{${g} * ${L}}}\right)^{1.2}\right]`,
  });

  for (const direction of directions) {
    const { motion, dimension, item } = notation[direction];
    const excitation = excitationOf(ship, direction);
    const [from, to] = resonanceRange(excitation);
    const [shorter, longer] = excitation.reversed ? [full, ballast] : [ballast, full];
    const ends = [
      ['From', 'above', from, tex`0.7 * ${shorter[direction]}`],
      ['To', 'below', to, tex`1.2 * ${longer[direction]}`],
    ] as const;
    for (const [end, side, value, working] of ends) {
      const label = `Resonance with ${motion}: tank periods ${side}`;
      sheet.value(`${direction}Resonance${end}`, { label, unit: 's', clause: '2.2.2', value, working });
    }
    sheet.value(`${direction}SmallTankLimit`, {
      label: `Greatest effective ${dimension} of a small tank`,
      unit: 'm',
      clause: `2.2.3${item}`,
      value: smallTankLimit(ship, direction),
      working: direction === 'longitudinal' ? tex`0.13 * ${L}` : tex`0.56 * ${B}`,
    });
  }
}
