import {
  term,
  tex,
  type BulkCriterion,
  type RowJudgement,
  type SheetBuilder,
  type Working,
} from '@hullmark/checks';
import type { BucklingCombination, PanelBucklingInput, PanelStress } from './buckling-input';
import { recordMethod } from './buckling-notes';
import { LoadSurvey } from './load-survey';
import { loadOn, stressRatios, type Panel } from './panel';
import { PanelRegister } from './panel-register';
import { limitStates } from './plate-capacity';
import { showPanel, showPlate, stepsOn } from './plate-working';
import {
  actionsOn,
  failureFactor,
  overallFactor,
  plateInduced,
  stiffenerInduced,
  type PanelLoad,
} from './stiffener-strength';
import { showStiffener } from './stiffener-working';
import { YardComparison } from './yard-comparison';

/** What one society says about buckling. */
export interface BucklingRules {
  clause: string;
  /** η_all, for the combinations that the society knows. */
  allowables: Partial<Record<BucklingCombination, number>>;
}

type Mode = 'plate' | 'overall' | 'plateInduced' | 'stiffenerInduced';

function criteriaOf(clause: string): Record<Mode, BulkCriterion> {
  const criterion = (label: string, heading: string, index: string): BulkCriterion => ({
    label,
    clause,
    unit: '',
    relation: '<=',
    demand: { label: heading, symbol: `\\eta_{${index}}` },
    limit: { label: 'Limit', symbol: '\\eta_{all}' },
  });
  return {
    plate: criterion('Plate buckling', 'Plate', 'P'),
    overall: criterion('Overall buckling', 'Overall', 'O'),
    plateInduced: criterion('Plate-induced failure of the stiffener', 'Plate-induced', 'PI'),
    stiffenerInduced: criterion('Stiffener-induced failure', 'Stiffener-induced', 'SI'),
  };
}

/** Returns the highest buckling factor, or undefined where the row has none. */
function judgeRow(
  panel: Panel,
  row: PanelStress,
  load: PanelLoad,
  S: number,
  allowable: number,
  judgement: RowJudgement<Mode>,
): number | undefined {
  if ((load.sx < 0 && load.psiX < 0) || (load.sy < 0 && load.psiY < 0)) {
    judgement.incomplete(
      'A tensile stress has a negative edge stress ratio. Give the stress at the compressed edge.',
    );
    return undefined;
  }
  let highest = 0;
  const judge = (mode: Mode, factor: number) => {
    judgement.criterion(mode, factor, allowable);
    highest = Math.max(highest, factor);
  };
  const { X, Y, T } = stressRatios(panel, load, S);
  judge('plate', Math.max(...limitStates(panel.interaction, X, Y, T)));

  const { column, gap } = panel;
  if (gap !== undefined) judgement.incomplete(gap);
  if (!column) return highest;
  // Pressure only adds, so a row that fails without it still fails.
  if (row.pressure === undefined)
    judgement.incomplete('The lateral pressure is missing. Give 0 where there is none.');
  const actions = actionsOn(column, load);
  judge('overall', overallFactor(column, actions));
  judge('plateInduced', failureFactor(column, actions, plateInduced(column, actions, load), S));
  const tripping = stiffenerInduced(column, actions, load);
  if (tripping) judge('stiffenerInduced', failureFactor(column, actions, tripping, S));
  else
    judgement.incomplete(
      'The stiffener trips at 0.4 of its yield stress or less, which is outside the formula. Give its degree of fixation, or support it.',
    );
  return highest;
}

/** Judges every panel and stiffener in every load case. */
export async function judgeBuckling(
  sheet: SheetBuilder,
  input: PanelBucklingInput,
  { clause, allowables }: BucklingRules,
): Promise<void> {
  const register = await PanelRegister.read(input);
  const comparison = new YardComparison();
  const survey = new LoadSurvey();
  const allowableOf = ({ combination = input.combination }: PanelStress) =>
    combination && allowables[combination];
  const noAllowable = `The combination is missing, or is none of ${Object.keys(allowables).join(', ')}.`;

  await sheet.judgeRows('stresses', input.stresses, {
    title: 'Panel stresses',
    key: ['panel', 'loadCase'],
    groupBy: 'group',
    criteria: criteriaOf(clause),
    judge(row, judgement) {
      const panel = register.reach(row);
      const allowable = allowableOf(row);
      if (typeof panel === 'string' || allowable === undefined) {
        judgement.incomplete(typeof panel === 'string' ? panel : noAllowable);
        return;
      }
      const load = loadOn(panel, row, input);
      survey.add(load);
      const factor = judgeRow(panel, row, load, input.safetyFactor, allowable, judgement);
      if (factor === undefined || row.bucklingFactor === undefined) return;
      comparison.add(row, row.bucklingFactor, factor, allowable);
      if (row.bucklingFactor > allowable && factor <= allowable)
        judgement.incomplete(
          "The yard's own factor is over the allowable, and the one worked out here is not.",
        );
    },
    working(row, shown) {
      const [panel, allowable] = [register.get(row.panel), allowableOf(row)];
      if (!panel || allowable === undefined) return {};
      const step = stepsOn(shown);
      const load = loadOn(panel, row, input);
      const terms = showPanel(step, panel, load, input.safetyFactor);
      const limited = (factor?: Working) => factor && tex`${factor} \le ${term('\\eta_{all}', allowable)}`;
      const plate = showPlate(step, terms, panel, load);
      const stiffener = panel.column && showStiffener(step, terms, panel.column, panel.Cx, load);
      return {
        plate: limited(plate),
        overall: limited(stiffener?.overall),
        plateInduced: limited(stiffener?.plateInduced),
        stiffenerInduced: limited(stiffener?.stiffenerInduced),
      };
    },
  });
  register.record(sheet, clause);
  survey.record(sheet);
  comparison.record(sheet);
  recordMethod(sheet, clause, register.hasStiffeners);
}
