import { formatNumber, Quantity } from '@hullmark/checks';
import { sumOf } from '../lists';
import { CLASS_PERIOD, WAVE_HEIGHT, type ScatterCell } from './scatter';

/** Shares that were rounded for print may miss one by this much. They are then scaled to it. */
const ROUNDING = 0.001;

export const sumsToOne = (sum: number): boolean => Math.abs(sum - 1) <= ROUNDING + 1e-12;

export class HeadingProbability {
  @Quantity({
    ...WAVE_HEIGHT,
    optional: true,
    description: "One of the scatter diagram's heights. Left out, the row is for any.",
  })
  hs?: number;

  @Quantity({
    label: 'Period',
    description: "One of the scatter diagram's periods, of the same kind. Left out, the row is for any.",
    aliases: ['tz', 'tp', 'tm01', 't0m1'],
    ...CLASS_PERIOD,
  })
  period?: number;

  @Quantity({
    label: 'Heading',
    symbol: '\\theta',
    unit: 'deg',
    min: -180,
    max: 360,
    aliases: ['relativeHeading'],
  })
  heading!: number;

  @Quantity({ label: 'Probability', description: 'Given the sea state.', unit: '', min: 0, max: 1 })
  probability!: number;
}

export interface HeadingShare {
  /** From 0° up to 360°. */
  heading: number;
  probability: number;
}

type SeaState = Pick<ScatterCell, 'hs' | 'period'>;

/** Equal shares of the circle. On one side only, each heading but the two ends also stands for its mirror image. */
export function equiprobableHeadings(step: number, bothSides: boolean): HeadingShare[] {
  const round = Math.round(360 / step);
  return Array.from({ length: bothSides ? round : round / 2 + 1 }, (_, index) => ({
    heading: index * step,
    probability: (bothSides || index % (round / 2) === 0 ? 1 : 2) / round,
  }));
}

const nameOf = ({ hs, period }: Partial<SeaState>): string =>
  [hs === undefined ? [] : `${hs} m`, period === undefined ? [] : `${period} s`].flat().join(' and ') ||
  'any sea state';

/** The designer's heading analysis. A sea state takes the rows that name it most closely. */
export class HeadingAnalysis {
  private readonly groups = new Map<string, HeadingShare[]>();

  constructor(rows: readonly HeadingProbability[]) {
    for (const row of rows.toSorted((a, b) => a.heading - b.heading)) {
      const group = this.groups.get(nameOf(row)) ?? [];
      group.push({ heading: (row.heading + 360) % 360, probability: row.probability });
      this.groups.set(nameOf(row), group);
    }
  }

  sharesIn(seaState: SeaState): HeadingShare[] {
    const group = this.groups.get(this.groupOf(seaState) ?? '') ?? [];
    const sum = sumOf(group.map(({ probability }) => probability));
    return group
      .filter(({ probability }) => probability > 0)
      .map(({ heading, probability }) => ({ heading, probability: probability / sum }));
  }

  /** What the rows should have been, or nothing where they are sound. `classes` includes those that never occur. */
  faultAgainst(cells: readonly SeaState[], classes: readonly SeaState[]): string | undefined {
    const known = new Set(classes.flatMap(namesOf));
    const used = new Set(cells.map((cell) => this.groupOf(cell)));
    for (const [name, group] of this.groups) {
      if (!known.has(name)) return `only the scatter diagram's own classes, but it has none at ${name}`;
      if (new Set(group.map(({ heading }) => heading)).size < group.length)
        return `each heading once, but one is there twice for ${name} (0° and 360° are the same)`;
      const sum = sumOf(group.map(({ probability }) => probability));
      if (!sumsToOne(sum) && (sum > 0 || used.has(name)))
        return `probabilities that sum to 1 in each sea state, but those for ${name} sum to ${formatNumber(sum)}`;
    }
    const without = cells.find((cell) => this.groupOf(cell) === undefined);
    return without && `headings for every sea state that occurs, but there are none for ${nameOf(without)}`;
  }

  private groupOf(seaState: SeaState): string | undefined {
    return namesOf(seaState).find((name) => this.groups.has(name));
  }
}

const namesOf = ({ hs, period }: SeaState): string[] => [{ hs, period }, { hs }, { period }, {}].map(nameOf);
