import { defineCheck, term, termsOf, tex, type Check, type SheetBuilder } from '@hullmark/checks';
import { seededRandom } from '@hullmark/numerics';
import {
  DEGREE,
  doubtsAbout,
  doubtsAboutAcceleration,
  motionUnit,
  readRaos,
  SpectralAnalysis,
  standardHeading,
  type WaveSystem,
} from '../motions';
import { requireSixMotions } from '../sea-states/sea-states-check';
import { ExcitationInput, stepsOf } from './excitation-input';
import { asHarmonics, harmonicMotion, type HarmonicMotion } from './harmonic-motion';
import { historiesOf } from './motion-history';
import { atModelScale, plotHistory, showMoments, showRigDemands, writeHistory } from './show-history';
import { waveTrain } from './wave-train';

/** What a society says of the excitation. */
export interface ExcitationRules {
  id: string;
  clause: string;
  clauses: Record<'harmonic' | 'irregular' | 'scaling', string>;
  /** Notes where the input departs from the society's own figures. */
  remark?: (input: ExcitationInput, sheet: SheetBuilder) => void;
}

/** In an order of their own, so that the order of the rows does not change the history. */
const systemsOf = ({ waves, headSeas }: ExcitationInput): WaveSystem[] =>
  waves
    .map(({ spectrum, hs, tz, tp, gamma, sigma, spreading, heading }) => ({
      ...{ spectrum, hs, tz, tp, gamma, sigma, spreading },
      heading: standardHeading(heading, headSeas),
    }))
    .sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));

/** Those whose response is sound. The sheet says why any other is not. */
function soundMotions(
  analysis: SpectralAnalysis,
  systems: readonly WaveSystem[],
  speed: number,
  sheet: SheetBuilder,
): HarmonicMotion[] {
  return analysis.raos.motions.flatMap((motion) => {
    const response = analysis.response(motion, systems, speed);
    const { gaps, warnings } = doubtsAbout(response);
    for (const gap of [...gaps, ...doubtsAboutAcceleration(response)])
      sheet.incomplete(`For ${motion}: ${gap}`);
    for (const text of warnings) sheet.note({ kind: 'warning', text });
    return response && gaps.length === 0 ? [harmonicMotion(analysis, motion, response, systems, speed)] : [];
  });
}

function showHarmonic(
  motions: readonly HarmonicMotion[],
  input: ExcitationInput,
  sheet: SheetBuilder,
  { clauses }: ExcitationRules,
): void {
  const clause = clauses.harmonic;
  const text =
    "A harmonic motion is R cos(2π t / T + phase). Its phase is the RAO's lead on the wave, at the main heading and the frequency where that motion's response is densest.";
  sheet.note({ kind: 'reading', clause, text });
  const table = sheet.table('harmonic', {
    title: 'Harmonic excitation',
    columns: {
      motion: { label: 'Motion' },
      unit: { label: 'Unit' },
      amplitude: { label: 'Amplitude', symbol: 'R_{1/10}', unit: '', clause },
      period: { label: 'Period', symbol: 'RT_z', unit: 's', clause },
      phase: { label: 'Phase', unit: 'deg', clause },
      modelAmplitude: { label: 'Model amplitude', unit: '', clause: clauses.scaling },
      modelPeriod: { label: 'Model period', symbol: 'T_m', unit: 's', clause: clauses.scaling },
    },
  });
  for (const { motion, m0, m2, amplitude, period, phase = 0 } of motions) {
    const row = table.row(motion, {
      unit: motionUnit(motion),
      modelAmplitude: atModelScale(motion, amplitude, input.scale),
    });
    if (period === undefined) {
      row.set({ amplitude });
      continue;
    }
    row.set({ phase: phase / DEGREE });
    row.value('amplitude', amplitude, tex`2.54 * \sqrt{${term('m_0', m0)}}`);
    const fullScale = row.value(
      'period',
      period,
      tex`2 * \pi * \sqrt{\frac{${term('m_0', m0)}}{${term('m_2', m2)}}}`,
    );
    row.value(
      'modelPeriod',
      period / Math.sqrt(input.scale),
      tex`\frac{${fullScale}}{\sqrt{${termsOf(input).scale}}}`,
    );
  }
}

function showScaling(input: ExcitationInput, sheet: SheetBuilder, clause: string): void {
  const { scale, timeStep } = termsOf(input);
  const { fullScaleStep, samples } = stepsOf(input);
  const working = tex`${timeStep} * \sqrt{${scale}}`;
  sheet.value('scale', { label: 'Scale of the history', symbol: '\\lambda', unit: '', value: input.scale });
  sheet.value('fullScaleStep', {
    label: 'Time step at full scale',
    symbol: '\\Delta t',
    unit: 's',
    clause,
    value: fullScaleStep,
    working,
  });
  sheet.value('modelDuration', {
    label: 'Length of the run at model scale, with its ramps',
    unit: 's',
    clause,
    value: (samples - 1) * input.timeStep,
  });
  const text =
    "The history is Froude-scaled: lengths by the scale, time by its root, and angles not at all. Its axes are x forward, y to port and z up, with right-handed rotations about the tank's centre.";
  sheet.note({ kind: 'information', clause, text });
}

/** With fewer, the history's greatest value can fall 5 % short of the amplitude. */
const FEWEST_STEPS_A_PERIOD = 10;

function requireFineSteps(
  motions: readonly HarmonicMotion[],
  input: ExcitationInput,
  sheet: SheetBuilder,
): void {
  const shortest = FEWEST_STEPS_A_PERIOD * stepsOf(input).fullScaleStep;
  const coarse = motions.filter(({ period = Infinity }) => period < shortest).map(({ motion }) => motion);
  if (coarse.length > 0)
    sheet.incomplete(
      `A period of ${coarse.join(', ')} has fewer than ${FEWEST_STEPS_A_PERIOD} steps of the history. Take a shorter timeStep, which is at model scale.`,
    );
}

export const defineExcitationCheck = (rules: ExcitationRules): Check<ExcitationInput> =>
  defineCheck({
    id: rules.id,
    title: 'Sloshing excitation',
    clause: rules.clause,
    revision: 1,
    kind: 'loads',
    input: ExcitationInput,
    async run(input, sheet, context) {
      const { speed, seed, components } = input;
      const raos = await readRaos(input, sheet, speed === 0 ? 0 : undefined);
      requireSixMotions(raos, sheet);
      if (!raos.facts.hasConventions) {
        sheet.incomplete(
          'The six motions cannot be put together without a phase in every row of the RAOs, their phaseSense and their axes.',
        );
        return;
      }
      const [analysis, systems] = [new SpectralAnalysis(raos), systemsOf(input)];
      const motions = soundMotions(analysis, systems, speed, sheet);
      showHarmonic(motions, input, sheet, rules);
      // A rig must never be handed a history that lacks a motion.
      if (motions.length < 6) return;

      rules.remark?.(input, sheet);
      showScaling(input, sheet, rules.clauses.scaling);
      const isIrregular = input.history === 'irregular';
      const harmonics = isIrregular
        ? systems.flatMap((system, index) =>
            waveTrain(analysis, system, speed, components, seededRandom(seed, `spectrum ${index}`)),
          )
        : asHarmonics(motions);
      const signals = await historiesOf(harmonics, input, context);
      const histories = motions.map((motion, index) => ({
        ...motion,
        signal: signals[index] ?? new Float64Array(),
      }));
      if (isIrregular) {
        sheet.seed(seed);
        const text = `One train of ${harmonics.length} waves with random phases drives all six motions. Their frequencies are unevenly spaced, so the history does not repeat.`;
        sheet.note({ kind: 'information', clause: rules.clauses.irregular, text });
        showMoments(histories, input, sheet, rules.clauses.irregular);
      } else requireFineSteps(motions, input, sheet);
      showRigDemands(histories, input, sheet);
      plotHistory(histories, input, sheet);
      context.progress(0.8, 'Writing the history');
      writeHistory(histories, signals[motions.length], input, context);
    },
  });
