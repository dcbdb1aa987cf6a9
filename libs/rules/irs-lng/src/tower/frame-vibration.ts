import type { SheetBuilder } from '@hullmark/checks';
import type { Tower, TowerAnalysis } from '@hullmark/kr-pump-tower';
import type { FrameModes, LineMass, SolvedFrame } from '@hullmark/numerics';
import { givenOrRecalled } from '@hullmark/rules-common';
import { RECALLED_DAMPING, type FrameExcitation, type FrameVibrationInput } from './frame-vibration-input';
import { highestOf, judgeModes, topOfBands } from './vibration-check';

const clause = '7.5.6.3.1';
const FIRST_MODES = 6;
const MOST_MODES = 192;
/** The forced response takes the modes up to this many times the top of the bands. */
const FORCED_REACH = 1.5;
/** Per cent: the full load condition of 7.5.4.2. */
const LADEN = 95;

/** In t/mm. Below `level` mm, each tube carries its added mass, and an open one the liquid inside it too. */
function liquidMasses({ tubes }: Tower, level: number, density: number, Ca: number): LineMass[] {
  return tubes.flatMap(
    ({ index: member, from: { z: start }, to: { z: end }, diameter, thickness, flooded }): LineMass[] => {
      if (Math.min(start, end) >= level) return [];
      const bore = flooded ? diameter - 2 * thickness : 0;
      const across = (1e-9 * density * Math.PI * (Ca * diameter ** 2 + bore ** 2)) / 4;
      if (Math.max(start, end) <= level) return [{ member, across }];
      const surface = (level - start) / (end - start);
      return [{ member, across, over: start < end ? [0, surface] : [surface, 1] }];
    },
  );
}

function modesPast(solved: SolvedFrame, masses: LineMass[], frequency: number): FrameModes {
  for (let count = FIRST_MODES; ; count *= 2) {
    const found = solved.modes(count, masses);
    if (
      count >= MOST_MODES ||
      found.modes.length < count ||
      found.modes.some((mode) => mode.frequency > frequency)
    )
      return found;
  }
}

/** In mm/s². */
const amplitudeOf = (each: FrameExcitation) =>
  [1000 * each.accelerationX, 1000 * each.accelerationY, 1000 * each.accelerationZ] as const;
const isForced = (excitation: FrameExcitation): boolean => amplitudeOf(excitation).some((part) => part !== 0);

/** At the end of the excitation's range, or the natural frequency within it, that gives the greatest stress. */
function forcedResponse(
  { nodes, tubes }: Tower,
  found: FrameModes,
  excitation: FrameExcitation,
  damping: number,
) {
  const [lowest, highest] = [excitation.frequency, highestOf(excitation)];
  const within = found.modes
    .map(({ frequency }) => frequency)
    .filter((each) => each > lowest && each < highest);
  return [...new Set([lowest, ...within, highest])]
    .map((frequency) => {
      const { amplitude } = found.harmonic({ frequency, damping, baseAcceleration: amplitudeOf(excitation) });
      const stresses = tubes.map(({ index: member, section: { area, elasticSectionModulus: modulus } }) => {
        const along = [0, 0.25, 0.5, 0.75, 1].map((at) => amplitude.memberForces(member, at));
        return Math.max(
          ...along.map(
            ({ axial, momentY, momentZ }) => axial / area + Math.hypot(momentY, momentZ) / modulus,
          ),
        );
      });
      const displacement = Math.max(
        ...nodes.map((_, node) => Math.hypot(...amplitude.displacement(node).slice(0, 3))),
      );
      return {
        frequency,
        displacement,
        velocity: 2 * Math.PI * frequency * displacement,
        stress: Math.max(...stresses),
      };
    })
    .reduce((worst, each) => (each.stress > worst.stress ? each : worst));
}

type Condition = { id: string; filling: number; found: FrameModes };

/** In t/m³, and the limits of the barred range in %. */
type Cargo = Record<'density' | 'lowerFilling' | 'upperFilling', number>;

function recordForced(
  sheet: SheetBuilder,
  tower: Tower,
  input: FrameVibrationInput,
  conditions: Condition[],
): void {
  const damping = givenOrRecalled(sheet, input.damping, RECALLED_DAMPING);
  const table = sheet.table('forcedResponse', {
    title: 'Forced response: amplitudes, relative to the supports',
    columns: {
      id: { label: 'Excitation and filling' },
      frequency: { label: 'Worst frequency', unit: 'Hz' },
      displacement: { label: 'Greatest displacement of a node', unit: 'mm' },
      velocity: { label: 'Its velocity', unit: 'mm/s' },
      stress: { label: 'Greatest nominal stress', unit: 'N/mm²' },
    },
  });
  for (const excitation of input.excitations.filter(isForced)) {
    for (const { id, found } of conditions)
      table.row(`${excitation.id} / ${id}`, forcedResponse(tower, found, excitation, damping));
  }
  const text =
    'The guideline sets no limit on the forced response, so it is shown and not judged. It is not counted in the fatigue damage.';
  sheet.note({ kind: 'information', clause, text });
}

/** A frequency falls steadily as the tank fills, so one that changes sides has passed through the band. */
function recordCrossings(
  sheet: SheetBuilder,
  { excitations }: FrameVibrationInput,
  conditions: Condition[],
  { lowerFilling, upperFilling }: Cargo,
): void {
  const barred = new Set<string>();
  conditions.slice(1).forEach((fuller, index) => {
    const emptier = conditions[index] ?? fuller;
    for (const excitation of excitations) {
      const below = ({ found }: Condition) =>
        found.modes.filter(({ frequency }) => frequency < excitation.frequency).length;
      if (below(fuller) === below(emptier)) continue;
      if (emptier.filling >= lowerFilling && fuller.filling <= upperFilling) barred.add(excitation.id);
      else
        sheet.incomplete(
          `A mode meets ${excitation.id} between ${emptier.id} and ${fuller.id}, where the ship may sail. Add fillings between them, with any limit of the barred range.`,
        );
    }
  });
  if (barred.size === 0) return;
  const question = `A mode meets ${[...barred].join(' and ')} between ${lowerFilling} % and ${upperFilling} % full. Is the ship barred from those fillings whenever that excitation acts?`;
  sheet.checklist({ id: 'barred-resonance', clause: '7.5.7.3.1', question });
}

/** 7.5.6.3 and 7.5.7.3: the frame's own modes, dry and at each filling, up to the first above every band. */
export function recordFrameVibration(
  sheet: SheetBuilder,
  analysis: TowerAnalysis,
  input: FrameVibrationInput,
  cargo: Cargo,
): void {
  const top = topOfBands(input.excitations);
  const forced = input.excitations.some(isForced);
  const reach = forced ? FORCED_REACH * top : top;
  const wet = [...new Set(input.fillings)]
    .sort((a, b) => a - b)
    .map((filling) => {
      const level = (filling * analysis.tankHeight) / 100;
      const masses = liquidMasses(analysis.tower, level, cargo.density, input.addedMassCoefficient);
      return {
        id: `${filling} % full`,
        filling,
        found: modesPast(analysis.vibratingFrame(level), masses, reach),
      };
    });
  const conditions = [
    { id: 'dry', filling: 0, found: modesPast(analysis.vibratingFrame(), [], reach) },
    ...wet,
  ];
  const modes = conditions.flatMap(({ id, found }) => {
    const above = found.modes.findIndex(({ frequency }) => frequency > top);
    if (above < 0)
      sheet.incomplete(
        `The ${found.modes.length} modes found (${id}) stop below ${top.toFixed(2)} Hz, the top of the highest band.`,
      );
    const shown = above < 0 ? found.modes : found.modes.slice(0, Math.max(above + 1, 3));
    return shown.map(({ frequency }, index) => ({ id: `${id}, mode ${index + 1}`, frequency }));
  });
  judgeModes({ modes, excitations: input.excitations }, sheet);
  recordCrossings(sheet, input, conditions, cargo);
  if (input.fillings.every((filling) => filling < LADEN))
    sheet.incomplete(
      `The laden tank has the lowest frequencies. Add a filling of ${LADEN} % or more to those for vibration.`,
    );
  if (forced) recordForced(sheet, analysis.tower, input, conditions);
  const text =
    'Below the surface each tube carries its added mass across its axis, and an open one the liquid in its bore. The dry tower is warm, and a wet one has the modulus of its temperatures. The added mass of pumps and of the base plate is not counted, unless their masses include it.';
  sheet.note({ kind: 'reading', clause, text });
}
