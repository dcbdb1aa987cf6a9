import {
  amplitudeTenth,
  encounterFrequency,
  SpectralAnalysis,
  standardHeading,
  waveSpectrum,
  type Motion,
  type MotionResponse,
  type RaoSet,
} from '../motions';
import { limitedHeight } from './height-limit';
import type { SeaStatesInput } from './sea-states-input';
import { angleFromFollowingSeas, speedInWaves, type SpeedTable } from './speed-table';
import type { WaveClimate } from './wave-climate';

/** `period` is of the scatter diagram's kind, and `heading` in the input's convention. */
export interface Sea {
  hs: number;
  period: number;
  heading: number;
}

/** m. */
const HEIGHT_SEARCH_STEP = 0.5;

/** One ship in one wave climate. */
export class Seaway {
  private readonly analysis: SpectralAnalysis;

  constructor(
    readonly input: SeaStatesInput,
    readonly raos: RaoSet,
    readonly climate: WaveClimate,
    private readonly speedTable: SpeedTable,
  ) {
    this.analysis = new SpectralAnalysis(raos);
  }

  speedIn({ hs, heading }: Sea): number {
    const { fullSpeed, headSeas } = this.input;
    return speedInWaves(this.speedTable, fullSpeed, hs, angleFromFollowingSeas(heading, headSeas));
  }

  /** The lower seas of this period and heading in which the ship is faster, from the highest at full speed upwards. */
  fasterSeasBelow(sea: Sea): Sea[] {
    const { fullSpeedUpTo, reducedAbove } = this.speedTable;
    const length = 1 + Math.floor((reducedAbove - fullSpeedUpTo) / HEIGHT_SEARCH_STEP);
    return Array.from({ length }, (_, step) => ({
      ...sea,
      hs: fullSpeedUpTo + step * HEIGHT_SEARCH_STEP,
    })).filter((lower) => lower.hs < sea.hs && this.speedIn(lower) > this.speedIn(sea));
  }

  /** A period that was given comes back exactly. */
  periodsAt(period: number): { tz: number; tp: number } {
    const shape = this.climate.shapeAt(period);
    const { tz, tp } = waveSpectrum(shape, 1);
    return { tz: shape.tz ?? tz, tp };
  }

  /** Of a wave of the zero-crossing period, in s. It is infinite where the ship keeps pace with that wave. */
  encounterPeriod(sea: Sea): number {
    const frequency = (2 * Math.PI) / this.periodsAt(sea.period).tz;
    const heading = standardHeading(sea.heading, this.input.headSeas);
    const met = encounterFrequency(frequency, this.speedIn(sea), heading, this.raos.facts.waterDepth);
    return (2 * Math.PI) / Math.abs(met);
  }

  response(motion: Motion, sea: Sea): MotionResponse | undefined {
    const { shapeAt, form } = this.climate;
    const heading = standardHeading(sea.heading, this.input.headSeas);
    const system = { ...shapeAt(sea.period), hs: sea.hs, heading, spreading: form.spreading };
    return this.analysis.response(motion, [system], this.speedIn(sea));
  }

  /** The sea as it is met under the operability limits, and a filling's own limit if it has one. */
  limited(sea: Sea, maxHs = Infinity): Sea {
    const { hs = Infinity, roll, verticalAcceleration, lateralAcceleration } = this.input.limits;
    const limits = [
      ['roll', 'm0', roll],
      ['heave', 'm4', verticalAcceleration],
      ['sway', 'm4', lateralAcceleration],
    ] as const;
    // A response that is not known lowers no sea state.
    const isOperable = (height: number) =>
      limits.every(
        ([motion, moment, limit]) =>
          limit === undefined ||
          amplitudeTenth(this.response(motion, { ...sea, hs: height })?.[moment] ?? 0) <= limit,
      );
    return { ...sea, hs: limitedHeight(Math.min(sea.hs, hs, maxHs), isOperable) };
  }
}
