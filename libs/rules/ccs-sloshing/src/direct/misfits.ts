import { formatNumber } from '@hullmark/checks';
import { notOver } from '../boundary';
import { greatestOf } from './envelope';
import { costOf, MOST_GIGABYTES, MOST_HOURS } from './cost';
import type { DirectInput } from './direct-input';
import {
  atFullScale,
  directionOf,
  durationOf,
  isInPlane,
  motionsGiven,
  planes,
  swingsOf,
} from './excitation';
import { featuresOf, layoutOf } from './layout';

/** Across anything that the grid is to resolve. */
const FEWEST_CELLS = 3;
const MOST_POINTS = 100;

/** Gives what was expected, or nothing where the input fits. */
type Misfit = (input: DirectInput) => string | false | undefined;

type Path = keyof DirectInput | `${'tank' | 'centre'}.${string}`;

const isSolved = ({ motion, history }: DirectInput) => (motion ?? history) !== undefined;
const roughly = (figure: number) => formatNumber(Number(figure.toPrecision(2)));

const turns = (input: DirectInput, direction = directionOf(input)) =>
  direction === directionOf(input) && motionsGiven(input).includes(planes[direction].turn);

const lacksSpan =
  (span: 'length' | 'breadth'): Misfit =>
  (input) =>
    planes[directionOf(input)].span === span &&
    input.tank[span] === undefined &&
    `the tank's ${span}, for a ${directionOf(input)} section`;

const outOfPlane: Misfit = (input) => {
  const direction = directionOf(input);
  const swings = swingsOf(input).map(({ kind }) => kind);
  const stray = swings.find((kind) => !isInPlane(direction, kind));
  if (stray) return `motions in the plane of a ${direction} section, which ${stray} is not`;
  return new Set(swings).size < swings.length && 'each kind of motion once';
};

const historyMisfit: Misfit = (input) => {
  const { history, motion } = input;
  if (!history) return undefined;
  if (motion) return 'either a motion or a history, and not both';
  if (atFullScale(history).time.length < 3) return 'at least three rows after the time that is skipped';
  const { across, turn } = planes[directionOf(input)];
  return (
    !motionsGiven(input).some((kind) => isInPlane(directionOf(input), kind)) &&
    `a column ${across}, heave or ${turn}`
  );
};

const durationMisfit: Misfit = ({ duration, motion, history }) => {
  if (duration === undefined) return motion && 'the time to be simulated, in s';
  const end = (history && atFullScale(history).time.at(-1)) ?? Infinity;
  return !notOver(duration, end) && `no more than the history's ${formatNumber(end)} s at full scale`;
};

const memberOutside: Misfit = (input) => {
  const { members, floor, roof, wallAt } = layoutOf(input);
  const outside = members.find(({ from, to, runs }) => {
    const [x, z] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const isMiddleInside = z > floor && z < roof && Math.abs(x) < wallAt(z);
    const slack = runs === 0 ? 1e-3 : wallAt(z) - Math.min(wallAt(from[1]), wallAt(to[1]));
    return (
      !isMiddleInside || !notOver(to[1], roof) || Math.max(-from[0], to[0]) > wallAt(z) + Math.max(0, slack)
    );
  });
  return outside && `members inside the section, which ${outside.name} is not`;
};

const heightsMisfit: Misfit = (input) => {
  const { floor, roof } = layoutOf(input);
  const { heights = [floor] } = input;
  const fits =
    heights.length > 0 &&
    heights.length <= MOST_POINTS &&
    heights.every((z) => notOver(floor, z) && notOver(z, roof));
  return !fits && `1 to ${MOST_POINTS} heights from ${formatNumber(floor)} to ${formatNumber(roof)} m`;
};

const towerMisfit: Misfit = (input) => {
  if (!input.tower) return undefined;
  if (!isSolved(input)) return "nothing without a motion: common/tower-probes reads the designer's flow";
  const { floor, roof, wallAt, direction } = layoutOf(input);
  const across = Math.abs(input.tower[planes[direction].along]);
  return (
    across >= Math.min(wallAt(floor), wallAt(roof)) &&
    "a place between the tank's flat bottom and its flat top"
  );
};

const tooCoarse: Misfit = (input) => {
  const layout = layoutOf(input);
  const [what, size] = greatestOf(featuresOf(layout), ([, each]) => -each) ?? ['', Infinity];
  const needed = Math.ceil((FEWEST_CELLS * (layout.roof - layout.floor)) / size - 1e-9);
  return (
    isSolved(input) &&
    input.rows < needed &&
    `at least ${needed}, so that ${FEWEST_CELLS} cells span ${what} (${formatNumber(size)} m)`
  );
};

const tooLarge: Misfit = (input) => {
  if (!isSolved(input)) return undefined;
  const { hours, gigabytes } = costOf(input, layoutOf(input));
  return (
    (hours > MOST_HOURS || gigabytes > MOST_GIGABYTES) &&
    `a run of at most ${MOST_HOURS} h on one core and ${MOST_GIGABYTES} GB, but these ${formatNumber(durationOf(input))} s would take about ${roughly(hours)} h and ${roughly(gigabytes)} GB. Give fewer rows or a shorter duration`
  );
};

/** In order: each may rely on those before it. */
const misfits: [path: Path, misfit: Misfit][] = [
  [
    'motion',
    (input) =>
      !isSolved(input) && !input.designer && "a harmonic motion, a history or the designer's results",
  ],
  [
    'furtherMotions',
    ({ motion, furtherMotions = [] }) => !motion && furtherMotions.length > 0 && 'nothing without a motion',
  ],
  [
    'direction',
    (input) =>
      !input.direction &&
      swingsOf(input).every(({ kind }) => kind === 'heave') &&
      'longitudinal or transverse',
  ],
  ['motion', outOfPlane],
  ['history', historyMisfit],
  ['tank.length', lacksSpan('length')],
  ['tank.breadth', lacksSpan('breadth')],
  [
    'centre',
    (input) => turns(input) && !input.centre && 'the centre that the tank turns about, which has no default',
  ],
  [
    'centre.forward',
    (input) =>
      turns(input, 'longitudinal') &&
      input.centre?.forward === undefined &&
      "the centre of pitch's distance from the tank's middle",
  ],
  ['duration', durationMisfit],
  [
    'fill',
    ({ fill, tank }) =>
      Math.min(fill, 1 - fill) * tank.height <= (tank.containmentThickness ?? 0) &&
      'a surface inside the containment system',
  ],
  ['baffles', memberOutside],
  ['heights', heightsMisfit],
  ['tower', towerMisfit],
  ['rows', tooCoarse],
  ['rows', tooLarge],
];

export const misfitPaths = new Set(misfits.map(([path]) => path));

export function firstMisfit(input: DirectInput): { path: Path; expected: string } | undefined {
  for (const [path, misfit] of misfits) {
    const expected = misfit(input);
    if (expected) return { path, expected };
  }
  return undefined;
}
