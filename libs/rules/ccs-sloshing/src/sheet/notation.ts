import { term } from '@hullmark/checks';
import { G } from '../constants';
import type { Filling, SloshingLoads } from '../sloshing-loads';

export const g = term('g', G);

/** The guideline's symbols (in TeX), clauses and words for each direction. */
export const notation = {
  longitudinal: {
    title: 'Longitudinal sloshing',
    motion: 'pitch',
    dimension: 'length',
    fullSpan: 'l',
    surface: 'l_f',
    span: 'l_s',
    depth: 'h_l',
    bottomCount: 'n',
    bottomHeight: 'h_{t1}',
    sill: 'h_{t2}',
    wash: 'WT',
    web: 'wf',
    webs: 'web frames',
    period: 'T_x',
    shipPeriod: 'T_p',
    angle: '\\varphi',
    level1Head: 'h_{L1}',
    level2Head: 'h_{L2}',
    /** Of 2.2.3, 2.4.1 and 2.4.2. */
    item: '(1)',
    level2Clause: '2.5.2(2)',
  },
  transverse: {
    title: 'Transverse sloshing',
    motion: 'roll',
    dimension: 'breadth',
    fullSpan: 'b',
    surface: 'b_f',
    span: 'b_s',
    depth: 'h_b',
    bottomCount: 'm',
    bottomHeight: 'h_{b1}',
    sill: 'h_{b2}',
    wash: 'WL',
    web: 'grd',
    webs: 'girders',
    period: 'T_y',
    shipPeriod: 'T_r',
    angle: '\\theta',
    level1Head: 'h_{T1}',
    level2Head: 'h_{T2}',
    item: '(2)',
    level2Clause: '2.5.2(1)',
  },
} as const;

export const fillColumn = { label: 'Filling', symbol: 'h_f / h', unit: '', clause: '1.2.3' };

export const percent = (fill: number): number => Number((100 * fill).toPrecision(10));

/** Some of the fillings in words, neighbours joined: "5 to 35 %, 90 %". A barred range parts neighbours. */
export function fillingsInWords({ fillings }: SloshingLoads, some: readonly Filling[], step: number): string {
  const runs: [from: number, to: number][] = [];
  fillings.forEach((filling, index) => {
    if (!some.includes(filling)) return;
    const run = runs.at(-1);
    const follows = run && run[1] === fillings[index - 1]?.fill && filling.fill - run[1] < 1.001 * step;
    if (follows) run[1] = filling.fill;
    else runs.push([filling.fill, filling.fill]);
  });
  return runs.map(([from, to]) => `${from === to ? '' : `${percent(from)} to `}${percent(to)} %`).join(', ');
}
