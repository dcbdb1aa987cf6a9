import { defineCheck, term, termsOf, tex, type SheetNote, type Term } from '@hullmark/checks';
import { loadingConditions, requiredConditions, type LoadingCondition } from './loading-conditions';
import { CargoHoldLoadsInput } from './loads-input';
import { ballastPressure, crestAboveWaterline, crestBelowWaterline, troughBelowWaterline } from './pressures';

const conditionColumns = {
  id: { label: 'Condition' },
  tanks: { label: 'Tanks 1, 2, 3' },
  bending: { label: 'Bending' },
  wave: { label: 'Wave' },
  draught: { label: 'Draught', symbol: 'T', unit: 'm', clause: '3.2.6.1.1' },
  accelerationFactor: { label: 'Acceleration factor', symbol: 'A_c', unit: '', clause: '3.2.6.1.1' },
  targetMoment: { label: 'Target moment', symbol: 'M_{target}', unit: 'kN·m', clause: '3.2.8.1' },
} as const;

const pressureColumns = (clause: string) =>
  ({
    id: { label: 'Condition and point' },
    height: { label: 'Height', symbol: 'h', unit: 'm' },
    pressure: { label: 'Pressure', symbol: 'p', unit: 'N/mm²', clause },
  }) as const;

const notes: SheetNote[] = [
  {
    kind: 'reading',
    clause: '3.2.6.3.1.1',
    text: 'The formulas give N/mm², not the kN/m² stated. Above the waterline the pressure falls with the height above it, h − T. On the waterline the greater formula holds. No pressure is negative.',
  },
  {
    kind: 'reading',
    clause: '3.2.6.1.1',
    text: "The booklet's draught applies to each of LC3 to LC6. Ballast tanks are full beside any empty cargo tank, and empty beside a full one. Hogging moments are positive.",
  },
  {
    kind: 'information',
    clause: '3.2.6.3.2.1',
    text: "The cargo pressure is not on this sheet: it is the IGC Code's, for full tanks at 500 kg/m³.",
  },
];

function seaPressure(input: CargoHoldLoadsInput, wave: LoadingCondition['wave'], T: Term, h: Term) {
  const { waveCoefficient: Cw, serviceFactor: Rs, seaPressureFactor: ks } = termsOf(input);
  const sea = { T: T.value, Cw: Cw.value, Rs: Rs.value, ks: ks.value };
  const still = tex`0.01 * (${T} - ${h})`;
  const moving = tex`0.001 * \left(3.5 - \frac{1.5 * (${T} - ${h})}{${T}}\right) * ${Cw} * ${Rs}`;
  if (wave === 'trough') {
    if (h.value > T.value) return { value: 0, working: undefined };
    return {
      value: troughBelowWaterline(sea, h.value),
      working: tex`\max\left(${still} - ${moving}, 0\right)`,
    };
  }
  const below = { value: crestBelowWaterline(sea, h.value), working: tex`${still} + ${moving}` };
  const above = {
    value: crestAboveWaterline(sea, h.value),
    working: tex`\max(0.001 * ${Rs} * ${ks} * (${Cw} - 0.8 * (${h} - ${T})), 0)`,
  };
  if (h.value === T.value) return above.value > below.value ? above : below;
  return h.value < T.value ? below : above;
}

export const cargoHoldLoadsCheck = defineCheck({
  id: 'irs-lng/cargo-hold-loads',
  title: 'Cargo hold analysis: loading conditions, sea and ballast pressures',
  clause: '3.2.6',
  revision: 1,
  kind: 'loads',
  input: CargoHoldLoadsInput,
  run(input, sheet) {
    const { scantling, ballast, lc3, lc4, lc5, lc6 } = input.draughts;
    const draughts = {
      LC1: scantling,
      LC2: ballast ?? (2 * scantling) / 3,
      LC3: lc3,
      LC4: lc4,
      LC5: lc5,
      LC6: lc6,
    };
    const required = requiredConditions(sheet, input);
    const conditions = sheet.table('conditions', { title: 'Loading conditions', columns: conditionColumns });
    const seaTable = sheet.table('seaPressures', {
      title: 'Sea pressures',
      columns: pressureColumns('3.2.6.3.1.1'),
    });
    const ballastTable = sheet.table('ballastPressures', {
      title: 'Ballast pressures',
      columns: pressureColumns('3.2.6.3.3.1'),
    });
    const av = termsOf(input).verticalAcceleration;

    for (const id of required) {
      const draught = draughts[id];
      if (draught === undefined) {
        sheet.incomplete(`${id} is missing: give draughts.${id.toLowerCase()} (3.2.6.1.1).`);
        continue;
      }
      const { fullTanks, bending, sign, wave } = loadingConditions[id];
      const tanks = [1, 2, 3].map((tank) => (fullTanks.includes(tank) ? 'full' : 'empty')).join(', ');
      const row = conditions.row(id, { tanks, bending, wave });
      const isAssumed = id === 'LC2' && ballast === undefined;
      const T = row.value(
        'draught',
        draught,
        isAssumed ? tex`\frac{2}{3} * ${term('T_{sc}', scantling)}` : undefined,
      );
      const Ac = row.value(
        'accelerationFactor',
        1 + sign * av.value,
        sign > 0 ? tex`1 + ${av}` : tex`1 - ${av}`,
      );
      const { stillWaterMoment: Msw, waveMoment: Mw } = termsOf(input[bending]);
      const size = Math.abs(Msw.value) + Math.abs(Mw.value);
      const sum = tex`|${Msw}| + |${Mw}|`;
      if (bending === 'hogging') row.value('targetMoment', size, sum);
      else row.value('targetMoment', -size, tex`-(${sum})`);

      for (const point of input.seaPoints) {
        const { value, working } = seaPressure(input, wave, T, termsOf(point).height);
        seaTable.row(`${id}, ${point.id}`, { height: point.height }).value('pressure', value, working);
      }
      for (const point of input.ballastPoints.filter(({ tank }) => !fullTanks.includes(tank))) {
        const { height: h, tankTop } = termsOf(point);
        ballastTable
          .row(`${id}, ${point.id}`, { height: h.value })
          .value(
            'pressure',
            ballastPressure(Ac.value, tankTop.value, h.value),
            tex`\max(0.024 + 0.01 * ${Ac} * (${tankTop} - ${h}), 0)`,
          );
      }
    }
    for (const note of notes) sheet.note(note);
  },
});
