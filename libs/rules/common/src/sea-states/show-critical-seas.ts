import { type PlotSeries, type RunContext, type SheetBuilder } from '@hullmark/checks';
import {
  sloshingDirections,
  sloshingPeriod,
  sloshingPeriodWorking,
  type SloshingDirection,
} from '../membrane-tank';
import { amplitudeTenth, DEGREE, doubtsAbout, doubtsAboutAcceleration } from '../motions';
import { GRAVITY } from '../sloshing-period';
import { inPercent } from '../test-programme/programme-input';
import { FILLING_COLUMN, HEAD_SEAS_COLUMN, SEA_COLUMNS, seaCells, writeRows } from './sea-columns';
import type { Filling } from './sea-states-input';
import type { Sea, Seaway } from './seaway';
import { seaInWords } from './show-responses';

const MOST_SHOWN = 3;
const DRIVING_MOTIONS = { longitudinal: ['surge', 'pitch'], transverse: ['sway', 'roll'] } as const;

const COLUMNS = {
  id: { label: 'Case' },
  filling: FILLING_COLUMN,
  direction: { label: 'Direction' },
  ...SEA_COLUMNS,
  headSeas: HEAD_SEAS_COLUMN,
  encounterPeriod: { label: 'Encounter period', symbol: 'T_e', unit: 's' },
  acceleration: { label: 'Surge or sway acceleration', symbol: 'a_{1/10}', unit: 'm/s²' },
  tilt: { label: 'Pitch or roll', symbol: '\\varphi_{1/10}', unit: 'deg' },
  forcing: { label: 'Forcing', unit: 'm/s²', formula: 'a_{1/10} + g \\varphi_{1/10}' },
} as const;

function forcingIn(seaway: Seaway, sea: Sea, filling: number, direction: SloshingDirection) {
  const [along, tilting] = DRIVING_MOTIONS[direction].map((motion) => seaway.response(motion, sea));
  const [acceleration, tilt] = [amplitudeTenth(along?.m4 ?? 0), amplitudeTenth(tilting?.m0 ?? 0)];
  const forcing = acceleration + GRAVITY * tilt * DEGREE;
  const cells = {
    filling,
    direction,
    ...seaCells(seaway, sea),
    headSeas: seaway.input.headSeas,
    encounterPeriod: seaway.encounterPeriod(sea),
  };
  const isKnown = along !== undefined && tilting !== undefined;
  const gaps = [...doubtsAbout(along).gaps, ...doubtsAbout(tilting).gaps, ...doubtsAboutAcceleration(along)];
  return { sea, forcing, gaps, cells: { ...cells, ...(isKnown && { acceleration, tilt, forcing }) } };
}

/**
 * The seas that are met near the tank's period, the most forcing first: each of the envelope, and the worst of the
 * faster ones below it where that forces more, or is near while the envelope's is not.
 */
function seasNear(
  seaway: Seaway,
  envelope: readonly Sea[],
  { filling, maxHs }: Filling,
  direction: SloshingDirection,
) {
  const period = sloshingPeriod(seaway.input.tank, direction, filling);
  const ranked = (seas: readonly Sea[]) =>
    seas
      .filter((sea) => Math.abs(seaway.encounterPeriod(sea) - period) <= seaway.input.margin * period)
      .map((sea) => forcingIn(seaway, sea, filling, direction))
      .sort((a, b) => b.forcing - a.forcing);
  return envelope
    .map((sea) => seaway.limited(sea, maxHs))
    .flatMap((highest) => {
      const [own] = ranked([highest]);
      const [lower] = ranked(seaway.fasterSeasBelow(highest).map((sea) => seaway.limited(sea)));
      return [own ?? [], lower && (!own || lower.forcing > own.forcing) ? lower : []].flat();
    })
    .sort((a, b) => b.forcing - a.forcing);
}

function plotPeriods({ input }: Seaway, critical: [number, number][], sheet: SheetBuilder): void {
  const fillings = Array.from({ length: 94 }, (_, index) => (index + 5) / 100);
  const curves = sloshingDirections.map((direction): PlotSeries => ({
    label: `Tank, ${direction}`,
    style: 'line',
    points: fillings.map((filling) => [100 * filling, sloshingPeriod(input.tank, direction, filling)]),
  }));
  sheet.plot({
    title: "The tank's periods and the critical sea states",
    x: { label: 'Filling', unit: '%H' },
    y: { label: 'Period', unit: 's' },
    series: [...curves, { label: 'Encounter periods', style: 'crosses', points: critical }],
  });
}

export function showCriticalSeas(
  seaway: Seaway,
  envelope: readonly Sea[],
  sheet: SheetBuilder,
  context: RunContext,
  clause: string,
): void {
  const { tank, fillings, margin } = seaway.input;
  const text = `A sea state of the envelope is critical where a wave of its zero-crossing period is met within ${inPercent(margin)} % of the tank's first period. So is the worst lower sea of that period and heading, met at a higher speed, where it forces more or alone is so near. They are ranked by the acceleration along the free surface plus gravity on its tilt, as if in phase. That orders the tests, and predicts no pressure.`;
  sheet.note({ kind: 'reading', clause, text });
  const periods = sheet.table('tankPeriods', {
    title: "The tank's first periods",
    columns: {
      id: { label: 'Filling and direction' },
      period: { label: 'Period', symbol: 'T_1', unit: 's' },
      criticalCount: { label: 'Critical sea states', unit: '' },
    },
  });
  const shown = sheet.table('criticalSeaStates', {
    title: `Critical sea states: the first ${MOST_SHOWN} for each filling and direction`,
    columns: COLUMNS,
  });
  const plotted: [number, number][] = [];
  const all = fillings
    .toSorted((a, b) => a.filling - b.filling)
    .flatMap((filling) =>
      sloshingDirections.flatMap((direction) => {
        const name = `${inPercent(filling.filling)} %H ${direction}`;
        const near = seasNear(seaway, envelope, filling, direction);

        periods
          .row(name, { criticalCount: near.length })
          .value(
            'period',
            sloshingPeriod(tank, direction, filling.filling),
            sloshingPeriodWorking(tank, direction, filling.filling),
          );
        return near.map(({ sea, cells, gaps }, rank) => {
          const id = `${name} ${rank + 1}`;
          if (rank < MOST_SHOWN) {
            shown.row(id, cells);
            plotted.push([100 * filling.filling, cells.encounterPeriod]);
          }
          if (rank === 0 && gaps[0]) sheet.incomplete(`${id}, at ${seaInWords(seaway, sea)}: ${gaps[0]}`);
          return { id, ...cells };
        });
      }),
    );
  writeRows(context, 'allCriticalSeaStates', { title: 'Every critical sea state', columns: COLUMNS }, all);
  plotPeriods(seaway, plotted, sheet);
}
