import { defineCheck, type SheetBuilder } from '@hullmark/checks';
import {
  type CriticalLocation,
  type FigureOf,
  keyOfSource,
  neededMeasures,
  planOfInput,
  rowsOfPlaces,
  type SourceRow,
  standardFigures,
} from '@hullmark/survey';
import { listFiguresForSite } from './figures-for-site';
import { judgeNdt } from './judge-ndt';
import { judgeTolerances } from './judge-tolerances';
import { PlanInput } from './plan-input';
import { rowFaults, wordsOfSource } from './row-faults';

/** The yard writes the input, so a figure that it has loosened stays on the list for the society to accept. */
const figuresOn =
  (sheet: SheetBuilder, overrides: PlanInput['figures']): FigureOf =>
  (name) => {
    const { label, unit, standard, looser, value: recalled } = standardFigures[name];
    const given = overrides?.[name];
    const id = `monitoring-${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (given === undefined)
      sheet.unconfirmed({ id, label, unit, value: recalled, source: `${standard}, as recalled` });
    else if (looser === 'higher' ? given > recalled : given < recalled)
      sheet.unconfirmed({
        id,
        label,
        unit,
        value: given,
        source: `Given in the input, and looser than the ${recalled} recalled (${standard})`,
      });
    return given ?? recalled;
  };

function missingParts(location: CriticalLocation): string[] {
  const { places, tolerances, ndt, procedure, repairPlan } = location;
  return [
    ...(places.length > 0 ? [] : ['no places']),
    ...neededMeasures(location)
      .filter((needed) => !tolerances.some(({ measure }) => measure === needed))
      .map((needed) => `no tolerance on ${needed}`),
    ...(procedure ? [] : ['no procedure']),
    ...(ndt.length > 0 ? [] : ['no NDT']),
    ...(repairPlan ? [] : ['no repair plan']),
  ];
}

function wordsOfJoint(location: CriticalLocation): string {
  const { joint, thickness, otherThickness, legLength, yieldStress, profile, automaticWeld } = location;
  return [
    `${joint} of ${thickness} and ${otherThickness} mm`,
    profile && `profile ${profile}`,
    legLength && `leg ${legLength} mm`,
    yieldStress && `yield ${yieldStress} N/mm²`,
    location.plating && `${location.plating} plating`,
    location.stainless && 'stainless',
    automaticWeld && 'automatic',
    location.strengthMember === false && 'no strength member',
  ]
    .filter(Boolean)
    .join(', ');
}

const wordsOfPlaces = ({ places }: CriticalLocation): string =>
  rowsOfPlaces(places)
    .map(
      ({ name, tanks, frames, sides, block }) =>
        name ??
        [tanks && `Tank ${tanks}`, frames && `Fr ${frames}`, sides, block && `(block ${block})`]
          .filter(Boolean)
          .join(' '),
    )
    .sort()
    .join('; ');

function showLocations(sheet: SheetBuilder, locations: CriticalLocation[]): void {
  const table = sheet.table('locations', {
    title: 'Critical locations',
    whole: true,
    columns: {
      id: { label: 'Location' },
      title: { label: 'Title' },
      reason: { label: 'Reason', clause: '5.1.3' },
      joint: { label: 'Joint' },
      weldLength: { label: 'Weld length', unit: 'mm' },
      count: { label: 'Places', unit: '' },
      places: { label: 'Where' },
    },
  });
  const procedures = sheet.table('procedures', {
    title: 'Procedures and repairs',
    whole: true,
    columns: {
      id: { label: 'Location' },
      procedure: { label: 'Fabrication and welding sequence', clause: '5.2.3' },
      repairPlan: { label: 'Repair plan', clause: '5.2.3' },
    },
  });
  for (const location of locations) {
    const { id, title, reason, places, weldLength, procedure, repairPlan } = location;
    table.row(id, {
      title,
      reason,
      joint: wordsOfJoint(location),
      weldLength,
      count: places.length,
      places: wordsOfPlaces(location),
    });
    procedures.row(id, { procedure, repairPlan });
    const missing = missingParts(location);
    if (missing.length > 0) sheet.incomplete(`${id} has ${missing.join(', ')}.`);
  }
}

function showHotSpots(sheet: SheetBuilder, locations: CriticalLocation[], hotSpots: SourceRow[]): void {
  if (hotSpots.length === 0) {
    const text =
      'The plan lists no hot spots, so nothing here shows that it covers the results of the analyses.';
    sheet.note({ kind: 'warning', clause: '5.2.2', text });
    return;
  }
  const answers = new Map(hotSpots.map((spot) => [keyOfSource(spot), { spot, ids: [] as string[] }]));
  for (const { id, sources } of locations)
    for (const source of sources) answers.get(keyOfSource(source))?.ids.push(id);
  const unanswered = [...answers.values()].filter(({ ids }) => ids.length === 0);
  sheet.value('hotSpots', { label: 'Hot spots', unit: '', clause: '5.2.2', value: answers.size });
  sheet.value('hotSpotsWithoutLocation', {
    label: 'Hot spots with no location',
    unit: '',
    clause: '5.2.2',
    value: unanswered.length,
  });
  const table = sheet.table('hotSpots', {
    title: 'Hot spots',
    whole: true,
    columns: { id: { label: 'Analysis, table and row' }, locations: { label: 'Location' } },
  });
  // Two hot spots read the same where their names hold commas, and then share a row.
  const byWords = new Map<string, string[]>();
  for (const { spot, ids } of answers.values()) {
    const words = wordsOfSource(spot);
    byWords.set(words, [...(byWords.get(words) ?? []), ids.sort().join(', ') || 'None']);
  }
  for (const [words, alike] of byWords) table.row(words, { locations: alike.sort().join('; ') });
  for (const { spot } of unanswered) sheet.incomplete(`The hot spot ${wordsOfSource(spot)} has no location.`);
}

export const monitoringPlan = defineCheck({
  id: 'irs-lng/monitoring-plan',
  title: 'Construction monitoring plan',
  clause: '5.2.1 to 5.2.3',
  revision: 1,
  kind: 'judging',
  input: PlanInput,
  run(input, sheet) {
    const { locations } = planOfInput(input);
    const figure = figuresOn(sheet, input.figures);
    const places = locations.reduce((count, location) => count + location.places.length, 0);
    sheet.value('locations', {
      label: 'Critical locations',
      unit: '',
      clause: '5.2.2',
      value: locations.length,
    });
    sheet.value('places', { label: 'Places on each hull', unit: '', clause: '5.2.4', value: places });
    for (const fault of rowFaults(input)) sheet.incomplete(fault);
    showLocations(sheet, locations);
    judgeTolerances(sheet, locations, figure);
    judgeNdt(sheet, locations, input.ndt, figure);
    listFiguresForSite(sheet, locations);
    showHotSpots(sheet, locations, input.hotSpots ?? []);
    sheet.note({
      kind: 'reading',
      clause: '5.2.1',
      text: "Tolerances are held against the limits of Rec. 47, not its standard range, with the thinner plate as t and misalignment between median lines. Inspections are judged by the plan's own figures.",
    });
  },
});
