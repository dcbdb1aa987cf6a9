import { defineCheck, term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { listed } from '@hullmark/rules-common';
import { collapseOf, senses, type Collapse } from './collapse';
import { recordSections } from './record-section';
import { runsOf } from './runs';
import type { Section } from './section';
import { showCollapses } from './show-collapse';
import { atShare, loadedStations, stationColumns } from './stations';
import { ULTIMATE_SOURCE, UltimateInput } from './ultimate-input';

const clause = '2.6.2';
const required = [
  atShare(0.5, 'midships'),
  { words: 'the aft bulkhead of tank 1', from: 0.55, to: 0.95, location: 'tank-1-aft-bulkhead' },
  { words: 'the aft bulkhead of tank 4 or 5', from: 0.05, to: 0.45, location: 'last-tank-aft-bulkhead' },
];

/** m. A narrower plate with a free edge is a stiffener or its flange, and would pass for a support that cannot buckle. */
const NARROWEST_OUTSTAND = 1;

const moment = (label: string, symbol: string) => ({ label, symbol, unit: 'kN·m' });
const capacities = {
  yieldMoment: moment('Moment at first yield', 'M_Y'),
  plasticMoment: moment('Fully plastic moment', 'M_P'),
  hoggingCapacity: { ...moment('Ultimate moment in hogging', 'M_{Uh}'), clause },
  saggingCapacity: { ...moment('Ultimate moment in sagging', 'M_{Us}'), clause },
};

/** False where the section's buckling cannot be worked out at all. */
function isDescribed(sheet: SheetBuilder, { name, plates, stiffeners, walls }: Section): boolean {
  const spanless = plates.filter(({ span }) => span === undefined).map(({ id }) => id);
  if (spanless.length > 0) {
    sheet.incomplete(
      `${name}: buckling needs the span between frames, and there is none for ${listed(spanless)}.`,
    );
    return false;
  }
  const runs = runsOf(walls);
  const idsOf = (some: typeof runs) =>
    listed(some.flatMap((run) => run.walls.map(({ wall }) => wall.line.id)));
  const fins = runs.filter(({ ends, length }) => ends.includes('free') && length < NARROWEST_OUTSTAND);
  if (fins.length > 0) {
    sheet.incomplete(
      `${name}: give narrow plates with a free edge as stiffeners, so that they can buckle as such: ${idsOf(fins)}.`,
    );
  }
  const bare = runs.filter((run) => run.walls.every(({ wall }) => wall.stiffeners.length === 0));
  if (bare.length > 0) {
    sheet.note({
      kind: stiffeners.length === 0 ? 'warning' : 'information',
      text: `${name}: these have no stiffeners, and buckle over their whole breadth between joints: ${idsOf(bare)}.`,
    });
  }
  return true;
}

function recordCapacities(
  sheet: SheetBuilder,
  collapses: ReadonlyMap<Section, Collapse>,
  isLone: boolean,
): void {
  const table = isLone
    ? undefined
    : sheet.table('capacities', {
        title: 'Capacities',
        columns: { section: { label: 'Section' }, ...capacities },
      });
  for (const [{ name }, collapse] of collapses) {
    const row = table?.row(name);
    const record = (column: keyof typeof capacities, value: number) =>
      row ? row.value(column, value) : sheet.value(column, { ...capacities[column], value });
    record('yieldMoment', collapse.yieldMoment);
    record('plasticMoment', collapse.plasticMoment);
    for (const sense of senses) {
      const { path, peak } = collapse[sense];
      record(`${sense}Capacity`, Math.abs(peak.moment));
      if (peak === path.at(-1)) {
        sheet.note({
          kind: 'information',
          text: `${name}: the ${sense} moment still rises at the greatest curvature, and is taken there.`,
        });
      }
    }
  }
}

function judgeStations(
  sheet: SheetBuilder,
  input: UltimateInput,
  sections: Section[],
  collapses: ReadonlyMap<Section, Collapse>,
): void {
  const stations = loadedStations(sheet, input, sections, { clause, required });
  if (stations.length === 0) return;
  const table = sheet.table('stations', {
    title: 'Stations',
    columns: {
      ...stationColumns,
      hoggingWaveMoment: moment('Hogging wave moment', 'M_{wh}'),
      saggingWaveMoment: moment('Sagging wave moment', 'M_{ws}'),
      hoggingMoment: moment('Design hogging moment', 'M_h'),
      saggingMoment: moment('Design sagging moment', 'M_s'),
      utilisation: { label: 'Utilisation', unit: '' },
    },
  });
  const factors = termsOf(input);
  const { stillWaterFactor: gS, waveFactor: gW, headingFactor: fBeta, capacityFactor: gM } = factors;
  for (const { station, section, share, waves } of stations) {
    const row = table.row(station.id, { section: section.name, share });
    const collapse = collapses.get(section);
    if (!collapse) row.incomplete('Its section has no capacity.');
    if (
      Math.abs(station.hoggingStillWaterMoment) + Math.abs(station.saggingStillWaterMoment) <
      0.15 * waves.hoggingMoment
    ) {
      sheet.note({
        kind: 'warning',
        text: `${station.id}: the still water moments are very small. Check that they are the permissible ones, in kN·m.`,
      });
    }
    for (const sense of senses) {
      const [Msw, gDB] = [termsOf(station)[`${sense}StillWaterMoment`], factors[`${sense}BottomFactor`]];
      const Mw = row.value(`${sense}WaveMoment`, waves[`${sense}Moment`]);
      const M = row.value(
        `${sense}Moment`,
        gS.value * Math.abs(Msw.value) + gW.value * fBeta.value * Mw.value,
        tex`${gS} * |${Msw}| + ${gW} * ${fBeta} * ${Mw}`,
      );
      if (!collapse) continue;
      const MU = term(capacities[`${sense}Capacity`].symbol, Math.abs(collapse[sense].peak.moment));
      row.criterion({
        id: sense,
        label: `Ultimate bending in ${sense}`,
        clause,
        unit: 'kN·m',
        demand: M.value,
        relation: '<=',
        limit: MU.value / (gM.value * gDB.value),
        working: tex`${M} \le \frac{${MU}}{${gM} * ${gDB}}`,
      });
    }
  }
}

export const ultimateCheck = defineCheck({
  id: 'irs-lng/hull-girder-ultimate',
  title: 'Hull girder: ultimate bending capacity',
  clause: '2.6',
  revision: 1,
  kind: 'judging',
  input: UltimateInput,
  run(input, sheet) {
    const sections = recordSections(sheet, input);
    if (input.scantlings === 'gross') {
      sheet.incomplete(
        'The capacity is that of gross scantlings, and the procedure takes net ones. Give scantlings: net.',
      );
    }
    const described = sections.filter((section) => isDescribed(sheet, section));
    const collapses = new Map(
      described.map((section) => [section, collapseOf(section, input.curvatureLimit)]),
    );
    if (collapses.size > 0) recordCapacities(sheet, collapses, sections.length === 1);
    judgeStations(sheet, input, sections, collapses);
    if (collapses.size > 0) showCollapses(sheet, collapses);
    sheet.unconfirmed({
      id: 'hull-girder-load-shortening',
      label: 'Load-shortening curves and the extent of hard corners',
      value: 'Beam-column, tripping, web and plate buckling; of no stated edition',
      unit: '',
      source: ULTIMATE_SOURCE,
    });
    sheet.note({
      kind: 'reading',
      clause,
      text: 'Each element follows its lowest curve, with the mean yield stress of its steels. Only a joint or a knuckle of over 30° is a hard corner. The curvature rises in steps of 1 % of that at first yield.',
    });
  },
});
