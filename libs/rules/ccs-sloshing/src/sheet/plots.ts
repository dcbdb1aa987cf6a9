import type { PlotSeries, SheetBuilder } from '@hullmark/checks';
import { resonanceRange } from '../motion-level';
import { pressuresAt } from '../pressure-envelope';
import { level2HeadOf, type Filling, type SloshingLoads } from '../sloshing-loads';
import { notation, percent } from './notation';
import { evenHeights, foundOnly } from './pressure-table';

const fillingAxis = { label: 'Filling', unit: '%' };

const drawn = (...series: PlotSeries[]) => series.filter(({ points }) => points.length > 0);

/** Figure 2.2.2, the heads, and the pressures over the height. */
export function writePlots(sheet: SheetBuilder, tankHeight: number, loads: SloshingLoads): void {
  const { title, motion } = notation[loads.direction];
  // Points, not lines: nothing was worked out between two fillings, and a barred range may lie there.
  const byFilling = (label: string, valueOf: (filling: Filling) => number | undefined): PlotSeries => ({
    label,
    style: 'points',
    points: loads.fillings.flatMap((filling) => {
      const value = valueOf(filling);
      return value === undefined ? [] : [[percent(filling.fill), value]];
    }),
  });
  const byHeight = (level: 1 | 2): PlotSeries => ({
    label: `Level ${level}`,
    style: level === 1 ? 'dashed' : 'line',
    points: evenHeights(tankHeight, 100).flatMap((z) => {
      const found = foundOnly(pressuresAt(loads, z)[`level${level}`]);
      return found ? [[found.pressure, z]] : [];
    }),
  });
  const [from, to] = resonanceRange(loads.excitation);

  const plots = [
    {
      title: `${title}: natural period`,
      x: fillingAxis,
      y: { label: 'Period', unit: 's' },
      series: drawn(byFilling('Liquid', (filling) => filling.motion?.period)),
      bands: [{ label: `Resonance with ${motion}`, axis: 'y' as const, from, to }],
    },
    {
      title: `${title}: heads`,
      x: fillingAxis,
      y: { label: 'Head', unit: 'm' },
      series: drawn(
        byFilling('Level 1', (filling) => filling.level1Head),
        byFilling('Level 2', level2HeadOf),
      ),
    },
    {
      title: `${title}: greatest pressures over the fillings`,
      x: { label: 'Pressure', unit: 'kN/m²' },
      y: { label: 'Above the bottom', unit: 'm' },
      series: drawn(byHeight(1), byHeight(2)),
    },
  ];
  for (const plot of plots) if (plot.series.length > 0) sheet.plot(plot);
}
