import type { SheetBuilder } from '@hullmark/checks';
import type { SloshingInput } from '../input/sloshing-input';
import { dynamicPressure } from '../level-2-load';
import { pressuresAt } from '../pressure-envelope';
import { level2HeadOf, type Filling, type SloshingLoads } from '../sloshing-loads';
import { headSteps } from './head-working';
import { liquidSteps } from './liquid-working';
import { fillColumn, notation } from './notation';

const ratio = (label: string, symbol: string) => ({ label, symbol, unit: '' });

/** Those that govern at the bottom or over the liquid, and the first outside 2.5.2. All would fill 20 pages. */
function workedFillings(loads: SloshingLoads): Set<Filling | undefined> {
  const { level1, level2, dynamic } = pressuresAt(loads, 0);
  return new Set([
    ...[level1, level2, dynamic].map((found) => (found.status === 'found' ? found.governing : undefined)),
    loads.fillings.find(({ level2 }) => level2?.withinFormula === false),
  ]);
}

/** The level and the heads of every filling. */
export function writeFillings(sheet: SheetBuilder, input: SloshingInput, loads: SloshingLoads): void {
  const { direction, density } = loads;
  const names = notation[direction];
  const table = sheet.table(direction, {
    title: names.title,
    columns: {
      fill: fillColumn,
      effectiveSpan: {
        label: `Effective ${names.dimension}`,
        symbol: names.span,
        unit: 'm',
        clause: '2.4.1',
      },
      effectiveHeight: { label: 'Effective height', symbol: names.depth, unit: 'm', clause: '2.4.2' },
      period: { label: 'Period', symbol: names.period, unit: 's', clause: '2.4.3' },
      judgement: { label: 'Tank', clause: '2.2.2' },
      level: { label: 'Level', unit: '', clause: `2.2.3${names.item}` },
      exemption: { label: 'Exemption', clause: '2.5.5' },
      level1Head: { label: 'Level 1 head', symbol: names.level1Head, unit: 'm', clause: '2.5.1' },
      level2Head: { label: 'Level 2 head', symbol: names.level2Head, unit: 'm', clause: names.level2Clause },
      dynamicPressure: {
        label: 'Dynamic pressure',
        symbol: 'p_s',
        unit: 'kN/m²',
        clause: names.level2Clause,
        formula: `\\rho\\,g\\,${names.level2Head}`,
      },
    },
  });
  const worked = workedFillings(loads);
  for (const filling of loads.fillings) {
    const { motion } = filling;
    const level2Head = level2HeadOf(filling);
    const row = table.row(filling.fill, {
      effectiveSpan: filling.span.value,
      effectiveHeight: filling.effectiveHeight.value,
      period: motion?.period,
      judgement: motion && `${motion.large ? 'large' : 'small'}${motion.resonant ? ', resonant' : ''}`,
      level: motion?.level,
      exemption: filling.exemption,
      level1Head: filling.level1Head,
      level2Head,
      dynamicPressure: level2Head === undefined ? undefined : dynamicPressure(density, level2Head),
    });
    if (!worked.has(filling)) continue;
    liquidSteps(row, input.tank, direction, filling);
    headSteps(row, input, loads, filling);
  }
}

/** The terms of 2.4.1 at every filling, where members stand across the flow. */
export function writeOpeningRatios(sheet: SheetBuilder, { direction, fillings }: SloshingLoads): void {
  if (fillings.every(({ span }) => span.wash.count + span.webs.count === 0)) return;
  const { title, dimension, surface, wash, web, webs, item } = notation[direction];
  const table = sheet.table(`${direction}Members`, {
    title: `${title}: the terms of 2.4.1${item}`,
    columns: {
      fill: fillColumn,
      surfaceSpan: { label: `Tank ${dimension} at the surface`, symbol: surface, unit: 'm' },
      sectionArea: { label: 'Section below the surface', symbol: 'A_{tk}', unit: 'm²' },
      washOpenArea: { label: 'Mean open area, wash bulkheads', symbol: `A_{O,${wash}}`, unit: 'm²' },
      washOpeningRatio: ratio('Opening ratio, wash bulkheads', `\\alpha_{${wash}}`),
      webOpenArea: { label: `Mean open area, ${webs}`, symbol: `A_{O,${web}}`, unit: 'm²' },
      webOpeningRatio: ratio(`Opening ratio, ${webs}`, `\\alpha_{${web}}`),
    },
  });
  for (const { fill, span } of fillings) {
    table.row(fill, {
      surfaceSpan: span.surface,
      sectionArea: span.sectionArea,
      ...(span.wash.count > 0 && {
        washOpenArea: span.wash.openArea,
        washOpeningRatio: span.wash.openingRatio,
      }),
      ...(span.webs.count > 0 && {
        webOpenArea: span.webs.openArea,
        webOpeningRatio: span.webs.openingRatio,
      }),
    });
  }
}

/** The terms of 2.5.2 at every filling that has a level 2 load. */
export function writeLevel2Terms(sheet: SheetBuilder, { direction, fillings }: SloshingLoads): void {
  if (!fillings.some(({ level2 }) => level2)) return;
  const { title, shipPeriod, level2Clause } = notation[direction];
  const table = sheet.table(`${direction}Level2Terms`, {
    title: `${title}: the terms of ${level2Clause}`,
    columns: {
      fill: fillColumn,
      shipPeriod: { label: 'Ship period', symbol: shipPeriod, unit: 's', clause: '2.3.5, 2.3.6' },
      a: ratio('Coefficient', 'a'),
      b: ratio('Coefficient', 'b'),
      c: ratio('Coefficient', 'c'),
      d: ratio('Coefficient', 'd'),
      alpha: ratio('Depth ratio', '\\alpha'),
      beta: ratio('Depth term', '\\beta'),
      gamma: ratio('Frequency term', '\\gamma'),
      delta: ratio('Period ratio', '\\delta'),
    },
  });
  for (const { fill, level2 } of fillings) {
    if (!level2) continue;
    const { shipPeriod, a, b, c, d, alpha, beta, gamma, delta } = level2;
    table.row(fill, { shipPeriod, a, b, c, d, alpha, beta, gamma, delta });
  }
}
