import type { RunContext, SheetBuilder } from '@hullmark/checks';
import { distinct } from '../lists';
import {
  amplitudeTenth,
  amplitudeThousandth,
  doubtsAbout,
  motionUnit,
  zeroCrossingPeriod,
  type Motion,
  type MotionResponse,
} from '../motions';
import type { LikelySea } from './conditions';
import { PROBABILITY_COLUMN, SEA_COLUMNS, seaCells, writeRows } from './sea-columns';
import type { Sea, Seaway } from './seaway';

/** Of a motion's greatest m0, which is under a third of its amplitude. */
const MINOR_RESPONSE = 0.1;

interface Surveyed {
  sea: LikelySea;
  responses: Map<Motion, MotionResponse | undefined>;
}

export const seaInWords = (seaway: Seaway, sea: Sea): string => {
  const { hs, tz, heading, speed } = seaCells(seaway, sea);
  const [height, period, knots] = [hs, tz, speed].map((figure) => figure.toFixed(1));
  return `Hs ${height ?? ''} m, Tz ${period ?? ''} s, ${heading}° and ${knots ?? ''} kn`;
};

const greatestOf = (surveyed: readonly Surveyed[], motion: Motion): Surveyed | undefined =>
  surveyed.reduce<Surveyed | undefined>(
    (best, each) =>
      (each.responses.get(motion)?.m0 ?? 0) > (best?.responses.get(motion)?.m0 ?? 0) ? each : best,
    undefined,
  );

/** The shortest seas of a diagram outrun any RAO. That is only a warning where the motion is minor even so. */
function showDoubts(seaway: Seaway, surveyed: readonly Surveyed[], sheet: SheetBuilder): void {
  const [gaps, warnings] = [new Map<string, Set<Sea>>(), new Map<string, Set<Sea>>()];
  const count = (into: typeof gaps, texts: string[], sea: Sea) => {
    for (const text of texts) into.set(text, (into.get(text) ?? new Set<Sea>()).add(sea));
  };
  for (const motion of seaway.raos.motions) {
    const minor = MINOR_RESPONSE * (greatestOf(surveyed, motion)?.responses.get(motion)?.m0 ?? 0);
    for (const { sea, responses } of surveyed) {
      const response = responses.get(motion);
      const doubts = doubtsAbout(response);
      const isMinor = response && !response.isOffSpeed && response.m0 + response.missedM0 < minor;
      count(isMinor ? warnings : gaps, doubts.gaps, sea);
      count(warnings, doubts.warnings, sea);
    }
  }
  const worded = (found: typeof gaps) =>
    [...found].map(([text, seas]) => {
      const highest = [...seas].reduce((a, b) => (b.hs > a.hs ? b : a));
      return `${text} This is so in ${seas.size} of ${surveyed.length} seas, the highest at ${seaInWords(seaway, highest)}.`;
    });
  for (const reason of worded(gaps)) sheet.incomplete(reason);
  for (const text of worded(warnings)) sheet.note({ kind: 'warning', text });
}

function showGreatest(seaway: Seaway, surveyed: readonly Surveyed[], sheet: SheetBuilder): void {
  const table = sheet.table('greatestResponses', {
    title: 'Greatest responses over the scatter diagram',
    columns: {
      motion: { label: 'Motion' },
      unit: { label: 'Unit' },
      ...SEA_COLUMNS,
      amplitudeTenth: { label: '1/10 amplitude', symbol: 'R_{1/10}', unit: '', formula: '2.54 \\sqrt{m_0}' },
      amplitudeThousandth: {
        label: '1/1000 amplitude',
        symbol: 'R_{1/1000}',
        unit: '',
        formula: '3.72 \\sqrt{m_0}',
      },
      period: { label: 'Its period', symbol: 'RT_z', unit: 's', formula: '2 \\pi \\sqrt{m_0 / m_2}' },
    },
  });
  for (const motion of seaway.raos.motions) {
    const greatest = greatestOf(surveyed, motion);
    const response = greatest?.responses.get(motion);
    if (!greatest || !response) continue;
    table.row(motion, {
      unit: motionUnit(motion),
      ...seaCells(seaway, greatest.sea),
      amplitudeTenth: amplitudeTenth(response.m0),
      amplitudeThousandth: amplitudeThousandth(response.m0),
      period: zeroCrossingPeriod(response),
    });
  }
}

function plotRotations(seaway: Seaway, surveyed: readonly Surveyed[], sheet: SheetBuilder): void {
  const headings = distinct(surveyed.map(({ sea }) => sea.heading));
  const greatestAt = (motion: Motion, heading: number) =>
    greatestOf(
      surveyed.filter(({ sea }) => sea.heading === heading),
      motion,
    )?.responses.get(motion)?.m0 ?? 0;
  sheet.plot({
    title: 'Greatest rotations by heading',
    x: { label: 'Heading', unit: 'deg' },
    y: { label: '1/10 amplitude', unit: 'deg' },
    series: seaway.raos.motions
      .filter((motion) => motionUnit(motion) === 'deg')
      .map((motion) => ({
        label: motion,
        style: 'line',
        points: headings.map((heading) => [heading, amplitudeTenth(greatestAt(motion, heading))]),
      })),
  });
}

/** Every motion in every sea, under the operability limits that hold for all fillings. */
export function showResponses(
  seaway: Seaway,
  seas: readonly LikelySea[],
  sheet: SheetBuilder,
  context: RunContext,
): void {
  const { motions } = seaway.raos;
  const surveyed = seas.map((given, index): Surveyed => {
    context.signal?.throwIfAborted();
    context.progress((0.8 * index) / seas.length, 'Responses over the scatter diagram');
    const sea = { ...given, ...seaway.limited(given) };
    return { sea, responses: new Map(motions.map((motion) => [motion, seaway.response(motion, sea)])) };
  });
  showDoubts(seaway, surveyed, sheet);
  showGreatest(seaway, surveyed, sheet);
  plotRotations(seaway, surveyed, sheet);

  const byMotion = <Cell>(amplitude: (motion: Motion) => Cell, period: (motion: Motion) => Cell) =>
    Object.fromEntries(
      motions.flatMap((motion) => [
        [motion, amplitude(motion)] as const,
        [`${motion}Period`, period(motion)] as const,
      ]),
    );
  const columns = {
    ...SEA_COLUMNS,
    probability: PROBABILITY_COLUMN,
    ...byMotion(
      (motion) => ({ label: `1/10 amplitude of ${motion}`, unit: motionUnit(motion) }),
      (motion) => ({ label: `Period of ${motion}`, unit: 's' }),
    ),
  };
  const rows = surveyed.map(({ sea, responses }) => {
    const figure = (of: (response: MotionResponse) => number | undefined) => (motion: Motion) => {
      const response = responses.get(motion);
      return response && of(response);
    };
    const figures = byMotion(
      figure(({ m0 }) => amplitudeTenth(m0)),
      figure(zeroCrossingPeriod),
    );
    return { ...seaCells(seaway, sea), probability: sea.probability, ...figures };
  });
  writeRows(context, 'responses', { title: 'Responses in every sea', columns }, rows);
}
