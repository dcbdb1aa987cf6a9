import { defineCheck, termsOf, tex, type PlotSeries, type RowBuilder, type Term } from '@hullmark/checks';
import { withoutBinaryNoise } from '@hullmark/rules-common';
import { endMoment, loadsAftOf, loadsForwardOf, momentAt, type VerticalLoad } from './balancing';
import { BalancingInput, type ModelResult } from './balancing-input';
import { requiredConditions } from './loading-conditions';

/** 3.2.8.2. */
const TOLERANCE = 0.001;
const PLOT_STEPS = 60;

const clause = '3.2.8.3';
const columns = {
  id: { label: 'Condition' },
  netForce: { label: 'Net vertical force', symbol: 'W', unit: 'kN', clause },
  aftForce: { label: 'Aft force', symbol: 'F_A', unit: 'kN', clause },
  aftMoment: { label: 'Aft moment', symbol: 'M_A', unit: 'kN·m', clause },
  foreForce: { label: 'Fore force', symbol: 'F_F', unit: 'kN', clause },
  foreMoment: { label: 'Fore moment', symbol: 'M_F', unit: 'kN·m', clause },
  forceResidual: { label: 'Force residual', unit: 'kN', clause },
  momentResidual: { label: 'Moment residual', unit: 'kN·m', clause },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;
type Row = RowBuilder<typeof columns>;

/** To the newton, so that the last bits of a sum do not print as a residual. */
const tidy = (residual: number): number => Math.round(residual * 1000) / 1000 + 0;

function recordEndLoads(row: Row, model: BalancingInput['model'], loads: VerticalLoad[], Mt: Term) {
  const { aftEnd: XA, target: Xt, foreEnd: XF } = termsOf(model);
  const side = (name: 'aft' | 'fore', sums: { force: number; moment: number }, from: Term, to: Term) => {
    const where = `${name === 'aft' ? 'aft' : 'forward'} of the target`;
    const W = row.step({
      label: `Load ${where}`,
      symbol: `W_{${name}}`,
      unit: 'kN',
      clause,
      value: sums.force,
    });
    const S = row.step({
      label: 'Its moment about the target',
      symbol: `S_{${name}}`,
      unit: 'kN·m',
      clause,
      value: sums.moment,
    });
    const F = row.value(`${name}Force`, 0 - W.value, tex`-${W}`);
    const M = row.value(
      `${name}Moment`,
      endMoment(Mt.value, F.value, to.value - from.value, S.value),
      tex`${Mt} + ${F} * (${to} - ${from}) + ${S}`,
    );
    return { F: F.value, M: M.value };
  };
  const aft = side('aft', loadsAftOf(loads, Xt.value), XA, Xt);
  const fore = side('fore', loadsForwardOf(loads, Xt.value), Xt, XF);
  const W = row.value(
    'netForce',
    loads.reduce((sum, { force }) => sum + force, 0),
  );
  const momentAlong = (x: number) => momentAt(loads, XA.value, aft.F, aft.M, x);
  row.set({
    forceResidual: tidy(aft.F + fore.F + W.value),
    momentResidual: tidy(momentAlong(XF.value) - fore.M),
  });
  return { W, momentAlong };
}

function judgeResult(row: Row, result: ModelResult, W: Term, Mt: Term): void {
  const { moment, aftReaction, foreReaction } = termsOf(result);
  for (const [end, R] of [
    ['aft', aftReaction],
    ['fore', foreReaction],
  ] as const) {
    row.criterion({
      id: `${end}-reaction`,
      label: `Reaction at the ${end} end`,
      clause: '3.2.8.2',
      unit: 'kN',
      demand: Math.abs(R.value),
      relation: '<',
      limit: withoutBinaryNoise(TOLERANCE * Math.abs(W.value)),
      working: tex`|${R}| < ${TOLERANCE} * |${W}|`,
    });
  }
  row.criterion({
    id: 'target-moment',
    label: 'Shortfall from the target moment',
    clause: '3.2.8.1',
    unit: 'kN·m',
    demand: Math.max(Math.sign(Mt.value) * (Mt.value - moment.value), 0),
    relation: '<',
    limit: withoutBinaryNoise(TOLERANCE * Math.abs(Mt.value)),
    working: tex`\max(${Mt.value > 0 ? tex`${Mt} - ${moment}` : tex`${moment} - ${Mt}`}, 0) < ${TOLERANCE} * |${Mt}|`,
  });
}

export const balancingCheck = defineCheck({
  id: 'irs-lng/model-balancing',
  title: 'Cargo hold analysis: model balancing',
  clause: '3.2.8',
  revision: 1,
  kind: 'judging',
  input: BalancingInput,
  run(input, sheet) {
    const { model, conditions, results = [] } = input;
    for (const required of requiredConditions(sheet, input)) {
      if (!conditions.some(({ id }) => id === required))
        sheet.incomplete(`${required} is missing (3.2.6.1.1).`);
    }
    const table = sheet.table('conditions', { title: 'End loads', columns });
    const step = (model.foreEnd - model.aftEnd) / PLOT_STEPS;
    const positions = Array.from({ length: PLOT_STEPS + 1 }, (_, index) => model.aftEnd + index * step);
    const series: PlotSeries[] = [];
    for (const condition of conditions) {
      const row = table.row(condition.id);
      const loads = input.loads.filter((load) => load.condition === condition.id);
      if (loads.length === 0) {
        row.incomplete('it has no vertical loads.');
        continue;
      }
      const Mt = termsOf(condition).targetMoment;
      const { W, momentAlong } = recordEndLoads(row, model, loads, Mt);
      series.push({ label: condition.id, style: 'line', points: positions.map((x) => [x, momentAlong(x)]) });
      const result = results.find(({ id }) => id === condition.id);
      if (result) judgeResult(row, result, W, Mt);
      else row.incomplete("apply these end loads, and give the model's moment and reactions under results.");
    }
    sheet.plot({
      title: 'Bending moment along the balanced model',
      x: { label: 'Position', unit: 'm' },
      y: { label: 'Hogging moment', unit: 'kN·m' },
      series,
    });
    sheet.note({
      kind: 'reading',
      clause,
      text: "The printed moment equations lack the end forces' levers, so the equilibrium that the text describes is solved: no shear and the target moment at the centre of the middle tank. Forces are upward, and a positive end moment hogs the model.",
    });
    sheet.note({
      kind: 'reading',
      clause: '3.2.8.1',
      text: 'No tolerance is given on the target moment. The model may fall short of it by under 0.1 %, the figure for the reactions, and may exceed it.',
    });
  },
});
