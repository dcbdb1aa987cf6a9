import { defineCheck, term, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import { lengthOfLine, pointAlong, shearFlow } from '@hullmark/numerics';
import { givenOrRecalled, materialFactor, recalledFrom } from '@hullmark/rules-common';
import { profileArea } from './profile';
import { drawn, recordSections } from './record-section';
import type { Plate, Section } from './section';
import { ShearInput } from './shear-input';
import { atShare, loadedStations, reportFit, stationColumns } from './stations';

const required = [
  { words: "the engine room's fore bulkhead", from: 0, to: 0.35, location: 'engine-room-bulkhead' },
  ...[0.4, 0.6, 0.7, 0.85].map((share) => atShare(share)),
];

const force = { label: 'Shear force', symbol: 'Q', unit: 'kN', clause: '2.5.3' };
const stress = { label: 'Shear stress', symbol: '\\tau', unit: 'N/mm²', clause: '2.5.4' };
const utilisation = { label: 'Utilisation', unit: '' };

/** N/mm². Ships work at about 50 to 140, and forces in MN or tonnes give under 15. */
const LEAST_LIKELY_STRESS = 15;

/** The flow for a unit force, in 1/m, and each plate's greatest on either side of the ship. */
function flowsIn(section: Section) {
  const flows = shearFlow(
    section.walls.map((wall) => ({
      ...wall,
      thickness: wall.line.thickness / 1000,
      booms: wall.stiffeners.map(({ along, profile }) => ({
        along: along - wall.offset,
        area: profileArea(profile) / 1e6,
      })),
    })),
  );
  const plates = section.plates
    .filter(({ isMirrored }) => !isMirrored)
    .map((plate) => {
      const own = flows.filter(({ wall }) => wall.line === plate);
      const peak = Math.max(
        ...flows.filter(({ wall }) => wall.line.id === plate.id).map((flow) => flow.peak()),
      );
      return { plate, peak, atStart: own[0]?.atStart ?? NaN, atEnd: own.at(-1)?.atEnd ?? NaN };
    });
  return { section, flows, plates };
}
type Flows = ReturnType<typeof flowsIn>;

function permissibleOf(sheet: SheetBuilder, { permissibleShearStress, scantlings }: ShearInput): number {
  const isNet = scantlings === 'net';
  return givenOrRecalled(sheet, permissibleShearStress, {
    id: `hull-girder-shear-${scantlings}`,
    label: `Permissible hull girder shear stress of mild steel, ${scantlings}`,
    value: isNet ? 120 : 110,
    unit: 'N/mm²',
    source: recalledFrom(isNet ? 'CSR Part 1, Chapter 5' : 'UR S11.4'),
  });
}

/** 2.5.5 for one plate, where the steel has a material factor. */
function criterionOf(plate: Plate, peak: number, Q: number, permissible: number) {
  const k = materialFactor(plate.yieldStress);
  if (k === undefined) return undefined;
  const tau = tex`\frac{${term('Q', Q)} * ${term('q_{max}', peak)}}{${term('t', plate.thickness)}}`;
  return {
    id: 'shear',
    label: 'Shear stress',
    clause: '2.5.5',
    unit: 'N/mm²',
    demand: (Q * peak) / plate.thickness,
    relation: '<=',
    limit: permissible / k,
    working: tex`${tau} \le \frac{${permissible}}{${term('k', k)}}`,
  } as const;
}

/** Judges each station at its governing plate, and returns the greatest force on each section. */
function judgeStations(sheet: SheetBuilder, input: ShearInput, solved: Flows[], permissible: number) {
  const table = sheet.table('stations', {
    title: 'Stations',
    columns: {
      ...stationColumns,
      positiveWaveShear: { label: 'Positive wave shear', symbol: 'Q_{wp}', unit: 'kN' },
      negativeWaveShear: { label: 'Negative wave shear', symbol: 'Q_{wn}', unit: 'kN' },
      shearForce: force,
      plate: { label: 'Governing plate' },
      shearStress: stress,
      utilisation,
    },
  });
  const greatest = new Map<Section, number>();
  const sections = solved.map(({ section }) => section);
  for (const { station, section, share, waves } of loadedStations(sheet, input, sections, {
    clause: '2.5.2',
    required,
  })) {
    const { positiveStillWaterShear: Qsp, negativeStillWaterShear: Qsn } = termsOf(station);
    const row = table.row(station.id, { section: section.name, share });
    const Qwp = row.value('positiveWaveShear', waves.positiveShear);
    const Qwn = row.value('negativeWaveShear', waves.negativeShear);
    const Q = Math.max(Math.abs(Qsp.value) + Qwp.value, Math.abs(Qsn.value) + Qwn.value);
    row.value('shearForce', Q, tex`\max(|${Qsp}| + ${Qwp}, |${Qsn}| + ${Qwn})`);
    if (Math.max(Math.abs(Qsp.value), Math.abs(Qsn.value)) < 0.15 * Math.max(Qwp.value, Qwn.value)) {
      sheet.note({
        kind: 'warning',
        text: `${station.id}: the still water shear forces are very small. Check that they are the permissible ones, in kN.`,
      });
    }
    greatest.set(section, Math.max(Q, greatest.get(section) ?? 0));
    const [worst] = solved
      .flatMap((each) => (each.section === section ? each.plates : []))
      .flatMap(({ plate, peak }) => {
        const criterion = criterionOf(plate, peak, Q, permissible);
        return criterion ? [{ plate, criterion, ratio: criterion.demand / criterion.limit }] : [];
      })
      .sort((a, b) => b.ratio - a.ratio);
    if (worst)
      row.set({ plate: worst.plate.id, shearStress: worst.criterion.demand }).criterion(worst.criterion);
  }
  return greatest;
}

function drawStresses(sheet: SheetBuilder, { section, flows }: Flows, Q: number): void {
  const lines = flows.flatMap((flow) => {
    const { wall } = flow;
    const strips = Math.ceil(lengthOfLine(wall));
    const width = lengthOfLine(wall) / strips;
    return Array.from({ length: strips }, (_, index) => ({
      ...drawn({ from: pointAlong(wall, index * width), to: pointAlong(wall, (index + 1) * width) }),
      width: 3,
      value: Number(
        ((Q * flow.peak(index * width, (index + 1) * width)) / wall.line.thickness).toPrecision(4),
      ),
    }));
  });
  sheet.drawing({
    title: `${section.name}: shear stress under ${Q.toFixed(0)} kN`,
    unit: 'm',
    scale: {
      label: 'Shear stress',
      unit: 'N/mm²',
      min: 0,
      max: lines.reduce((most, { value }) => Math.max(most, value), 0),
    },
    lines: [...section.stiffeners.map(({ web }) => drawn(web)), ...lines],
  });
}

export const shearCheck = defineCheck({
  id: 'irs-lng/hull-girder-shear',
  title: 'Hull girder: shear stresses',
  clause: '2.5',
  revision: 1,
  kind: 'judging',
  input: ShearInput,
  run(input, sheet) {
    const solved = recordSections(sheet, input).map(flowsIn);
    const permissible = permissibleOf(sheet, input);
    const greatest = input.stations
      ? judgeStations(sheet, input, solved, permissible)
      : new Map(solved.map(({ section }) => [section, Math.abs(input.shearForce ?? NaN)]));
    if (!input.stations) {
      if (input.ship) for (const { section } of solved) reportFit(sheet, input.ship, section);
      sheet.note({
        kind: 'warning',
        clause: '2.5.2',
        text: "Only the given force is judged. It does not stand for the stations at the engine room's fore bulkhead, 0.4 L, 0.6 L, 0.7 L and 0.85 L.",
      });
    }
    const table = sheet.table('plates', {
      title: 'Plates, with the flow of a unit force from first end to second',
      columns: {
        id: { label: 'Plate' },
        thickness: { label: 'Thickness', symbol: 't', unit: 'mm' },
        startFlow: { label: 'Flow at first end', symbol: 'q_1', unit: '1/m' },
        endFlow: { label: 'Flow at second end', symbol: 'q_2', unit: '1/m' },
        peakFlow: { label: 'Greatest flow', symbol: 'q_{max}', unit: '1/m' },
        shearForce: force,
        shearStress: stress,
        utilisation,
      },
    });
    let highest = 0;
    for (const each of solved) {
      const Q = greatest.get(each.section);
      if (Q === undefined) return;
      for (const { plate, peak, atStart, atEnd } of each.plates) {
        const [startFlow, endFlow, peakFlow = NaN] = [atStart, atEnd, peak].map((q) =>
          Math.abs(q) < 1e-11 ? 0 : q,
        );
        const shearStress = (Q * peakFlow) / plate.thickness;
        highest = Math.max(highest, shearStress);
        const row = table.row(plate.id, {
          thickness: plate.thickness,
          startFlow,
          endFlow,
          peakFlow,
          shearForce: Q,
          shearStress,
        });
        const criterion = criterionOf(plate, peakFlow, Q, permissible);
        if (criterion) row.criterion(criterion);
        else row.incomplete(`UR S4 has no material factor for a yield stress of ${plate.yieldStress} N/mm².`);
      }
      drawStresses(sheet, each, Q);
    }
    sheet.value('maxShearStress', {
      ...stress,
      label: 'Greatest shear stress',
      symbol: '\\tau_{max}',
      value: highest,
    });
    if (highest < LEAST_LIKELY_STRESS) {
      sheet.note({
        kind: 'warning',
        text: `No shear stress reaches ${LEAST_LIKELY_STRESS} N/mm². Check that the forces are in kN.`,
      });
    }
    sheet.note({
      kind: 'reading',
      clause: '2.5.4',
      text: 'The section does not twist. Each stiffener is an area at its foot, so the plating carries all the force. Openings and shear buckling are not allowed for.',
    });
  },
});
