import { formatNumber, term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { G } from '../constants';
import { isBarred } from '../fillings';
import { fillingsInWords, notation, percent } from '../sheet/notation';
import { fillingsFrom, type Filling, type SloshingLoads } from '../sloshing-loads';
import { profilesOf, type ImpactProfile } from './impact-pressure';
import type { ScantlingsInput } from './scantlings-input';
import { greatestSpan, reachOf } from './structure';

/** All three levels in one direction, and how far from a bulkhead they act. */
export interface DirectionLoads extends SloshingLoads {
  reach: number;
  impacts: ImpactProfile[];
  /** Whether a filling that needs level 3 pressures has none. */
  lacksImpacts: boolean;
}

function writeReach(sheet: SheetBuilder, input: ScantlingsInput, loads: SloshingLoads): number {
  const { direction } = loads;
  const { title, span } = notation[direction];
  const [frame, clause] =
    direction === 'longitudinal'
      ? (['firstWebFrame', '3.1.3(4)'] as const)
      : (['firstGirder', '3.1.4(4)'] as const);
  const firstFrame = termsOf(input)[frame];
  const quarter = tex`0.25 * ${term(span, greatestSpan(loads))}`;
  return sheet.value(`${direction}Reach`, {
    label: `${title}: reach from the bulkhead`,
    unit: 'm',
    clause,
    value: reachOf(greatestSpan(loads), firstFrame?.value),
    working: firstFrame ? tex`\min(${quarter}, ${firstFrame})` : quarter,
  }).value;
}

/** A level 3 load holds the static pressure too (1.2.2), so a smaller one is in another unit or only a part. */
function doubtSlightImpact(
  sheet: SheetBuilder,
  input: ScantlingsInput,
  title: string,
  { fill, points }: ImpactProfile,
) {
  const lowest = points[0]?.height ?? 0;
  const still = input.density * G * (fill * input.tank.height - lowest);
  if (points.some(({ pressure }) => pressure >= still)) return;
  sheet.incomplete(
    `${title} at ${percent(fill)} %: every level 3 pressure is under the still liquid's ${formatNumber(still)} kN/m². They must be in kN/m², and include the static pressure.`,
  );
}

/** As a share of the tank's height. In Table 3.2.3(2) the peak lies 7 % from the still surface. */
const NEAR_SURFACE = 0.1;

/** Impacts peak near the surface, so a line drawn past it between two far points may miss the peak. The greatest figure on both sides cannot. */
function doubtSparseImpact(
  sheet: SheetBuilder,
  { tank }: ScantlingsInput,
  { direction }: SloshingLoads,
  { fill, points }: ImpactProfile,
) {
  const surface = fill * tank.height;
  if (points.some(({ height }) => Math.abs(height - surface) <= NEAR_SURFACE * tank.height)) return;
  const below = points.findLast(({ height }) => height < surface);
  const above = points.find(({ height }) => height > surface);
  if (
    below &&
    below.pressure === above?.pressure &&
    points.every(({ pressure }) => pressure <= below.pressure)
  )
    return;
  sheet.checklist({
    id: `${direction}-level-3-peak-${percent(fill)}`,
    clause: '3.1.5',
    question: `${notation[direction].title} at ${percent(fill)} %: no level 3 pressure is given near the still surface. Do those given hold the peak?`,
  });
}

function writeImpacts(sheet: SheetBuilder, input: ScantlingsInput, loads: SloshingLoads) {
  const { direction } = loads;
  const { title } = notation[direction];
  const inWords = (fillings: Filling[]) => fillingsInWords(loads, fillings, input.fillingStep);
  const level3 = fillingsFrom(loads, 3);
  const given = profilesOf(input.level3Pressures?.filter((row) => row.direction === direction) ?? []);
  const impacts = level3.length > 0 ? given.filter(({ fill }) => !isBarred(fill, input.barredFillings)) : [];

  const unused = given.filter((profile) => !impacts.includes(profile)).map(({ fill }) => percent(fill));
  if (unused.length > 0) {
    const why = level3.length > 0 ? 'the loading manual bars them' : 'no filling is at level 3';
    const text = `${title}: the level 3 pressures given at ${unused.join(', ')} % are not used, since ${why}.`;
    sheet.note({ kind: 'warning', clause: '3.1.5', text });
  }
  for (const profile of impacts) {
    doubtSlightImpact(sheet, input, title, profile);
    doubtSparseImpact(sheet, input, loads, profile);
  }

  const without = level3.filter(
    (filling) => !impacts.some(({ fill }) => percent(fill) === percent(filling.fill)),
  );
  const missing = without.filter(({ exemption }) => !exemption);
  if (missing.length > 0) {
    sheet.incomplete(
      `${title} is level 3 at ${inWords(missing)}, and level3Pressures has no rows there. They come from a direct calculation (2.5.4).`,
    );
  } else if (without.length > 0 && impacts.length === 0) {
    sheet.checklist({
      id: `${direction}-level-3-waived`,
      clause: '2.5.5',
      question: `${title} is level 3 only at ${inWords(without)}, which 2.5.5 exempts. May the tank go without level 3 pressures in that direction?`,
    });
  }
  return { impacts, lacksImpacts: missing.length > 0 };
}

export const writeDirection = (
  sheet: SheetBuilder,
  input: ScantlingsInput,
  loads: SloshingLoads,
): DirectionLoads => ({
  ...loads,
  reach: writeReach(sheet, input, loads),
  ...writeImpacts(sheet, input, loads),
});
