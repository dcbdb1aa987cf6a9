import { formatNumber, type SheetBuilder } from '@hullmark/checks';
import { waveSpectrum, type SpectrumForm, type SpectrumShape } from '../motions';
import { recalledFrom } from '../recalled';
import { equiprobableHeadings, HeadingAnalysis, type HeadingShare } from './headings';
import { scatterOf, type PeriodKind, type Scatter, type ScatterCell } from './scatter';
import { scatterRowsOf, type SeaStatesInput } from './sea-states-input';
import { standardWaveData } from './standard-wave-data';

export interface WaveClimate {
  scatter: Scatter;
  form: SpectrumForm;
  /** The spectrum of a class of period. */
  shapeAt: (period: number) => SpectrumShape;
  headingsIn: (cell: ScatterCell) => HeadingShare[];
}

export const periodLabels: Record<PeriodKind, string> = {
  tz: 'Zero-crossing period',
  tp: 'Peak period',
  tm01: 'Mean period T01',
  t0m1: 'Mean period T0m1',
};

/** Tp over 2π m₋₁/m₀, by the midpoint rule up to ten times the peak frequency. */
function peakOverEnergyPeriod(form: SpectrumForm, tp: number): number {
  const { density } = waveSpectrum({ ...form, tp }, 4);
  const peak = (2 * Math.PI) / tp;
  const step = peak / 400;
  let moment = 0;
  for (let index = 40; index < 4000; index++) moment += density((index + 0.5) * step) / (index + 0.5);
  return 1 / (peak * moment);
}

function shapeOf(form: SpectrumForm, kind: PeriodKind, period: number): SpectrumShape {
  const { spectrum, gamma, sigma } = form;
  const shape = { spectrum, gamma, sigma };
  if (kind === 'tz' || kind === 'tp') return { ...shape, [kind]: period };
  if (kind === 'tm01') return { ...shape, meanPeriod: period };
  return { ...shape, tp: period * peakOverEnergyPeriod(shape, period) };
}

function formOf({ waves, standardScatter, rev2Period }: SeaStatesInput, sheet: SheetBuilder): SpectrumForm {
  if (standardScatter !== 'iacs-rec34-rev2') return waves ?? { spectrum: 'pierson-moskowitz' };
  const recalled = { unit: '', source: recalledFrom(standardWaveData[standardScatter].title) };
  if (!rev2Period) {
    sheet.unconfirmed({ ...recalled, id: 'rec34-rev2-period', label: 'Mean period of Rev.2', value: 't0m1' });
    const text =
      "Rev.2's period is taken as T0m1 = 2π m₋₁/m₀. The public copy heads it tm01; read so, every period would be about a tenth longer.";
    sheet.note({ kind: 'reading', text });
  }
  if (waves) return waves;
  sheet.unconfirmed({
    ...recalled,
    id: 'rec34-rev2-spectrum',
    label: 'Spectrum of Rev.2',
    value: 'JONSWAP, γ = 1.5, cos³ spreading',
  });
  return { spectrum: 'jonswap', gamma: 1.5, spreading: 3 };
}

function headingsOf(input: SeaStatesInput, sheet: SheetBuilder, clause: string): WaveClimate['headingsIn'] {
  const inform = (text: string) => {
    sheet.note({ kind: 'information', clause, text });
  };
  if (input.headingProbabilities) {
    const analysis = new HeadingAnalysis(input.headingProbabilities);
    inform(
      "Headings follow the designer's analysis, in which the probabilities of each sea state sum to one.",
    );
    return (cell) => analysis.sharesIn(cell);
  }
  const bothSides = input.bothSides || !input.symmetric || (input.tankOffset.y ?? 0) !== 0;
  inform(
    bothSides
      ? 'Headings are equiprobable round the whole circle.'
      : 'Headings are equiprobable. Each oblique one also stands for its mirror image, and so has twice the probability of head or following seas: a pressure must then be the worse of the two sides of the tank.',
  );
  const shares = equiprobableHeadings(input.headingStep, bothSides);
  return () => shares;
}

/** The input's scatter diagram, spectrum and headings, with their origin said on the sheet. */
export function readClimate(
  input: SeaStatesInput,
  sheet: SheetBuilder,
  clauses: { scatter: string; headings: string },
): WaveClimate {
  const clause = clauses.scatter;
  const scatter = scatterOf(scatterRowsOf(input));
  const standard = input.standardScatter && standardWaveData[input.standardScatter];
  sheet.text('scatterDiagram', {
    label: 'Scatter diagram',
    clause,
    value: standard?.title ?? "The site's own",
  });
  if (standard)
    sheet.note({
      kind: 'information',
      clause,
      text: `The scatter diagram is the North Atlantic of ${standard.title}. ${standard.origin}`,
    });
  sheet.value('occurrences', { label: 'Sum of its occurrences', unit: '', clause, value: scatter.total });
  const form = formOf(input, sheet);
  const words = [
    form.spectrum,
    form.gamma === undefined ? [] : `γ = ${form.gamma}`,
    form.sigma === undefined ? [] : `σ = ${form.sigma} rad/s`,
    form.spreading === undefined ? 'long-crested' : `spreading exponent ${form.spreading}`,
  ];
  sheet.text('spectrum', { label: 'Spectrum', clause, value: words.flat().join(', ') });

  const shapes = new Map<number, SpectrumShape>();
  const shapeAt = (period: number) => {
    const shape = shapes.get(period) ?? shapeOf(form, scatter.periodKind, period);
    shapes.set(period, shape);
    return shape;
  };
  // Seas break before their significant steepness reaches 1/7: Hs / Tz² of 0.22 m/s².
  const steep = scatter.cells.find(({ hs, period }) => hs / waveSpectrum(shapeAt(period), hs).tz ** 2 > 0.25);
  if (steep) {
    const text = `The sea state of ${steep.hs} m and ${formatNumber(steep.period)} s is steeper than waves can be. See that heights and periods are not swapped.`;
    sheet.note({ kind: 'warning', text });
  }
  return { scatter, form, shapeAt, headingsIn: headingsOf(input, sheet, clauses.headings) };
}
