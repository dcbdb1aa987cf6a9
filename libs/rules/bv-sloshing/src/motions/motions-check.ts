import { defineCheck, formatNumber, type SheetBuilder } from '@hullmark/checks';
import {
  doubtsAbout,
  doubtsAboutAcceleration,
  MOTIONS,
  readRaos,
  SpectralAnalysis,
  standardHeading,
  waveSpectrum,
  type RaoSet,
} from '@hullmark/rules-common';
import { MotionsInput, seaStatesOf } from './motions-input';
import { plotMotions } from './motions-plots';
import { recordResponses, type Outcome } from './responses-table';

/** 4.2.3, in degrees. */
const WIDEST_HEADING_STEP = { longCrested: 15, spread: 5 };
const MOST_NAMED = 8;

function recordSpectra(input: MotionsInput, sheet: SheetBuilder): void {
  const table = sheet.table('seaStates', {
    title: 'Wave spectra',
    columns: {
      id: { label: 'Spectrum' },
      seaState: { label: 'Sea state' },
      hs: { label: 'Height', symbol: 'H_s', unit: 'm' },
      tz: { label: 'Zero-crossing period', symbol: 'T_z', unit: 's' },
      tp: { label: 'Peak period', symbol: 'T_p', unit: 's' },
      meanPeriod: { label: 'Mean period', symbol: 'T_1', unit: 's' },
      heading: { label: 'Heading', symbol: '\\theta', unit: 'deg' },
      speed: { label: 'Speed', symbol: 'V', unit: 'kn' },
    },
  });
  for (const row of input.seaStates) {
    const { id, partOf = id, hs, heading, speed = input.speed } = row;
    const { tz, tp, meanPeriod } = waveSpectrum(row, hs);
    table.row(id, { seaState: partOf, hs, tz, tp, meanPeriod, heading, speed });
  }
}

/** Each doubt once, with the sea states and motions that it touches. */
function recordDoubts(outcomes: readonly Outcome[], sheet: SheetBuilder): void {
  const gaps = new Map<string, Outcome[]>();
  const warnings = new Map<string, Outcome[]>();
  for (const outcome of outcomes) {
    const doubts = doubtsAbout(outcome.response);
    // 4.4 asks for no acceleration, so the figures that it does ask for stand.
    doubts.warnings.push(...doubtsAboutAcceleration(outcome.response));
    const isSpread = outcome.systems.some(({ spreading }) => spreading !== undefined);
    const widest = WIDEST_HEADING_STEP[isSpread ? 'spread' : 'longCrested'];
    if ((outcome.response?.headingStep ?? 0) > widest)
      doubts.warnings.push(`The RAOs' headings are further apart than the ${widest}° of 4.2.3.`);
    for (const [texts, found] of [
      [doubts.gaps, gaps],
      [doubts.warnings, warnings],
    ] as const) {
      for (const text of texts)
        found
          .set(text, found.get(text) ?? [])
          .get(text)
          ?.push(outcome);
    }
  }
  const named = (text: string, touched: readonly Outcome[]) => {
    const states = [...new Set(touched.map(({ seaState }) => seaState))].sort();
    const more = states.length > MOST_NAMED ? ` and ${states.length - MOST_NAMED} more` : '';
    const motions = MOTIONS.filter((each) => touched.some(({ motion }) => motion === each));
    return `${states.slice(0, MOST_NAMED).join(', ')}${more} (${motions.join(', ')}): ${text}`;
  };
  for (const [text, touched] of gaps) sheet.incomplete(named(text, touched));
  for (const [text, touched] of warnings) sheet.note({ kind: 'warning', text: named(text, touched) });
}

function recordRaos(raos: RaoSet, headSeas: 0 | 180, sheet: SheetBuilder): void {
  const { frequencies } = raos;
  const headings = raos.headings.map((heading) => standardHeading(heading, headSeas)).sort((a, b) => a - b);
  const listed = (values: readonly number[]) => values.map((value) => formatNumber(value)).join(', ');
  const range = `${frequencies.length} frequencies, from ${formatNumber(frequencies[0])} to ${formatNumber(frequencies.at(-1))} rad/s`;
  sheet.note({
    kind: 'information',
    clause: '4.2.3',
    text: `The RAOs have ${range}; speeds of ${listed(raos.speeds)} kn; and headings of ${listed(headings)}°.`,
  });
  const absent = MOTIONS.filter((motion) => !raos.motions.includes(motion));
  if (absent.length > 0)
    sheet.note({
      kind: 'warning',
      clause: '4.2',
      text: `There are no RAOs of ${absent.join(', ')}. Sloshing excitation needs all six motions.`,
    });
}

export const motions = defineCheck({
  id: 'bv-sloshing/motions',
  title: 'Ship motions in a sea state',
  clause: '4.4',
  revision: 1,
  kind: 'loads',
  input: MotionsInput,
  async run(input, sheet, context) {
    const raos = await readRaos(input, sheet, input.speed);
    const analysis = new SpectralAnalysis(raos);
    recordRaos(raos, input.headSeas, sheet);
    recordSpectra(input, sheet);
    const states = seaStatesOf(input);
    const outcomes = states.flatMap(({ name, rows, speeds: [speed = input.speed] }, index) => {
      context.signal?.throwIfAborted();
      context.progress(index / states.length, 'Responses');
      const systems = rows.map((row) => ({ ...row, heading: standardHeading(row.heading, input.headSeas) }));
      return raos.motions.map((motion) => ({
        seaState: name,
        motion,
        systems,
        speed,
        response: analysis.response(motion, systems, speed),
      }));
    });
    if (states.length === 0) sheet.incomplete('There is no sea state.');
    const governing = recordResponses(outcomes, sheet);
    recordDoubts(outcomes, sheet);
    if (outcomes.some(({ speed }) => speed > 0)) {
      const depth = raos.facts.waterDepth;
      const water = depth === undefined ? 'deep water' : `${depth} m of water`;
      sheet.note({
        kind: 'reading',
        clause: '4.4',
        text: `Under way, the moments use the encounter frequency, here in ${water}.`,
      });
    }
    sheet.note({
      kind: 'information',
      text: 'Accelerations are those of the motion alone, without the part of gravity that roll and pitch tilt into them.',
    });
    plotMotions(analysis, governing, input.headSeas, sheet);
  },
});
