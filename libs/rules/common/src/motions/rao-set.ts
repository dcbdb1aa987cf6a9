import { distinct } from '../lists';
import { blend, MOTIONS, valueAt, type Complex, type Motion, type RaoCurve } from './rao-curve';
import { onCircle } from './waves';

/** Knots. It lets 9.7 stand for 5 m/s. */
const SAME_SPEED = 0.05;
/** Degrees. Headings further apart say nothing of those between them. */
const WIDEST_HEADING_STEP = 45;

export interface RaoFacts {
  /** m. None is deep water. */
  waterDepth?: number;
  /** One side's curves are the mirror image of the other's. */
  isMirrored: boolean;
  /** Every row had a phase. */
  hasPhases: boolean;
  /** It is also known whether phases lead or lag, and which way the axes point. Time histories need this. */
  hasConventions: boolean;
}

export interface RaoBlend {
  parts: { curve: RaoCurve; weight: number }[];
  /** The widest step of heading that was crossed, in degrees. */
  headingStep: number;
  /** The speed is outside those given, and the nearest stands in. */
  isOffSpeed: boolean;
}

/** A ship's RAOs in the standard conventions, at one point. Speeds are in knots, and 180° is head seas. */
export class RaoSet {
  readonly motions: readonly Motion[];
  private readonly byMotion = new Map<Motion, Map<number, RaoCurve[]>>();

  constructor(
    readonly curves: readonly RaoCurve[],
    readonly facts: RaoFacts,
  ) {
    for (const curve of [...curves].sort((a, b) => a.speed - b.speed || a.heading - b.heading)) {
      const bySpeed = this.byMotion.get(curve.motion) ?? new Map<number, RaoCurve[]>();
      const circle = bySpeed.get(curve.speed) ?? [];
      circle.push(curve);
      this.byMotion.set(curve.motion, bySpeed.set(curve.speed, circle));
    }
    this.motions = MOTIONS.filter((motion) => this.byMotion.has(motion));
  }

  get speeds(): number[] {
    return distinct(this.curves.map(({ speed }) => speed));
  }

  get headings(): number[] {
    return distinct(this.curves.map(({ heading }) => heading));
  }

  get frequencies(): number[] {
    return distinct(this.curves.flatMap(({ points }) => points.map(({ frequency }) => frequency)));
  }

  /** The curves that make up a motion at a speed and heading, or none outside the headings given. */
  blendAt(motion: Motion, speed: number, heading: number): RaoBlend | undefined {
    const bySpeed = this.byMotion.get(motion);
    if (!bySpeed) return undefined;
    const speeds = [...bySpeed.keys()];
    const same = speeds.find((each) => Math.abs(each - speed) <= SAME_SPEED);
    const below = same ?? speeds.filter((each) => each < speed).at(-1);
    const above = same ?? speeds.find((each) => each > speed);
    const [low = NaN, high = NaN] = [below ?? above, above ?? below];
    const share = high > low ? (speed - low) / (high - low) : 0;
    const found: RaoBlend = {
      parts: [],
      headingStep: 0,
      isOffSpeed: below === undefined || above === undefined,
    };
    for (const [each, weight] of [[low, 1 - share] as const, [high, share] as const]) {
      if (weight > 0 && !this.addHeadings(found, bySpeed.get(each) ?? [], onCircle(heading), weight))
        return undefined;
    }
    return found;
  }

  /** The RAO against wave frequency, zero outside its range; or none outside the speeds and headings given. */
  transferFunction(
    motion: Motion,
    speed: number,
    heading: number,
  ): ((frequency: number) => Complex) | undefined {
    const found = this.blendAt(motion, speed, heading);
    if (!found || found.isOffSpeed) return undefined;
    return (frequency) => blend(found.parts.map(({ curve, weight }) => [valueAt(curve, frequency), weight]));
  }

  private addHeadings(
    found: RaoBlend,
    circle: readonly RaoCurve[],
    heading: number,
    weight: number,
  ): boolean {
    const same = circle.find((curve) => Math.abs(curve.heading - heading) < 1e-3);
    if (same) {
      found.parts.push({ curve: same, weight });
      return true;
    }
    const next = Math.max(
      0,
      circle.findIndex((curve) => curve.heading > heading),
    );
    const [from, to] = [circle.at(next - 1), circle[next]];
    if (!from || !to || from === to) return false;
    const step = onCircle(to.heading - from.heading);
    const isOwnImage = this.facts.isMirrored && onCircle(from.heading + to.heading) === 0;
    if (step > WIDEST_HEADING_STEP || isOwnImage) return false;
    const share = onCircle(heading - from.heading) / step;
    found.parts.push({ curve: from, weight: weight * (1 - share) }, { curve: to, weight: weight * share });
    found.headingStep = Math.max(found.headingStep, step);
    return true;
  }
}
