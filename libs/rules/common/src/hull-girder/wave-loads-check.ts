import { defineCheck, type SheetBuilder, term, termsOf, tex, type Working } from '@hullmark/checks';
import { givenOrRecalled, recalledFrom } from '../recalled';
import { type HullParticulars } from '../ship-particulars';
import {
  minimumInertia,
  momentFactor,
  negativeShearFactor,
  positiveShearFactor,
  waveCoefficient,
  waveLoads,
} from './wave-loads';
import { WaveLoadsInput } from './wave-loads-input';

const clause = 'UR S11.2.2';
const FINEST = 0.6;

const loads = {
  hoggingMoment: { label: 'Hogging wave moment', symbol: 'M_{wh}', unit: 'kN·m', clause },
  saggingMoment: { label: 'Sagging wave moment', symbol: 'M_{ws}', unit: 'kN·m', clause },
  positiveShear: { label: 'Positive wave shear force', symbol: 'F_{wp}', unit: 'kN', clause },
  negativeShear: { label: 'Negative wave shear force', symbol: 'F_{wn}', unit: 'kN', clause },
};

/** Leaves the sheet incomplete outside the scope of UR S11. False where its formulas give nothing at all. */
export function recordWaveLoadScope(
  { length, breadth, depth, blockCoefficient }: HullParticulars,
  sheet: SheetBuilder,
): boolean {
  if (length < 90 || length >= 500) {
    sheet.incomplete(`The formulas are for lengths from 90 m to under 500 m, and this ship is ${length} m.`);
    return false;
  }
  const unusual = {
    'L/B of 5 or less': length / breadth <= 5,
    'B/D of 2.5 or more': breadth / depth >= 2.5,
    'a block coefficient under 0.6': blockCoefficient < FINEST,
  };
  for (const [words, holds] of Object.entries(unusual)) {
    if (holds) sheet.incomplete(`UR S11.1 leaves a ship with ${words} to special consideration.`);
  }
  return true;
}

function blockCoefficientOf(
  { blockCoefficient, leastBlockCoefficient }: WaveLoadsInput,
  sheet: SheetBuilder,
): number {
  if (blockCoefficient >= (leastBlockCoefficient ?? FINEST)) return blockCoefficient;
  return givenOrRecalled(sheet, leastBlockCoefficient, {
    id: 's11-least-block-coefficient',
    label: 'Least block coefficient in the wave loads',
    value: FINEST,
    unit: '',
    source: recalledFrom(clause),
  });
}

function recordDistribution(sheet: SheetBuilder, L: number, B: number, CB: number): void {
  const table = sheet.table('stations', {
    title: 'Along the ship',
    columns: {
      station: { label: 'x/L', unit: '' },
      position: { label: 'From aft', symbol: 'x', unit: 'm' },
      ...loads,
    },
  });
  for (let index = 0; index <= 20; index++) {
    table.row(index / 20, { position: (L * index) / 20, ...waveLoads(L, B, CB, index / 20) });
  }
}

export const waveLoadsCheck = defineCheck({
  id: 'common/wave-loads',
  title: 'UR S11: wave bending moments and shear forces',
  clause,
  revision: 1,
  kind: 'loads',
  input: WaveLoadsInput,
  run(input, sheet) {
    const { length, breadth, position = length / 2 } = input;
    if (!recordWaveLoadScope(input, sheet)) return;
    const { length: L, breadth: B } = termsOf(input);
    const CB = term('C_B', blockCoefficientOf(input, sheet));
    const station = position / length;
    const factor = (name: string, label: string, symbol: string, value: number, working?: Working) =>
      sheet.value(name, { label, symbol, unit: '', clause, value, working });
    const short = tex`10.75 - ((300 - ${L}) / 100)^{1.5}`;
    const long = length > 350 ? tex`10.75 - ((${L} - 350) / 150)^{1.5}` : undefined;
    const C = factor(
      'waveCoefficient',
      'Wave coefficient',
      'C',
      waveCoefficient(length),
      length <= 300 ? short : long,
    );
    factor('station', 'Section, as a share of the length from aft', 'x/L', station);
    const M = factor('momentFactor', 'Distribution of moment', 'M', momentFactor(station));
    const F1 = factor(
      'positiveShearFactor',
      'Distribution of positive shear',
      'F_1',
      positiveShearFactor(station, CB.value),
    );
    const F2 = factor(
      'negativeShearFactor',
      'Distribution of negative shear',
      'F_2',
      negativeShearFactor(station, CB.value),
    );

    const found = waveLoads(length, breadth, CB.value, station);
    const fullness = tex`${B} * (${CB} + 0.7)`;
    const load = (name: keyof typeof loads, working: Working) =>
      sheet.value(name, { ...loads[name], value: found[name], working });
    load('hoggingMoment', tex`0.19 * ${M} * ${C} * ${L}^2 * ${B} * ${CB}`);
    load('saggingMoment', tex`0.11 * ${M} * ${C} * ${L}^2 * ${fullness}`);
    load('positiveShear', tex`0.3 * ${F1} * ${C} * ${L} * ${fullness}`);
    load('negativeShear', tex`0.3 * ${F2} * ${C} * ${L} * ${fullness}`);
    sheet.value('minimumInertia', {
      label: 'Least moment of inertia amidships',
      symbol: 'I_{min}',
      unit: 'm⁴',
      clause: 'UR S11.3.1.2',
      value: minimumInertia(length, breadth, CB.value),
      working: tex`3 * ${C} * ${L}^3 * ${fullness} * 10^{-8}`,
    });
    recordDistribution(sheet, length, breadth, CB.value);
    sheet.note({
      kind: 'information',
      clause,
      text: 'All four loads are magnitudes. In the signs of UR S11, the sagging moment and the negative shear force are below zero.',
    });
  },
});
