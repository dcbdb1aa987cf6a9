import { formatNumber, type PlotSeries, type SheetBuilder } from '@hullmark/checks';
import {
  modulus,
  motionUnit,
  standardHeading,
  waveSpectrum,
  type RaoSet,
  type SpectralAnalysis,
} from '@hullmark/rules-common';
import type { Outcome } from './responses-table';

const FREQUENCY = { label: 'Wave frequency', unit: 'rad/s' };
/** rad/s. Nothing that moves a ship lies above it. */
const HIGHEST_SHOWN = 2;
const MOST_CURVES = 7;
const MOST_POINTS = 400;

/** Evenly through the list, with both its ends. */
function thinned<Item>(items: readonly Item[], most: number): Item[] {
  const step = Math.max(1, (items.length - 1) / (most - 1));
  return items.filter((_, index) => Math.round(Math.round(index / step) * step) === index);
}

const line = (label: string, points: PlotSeries['points']): PlotSeries => ({
  label,
  style: 'line',
  points: thinned(
    points.filter(([frequency], index) => frequency <= HIGHEST_SHOWN || index < 2),
    MOST_POINTS,
  ),
});

function plotRaos(raos: RaoSet, { motion, speed }: Outcome, headSeas: 0 | 180, sheet: SheetBuilder): void {
  const own = raos.curves.filter((curve) => curve.motion === motion);
  const [nearest] = own
    .map((curve) => curve.speed)
    .sort((a, b) => Math.abs(a - speed) - Math.abs(b - speed) || a - b);
  const curves = own
    .filter((curve) => curve.speed === nearest && !(raos.facts.isMirrored && curve.heading > 180))
    .sort((a, b) => a.heading - b.heading);
  sheet.plot({
    title: `RAO of ${motion} at ${formatNumber(nearest)} kn, by heading`,
    x: FREQUENCY,
    y: { label: 'Amplitude', unit: `${motionUnit(motion)}/m` },
    series: thinned(curves, MOST_CURVES).map(({ heading, points }) =>
      line(
        `${standardHeading(heading, headSeas)}°`,
        points.map((point) => [point.frequency, modulus(point)]),
      ),
    ),
  });
}

/** Each motion's RAOs, and the waves and responses of the sea states in which the motions are greatest. */
export function plotMotions(
  analysis: SpectralAnalysis,
  governing: readonly Outcome[],
  headSeas: 0 | 180,
  sheet: SheetBuilder,
): void {
  for (const outcome of governing) plotRaos(analysis.raos, outcome, headSeas, sheet);
  const systems = new Map(
    governing.flatMap((outcome) => outcome.systems.map((system) => [system.id, system] as const)),
  );
  if (systems.size === 0) return;
  const frequencies = Array.from(
    { length: MOST_POINTS },
    (_, index) => (HIGHEST_SHOWN * (index + 1)) / MOST_POINTS,
  );
  sheet.plot({
    title: 'Wave spectra',
    x: FREQUENCY,
    y: { label: 'Density', unit: 'm²·s/rad' },
    series: [...systems].slice(0, MOST_CURVES).map(([id, system]) => {
      const { density } = waveSpectrum(system, system.hs);
      return line(
        id,
        frequencies.map((frequency) => [frequency, density(frequency)]),
      );
    }),
  });
  for (const [unit, kind] of [
    ['m', 'translations'],
    ['deg', 'rotations'],
  ] as const) {
    const series = governing
      .filter(({ motion, response }) => response && motionUnit(motion) === unit)
      .map(({ motion, seaState, systems: waves, speed }) =>
        line(`${motion}, ${seaState}`, analysis.spectrum(motion, waves, speed)),
      );
    if (series.length > 0)
      sheet.plot({
        title: `Response spectra of ${kind}`,
        x: FREQUENCY,
        y: { label: 'Density', unit: `${unit}²·s/rad` },
        series,
      });
  }
}
