import type { Columns, RunContext, SheetBuilder } from '@hullmark/checks';
import { grouped } from '../lists';
import { modelScalesOf } from '../model-scale';
import { areaLoads, worstOf, type AreaLoad, type AreaResult, type WorstLoad } from './area-loads';
import type { Interval, LongTermLaw } from './long-term-law';
import { plotLoads } from './plot-loads';
import { recordBounds } from './record-bounds';
import { recordDoubts, recordScenario } from './record-scenario';
import { isQuiet, pressureUnitsOf } from './scenario';
import type { ScenarioInput } from './scenario-input';

/** How a society states its results. */
export interface Presentation {
  scenarioClause: string;
  clause: string;
  exceedanceLabel: string;
  /** From the model's pressures to N/mm² on the ship. Without it the results stay at model scale. */
  toFullScale?: number;
  /** In years. It goes with the pressures by size, so that unlike ones are not compared. */
  returnPeriod: number;
}

export interface SizeLoad {
  size: number;
  worst?: WorstLoad;
  /** For a size that was quiet throughout: the next smaller load, since pressure falls with area. */
  bound?: AreaLoad;
}

function sizesOf(areas: AreaResult[]): SizeLoad[] {
  const sizes: SizeLoad[] = [];
  for (const [size, alike] of grouped(areas, ({ size }) => size && Number(size.toPrecision(12)))) {
    if (size === undefined) continue;
    const smaller = sizes.at(-1);
    const bound = alike.every(isQuiet) ? (smaller?.worst ?? smaller?.bound) : undefined;
    sizes.push({ size, worst: worstOf(alike), bound });
  }
  return sizes;
}

class LoadTables {
  private readonly factor: number;
  private readonly pressureUnit?: string;
  private readonly modelScale?: number;
  readonly unit: string;

  constructor(
    input: ScenarioInput,
    private readonly shown: Presentation,
    private readonly sheet: SheetBuilder,
  ) {
    this.factor = shown.toFullScale ?? 1;
    this.unit = shown.toFullScale === undefined ? '' : 'N/mm²';
    if (this.unit) return;
    this.pressureUnit = pressureUnitsOf(input)[0];
    this.modelScale = modelScalesOf(input.conditions)[0];
  }

  private get columns() {
    const { unit } = this;
    return {
      designPressure: {
        label: `Design pressure, ${unit ? 'full' : 'model'} scale`,
        unit,
        clause: this.shown.clause,
      },
      lower: { label: 'Lower bound', unit },
      upper: { label: 'Upper bound', unit },
      ...(this.pressureUnit !== undefined && { pressureUnit: { label: 'Unit' } }),
    } satisfies Columns;
  }

  private cells(load?: AreaLoad, interval?: Interval) {
    return {
      designPressure: load && load.pressure * this.factor,
      lower: interval && interval.lower * this.factor,
      upper: interval && interval.upper * this.factor,
      ...(this.pressureUnit !== undefined && { pressureUnit: this.pressureUnit }),
    };
  }

  areas(areas: AreaResult[]): void {
    const table = this.sheet.table('areas', {
      title: 'Loaded areas',
      columns: {
        area: { label: 'Area' },
        size: { label: 'Size', unit: 'm²' },
        ...this.columns,
        condition: { label: 'Leading condition' },
      },
    });
    for (const area of areas) {
      const load = area.pressure === undefined ? undefined : area;
      const condition = isQuiet(area)
        ? 'no impacts'
        : load?.loadings[load.shares.indexOf(Math.max(...load.shares))]?.id;
      const row = table.row(area.name, { size: area.size, ...this.cells(load, load?.interval), condition });
      for (const gap of area.gaps) row.incomplete(gap);
    }
  }

  sizes(sizes: SizeLoad[]): void {
    const { returnPeriod } = this.shown;
    const { modelScale, unit } = this;
    const isBounded = sizes.some(({ worst }) => worst?.highest.atLeast !== undefined);
    const isCounted = sizes.some(({ worst }) => worst?.fewestImpacts !== undefined);
    const table = this.sheet.table('sizes', {
      title: 'The highest on any area of each size',
      columns: {
        area: { label: 'Size', unit: 'm²' },
        worstArea: { label: 'Area' },
        ...this.columns,
        ...(sizes.some(({ bound }) => bound) && { atMost: { label: 'No impacts: at most', unit } }),
        ...(isBounded && { atLeast: { label: 'From fits alone: at least', unit } }),
        ...(isCounted && { fewestImpacts: { label: 'Fewest impacts', unit: '' } }),
        returnPeriod: { label: 'Return period', unit: 'years' },
        ...(modelScale !== undefined && { modelScale: { label: 'Model scale', unit: '' } }),
      },
    });
    for (const { size, worst, bound } of sizes)
      table.row(size, {
        worstArea: worst?.name,
        ...this.cells(worst, worst?.highest.interval),
        ...(worst?.highest.atLeast !== undefined && { atLeast: worst.highest.atLeast * this.factor }),
        ...(isCounted && { fewestImpacts: worst?.fewestImpacts }),
        ...(bound && { atMost: bound.pressure * this.factor }),
        returnPeriod,
        ...(modelScale !== undefined && { modelScale }),
      });
  }

  interval(worst: WorstLoad, confidence: number): void {
    const { lower, upper } = this.cells(worst, worst.highest.interval);
    if (lower === undefined || upper === undefined) return;
    const label = (side: string) =>
      `${side} ${Number((100 * confidence).toFixed(6))} % bound, the highest on any area`;
    this.sheet.value('lower', { label: label('Lower'), unit: this.unit, value: lower });
    this.sheet.value('upper', { label: label('Upper'), unit: this.unit, value: upper });
  }
}

/** Every area's contributions and curve, which are too long for a sheet. */
function writeInFull(
  loads: AreaLoad[],
  { toFullScale, exceedanceLabel }: Presentation,
  context: RunContext,
): void {
  const parts = loads.flatMap(({ name, loadings, shares }) =>
    loadings.map(({ id }, index) => ({ name, id, share: shares[index] })),
  );
  context.writeTable(
    'allContributions',
    {
      area: { label: 'Area', values: parts.map(({ name }) => name) },
      id: { label: 'Condition', values: parts.map(({ id }) => id) },
      share: { label: 'Share', unit: '', values: parts.map(({ share }) => share) },
    },
    "Each condition's contribution on each area",
  );
  const points = loads.flatMap(({ name, curve }) => curve.map((point) => ({ name, ...point })));
  context.writeTable(
    'exceedance',
    {
      area: { label: 'Area', values: points.map(({ name }) => name) },
      pressure: {
        label: `Pressure, ${toFullScale ? 'full' : 'model'} scale`,
        unit: toFullScale ? 'N/mm²' : '',
        values: points.map(({ pressure }) => pressure * (toFullScale ?? 1)),
      },
      exceedance: { label: exceedanceLabel, unit: '', values: points.map(({ exceedance }) => exceedance) },
      lower: { label: 'Lower bound', unit: '', values: points.map(({ lower }) => lower) },
      upper: { label: 'Upper bound', unit: '', values: points.map(({ upper }) => upper) },
    },
    'The exceedance curve of each area',
  );
}

/**
 * Works out and records the long-term load on each area. `recordDesign` states the governing one in the
 * society's own terms, and is called only where every area with impacts has a pressure.
 */
export function recordLongTermLoads(
  input: ScenarioInput,
  law: LongTermLaw,
  shown: Presentation & { recordDesign: (worst: AreaLoad, areas: AreaResult[]) => void },
  sheet: SheetBuilder,
  context: RunContext,
): void {
  recordScenario(input, sheet, shown.scenarioClause);
  const areas = areaLoads(input, law, context);
  const sizes = sizesOf(areas);
  const tables = new LoadTables(input, shown, sheet);
  if (sizes.length > 0) tables.sizes(sizes);
  tables.areas(areas);
  const loads = areas.filter((area) => area.pressure !== undefined);
  recordBounds(loads, shown.scenarioClause, sheet);
  recordDoubts(areas, input, sheet);

  const worst = worstOf(areas);
  if (!worst) return;
  sheet.text('governingArea', { label: 'Area of the highest pressure', value: worst.name });
  shown.recordDesign(worst, areas);
  tables.interval(worst, input.confidence);
  plotLoads(
    { worst, sizes, loads },
    law,
    { ...shown, unit: tables.unit || (pressureUnitsOf(input)[0] ?? '') },
    sheet,
  );
  writeInFull(loads, shown, context);
}
