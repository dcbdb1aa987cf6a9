import type { MotionResponse } from './response';

/** Of the waves' energy. */
const MOST_WAVES_OUTSIDE = 0.02;
/** Of m0 or m4, which is 2.5 % of the amplitude. */
const MOST_MISSED = 0.05;
/** m/m or deg/m, and per s² for an acceleration. What is missed of a motion that is next to nothing does not matter. */
const NEGLIGIBLE_RAO = 0.02;
/** Of the frequency: the half-power width of a resonance with 4 % of critical damping. */
const WIDEST_FREQUENCY_STEP = 0.08;

export interface ResponseDoubts {
  /** Each makes a result incomplete. */
  gaps: string[];
  warnings: string[];
}

/** What speaks against a response. The texts name no figure of the sea state, so that they can be counted. */
export function doubtsAbout(response: MotionResponse | undefined): ResponseDoubts {
  if (!response) return { gaps: ['Waves come from outside the headings of the RAOs.'], warnings: [] };
  const { m0, missedM0, waveM0 } = response;
  const doubts: ResponseDoubts = { gaps: [], warnings: [] };
  if (response.isOffSpeed) doubts.gaps.push('The speed is outside those of the RAOs.');
  if (missedM0 > MOST_MISSED * m0 && missedM0 > NEGLIGIBLE_RAO ** 2 * waveM0)
    doubts.gaps.push(
      `Waves outside the frequencies of the RAOs could add over ${100 * MOST_MISSED} % to m0.`,
    );
  else if (response.wavesOutside > MOST_WAVES_OUTSIDE)
    doubts.warnings.push(
      `Over ${100 * MOST_WAVES_OUTSIDE} % of the waves' energy is outside the frequencies of the RAOs, and is left out.`,
    );
  if (response.frequencyStep > WIDEST_FREQUENCY_STEP)
    doubts.warnings.push(
      `The RAOs' frequencies are over ${100 * WIDEST_FREQUENCY_STEP} % apart where the response lies, so a resonance could fall between them.`,
    );
  return doubts;
}

/** Short waves that add nothing to a motion may still add to its acceleration. */
export function doubtsAboutAcceleration(response: MotionResponse | undefined): string[] {
  if (!response) return [];
  const { m4, missedM4, waveM0 } = response;
  return missedM4 > MOST_MISSED * m4 && missedM4 > NEGLIGIBLE_RAO ** 2 * waveM0
    ? [
        `Accelerations may be understated: the RAOs have not died away by their last frequency, and shorter waves could add over ${100 * MOST_MISSED} % to m4.`,
      ]
    : [];
}
