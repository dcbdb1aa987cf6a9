import { defineCheck, Quantity, Rule, Table, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import {
  MembraneTank,
  sloshingDirections,
  sloshingPeriod,
  sloshingPeriodWorking,
} from '@hullmark/rules-common';
import { merged, outside, overlappingFills, overlappingPeriods, type Range } from './overlap';

const FILL = {
  unit: '',
  min: 0,
  max: 1,
  optional: true,
  description: "A fraction of the tank's height, as the manuals will give it.",
} as const;
const WAVE_PERIOD = { unit: 's', above: 0, plausible: [3, 25], clause: '6.2.1' } as const;

@Rule(
  'barredTo',
  ({ barredFrom, barredTo }: BarredTank) =>
    barredFrom === undefined ? barredTo === undefined : barredTo !== undefined && barredTo > barredFrom,
  'a filling above barredFrom, with both given or neither',
)
class BarredTank extends MembraneTank {
  @Quantity({ label: 'Barred from', ...FILL })
  barredFrom?: number;

  @Quantity({ label: 'Barred to', ...FILL })
  barredTo?: number;
}

@Rule(
  'longestWavePeriod',
  (input: BarredFillingsInput) => input.longestWavePeriod >= input.shortestWavePeriod,
  'at least the shortest wave period',
)
class BarredFillingsInput {
  @Quantity({ label: 'Shortest wave period met', symbol: 'T_{w,min}', ...WAVE_PERIOD })
  shortestWavePeriod!: number;

  @Quantity({ label: 'Longest wave period met', symbol: 'T_{w,max}', ...WAVE_PERIOD })
  longestWavePeriod!: number;

  @Quantity({
    label: 'Margin',
    description: 'A wave period within this fraction of a sloshing period overlaps it.',
    symbol: '\\mu',
    unit: '',
    min: 0,
    below: 1,
    plausible: [0.1, 0.5],
    default: 0.3,
    clause: '6.4.3.7',
  })
  margin!: number;

  @Table(BarredTank, { label: 'Tanks', description: 'Measured inside the primary barrier.', judged: false })
  tanks!: BarredTank[];
}

/** Rounded outwards, so that the words never understate a range. */
const inWords = (ranges: Range[]): string =>
  ranges
    .map(({ from, to }) => `${Math.floor(from * 1000 + 1e-9) / 10} to ${Math.ceil(to * 1000 - 1e-9) / 10} %H`)
    .join(' and ') || 'none';

function showBand(input: BarredFillingsInput, sheet: SheetBuilder): Range {
  const { shortestWavePeriod: shortest, longestWavePeriod: longest, margin } = termsOf(input);
  const band = overlappingPeriods({ from: shortest.value, to: longest.value }, margin.value);
  const period = { unit: 's', clause: '6.2.1' };
  sheet.value('shortestOverlap', {
    ...period,
    label: 'Shortest sloshing period that overlaps',
    symbol: 'T_{min}',
    value: band.from,
    working: tex`\frac{${shortest}}{1 + ${margin}}`,
  });
  sheet.value('longestOverlap', {
    ...period,
    label: 'Longest sloshing period that overlaps',
    symbol: 'T_{max}',
    value: band.to,
    working: tex`\frac{${longest}}{1 - ${margin}}`,
  });
  return band;
}

function showOverlaps(tanks: MembraneTank[], band: Range, sheet: SheetBuilder): Range[][] {
  const table = sheet.table('overlaps', {
    title: 'Fillings at which the periods overlap',
    columns: {
      id: { label: 'Tank and direction' },
      from: { label: 'From, as a fraction of the height', unit: '' },
      to: { label: 'To', unit: '' },
      periodFrom: { label: 'Period at the lower filling', symbol: 'T_1', unit: 's', clause: '6.2.1' },
      periodTo: { label: 'Period at the upper filling', symbol: 'T_2', unit: 's', clause: '6.2.1' },
    },
  });
  return tanks.map((tank) =>
    sloshingDirections.flatMap((direction) =>
      overlappingFills(tank, direction, band).map((range, index) => {
        const row = table.row(`${tank.id}, ${direction}${index > 0 ? ` (${index + 1})` : ''}`, range);
        for (const [column, fill] of [
          ['periodFrom', range.from],
          ['periodTo', range.to],
        ] as const) {
          row.value(
            column,
            sloshingPeriod(tank, direction, fill),
            sloshingPeriodWorking(tank, direction, fill),
          );
        }
        return range;
      }),
    ),
  );
}

function plotPeriods(tank: MembraneTank, band: Range, sheet: SheetBuilder): void {
  const percents = Array.from({ length: 50 }, (_, index) => 2 * (index + 1));
  sheet.plot({
    title: `Sloshing periods of ${tank.id}`,
    x: { label: 'Filling', unit: '%H' },
    y: { label: 'Period', unit: 's' },
    series: sloshingDirections.map((direction) => ({
      label: direction,
      style: 'line',
      points: percents.map((percent) => [percent, sloshingPeriod(tank, direction, percent / 100)]),
    })),
    bands: [{ label: 'Overlaps the waves', axis: 'y', ...band }],
  });
}

export const barredFillingsCheck = defineCheck({
  id: 'irs-lng/barred-fillings',
  title: 'Barred filling ranges',
  clause: '6.2.1, 6.2.3',
  revision: 1,
  kind: 'judging',
  input: BarredFillingsInput,
  run(input, sheet) {
    const band = showBand(input, sheet);
    const overlaps = showOverlaps(input.tanks, band, sheet);
    const table = sheet.table('tanks', {
      title: 'Barred ranges',
      columns: {
        id: { label: 'Tank' },
        proposed: { label: 'Proposed from the periods' },
        declared: { label: 'Declared' },
        leftOpen: { label: 'Overlapping, yet not barred' },
      },
    });
    input.tanks.forEach((tank, index) => {
      const proposed = merged(overlaps[index] ?? []);
      const { id, barredFrom: from, barredTo: to } = tank;
      const declared = from === undefined || to === undefined ? undefined : { from, to };
      const leftOpen = declared ? outside(proposed, declared) : [];
      table.row(id, {
        proposed: inWords(proposed),
        declared: declared && inWords([declared]),
        leftOpen: declared && inWords(leftOpen),
      });
      const although =
        leftOpen.length > 0 ? `, although the periods also overlap at ${inWords(leftOpen)}` : '';
      const question = `${id}: is the barred range (${inWords(declared ? [declared] : proposed)}) endorsed${although}?`;
      sheet.checklist({ id: `range-${id}`, clause: '6.2.3', question });
      plotPeriods(tank, band, sheet);
    });
    sheet.checklist({
      id: 'wave-periods',
      clause: '6.2.1',
      question: 'Do the wave periods and the margin suit the zone of operation, at every speed and heading?',
    });
    sheet.checklist({
      id: 'manuals',
      clause: '6.2.3',
      question: 'Do the cargo operating manual and the loading manual both show the barred ranges?',
    });
    sheet.note({
      kind: 'reading',
      clause: '6.2.1',
      text: 'No formula or margin is given. The period is the first of linear theory, for a free surface of span s over a depth d, and the default margin is the 30 % of 6.4.3.7. The range found is a proposal for the reviewer.',
    });
  },
});
