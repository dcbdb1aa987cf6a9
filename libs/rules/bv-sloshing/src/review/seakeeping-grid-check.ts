import { defineCheck, Flag, Quantities, Quantity, Table } from '@hullmark/checks';
import { widestHeadingGap } from '@hullmark/rules-common';
import { judgeLoadingConditions, LoadingCondition } from './loading-conditions';

const clause = '4.2.3';
const USUAL_FREQUENCIES = 50;
const USUAL_PANELS = 2000;

class SeakeepingGridInput {
  @Quantities({ label: 'Headings computed', unit: 'deg', min: -360, max: 360 })
  headings!: number[];

  @Flag({ label: 'Symmetric', description: 'One side stands for both.' })
  symmetric!: boolean;

  @Flag({ label: 'Spreading', description: 'The seas are short-crested.' })
  spreading!: boolean;

  @Quantity({ label: 'Wave frequencies computed', unit: '', integer: true, min: 1 })
  frequencies!: number;

  @Quantity({ label: 'Panels of the hull', unit: '', integer: true, min: 1, clause: '4.2.2' })
  panels!: number;

  @Table(LoadingCondition, { label: 'Loading conditions computed', judged: false, clause: '4.2.2' })
  loadingConditions!: LoadingCondition[];
}

export const seakeepingGridCheck = defineCheck({
  id: 'bv-sloshing/seakeeping-grid',
  title: 'Seakeeping model: loading conditions, headings, frequencies and panels',
  clause: '4.2.2, 4.2.3',
  revision: 1,
  kind: 'judging',
  input: SeakeepingGridInput,
  run({ headings, symmetric, spreading, frequencies, panels, loadingConditions }, sheet) {
    judgeLoadingConditions(loadingConditions, sheet);
    sheet.criterion({
      id: 'heading-step',
      label: 'Widest step of heading',
      clause,
      unit: 'deg',
      demand: widestHeadingGap(headings, symmetric),
      relation: '<=',
      limit: spreading ? 5 : 15,
    });
    sheet.note({
      kind: 'reading',
      clause,
      text: 'The steps of 15°, and 5° with spreading, are upper limits round the whole circle.',
    });
    if (frequencies < USUAL_FREQUENCIES)
      sheet.note({
        kind: 'warning',
        clause,
        text: `There are ${frequencies} frequencies, where ${USUAL_FREQUENCIES} to 70 are usual.`,
      });
    if (panels < USUAL_PANELS)
      sheet.note({
        kind: 'warning',
        clause: '4.2.2',
        text: `There are ${panels} panels, where about ${USUAL_PANELS} are usual.`,
      });
  },
});
