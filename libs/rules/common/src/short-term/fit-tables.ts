import { term, tex, type RunContext, type SheetBuilder } from '@hullmark/checks';
import { negativeLogLikelihood, type DistributionName } from '@hullmark/numerics';
import { SEA_STATE_HOURS } from '../durations';
import { modelScalesOf } from '../model-scale';
import { distributionLabels, fitOf, greatestPeakOf, type StudiedArea, type StudiedFit } from './area-fits';
import { isRejected, isSparse, testLabels } from './findings';
import type { ShortTermInput } from './short-term-input';

const AREA = { area: { label: 'Area' }, size: { label: 'Size', unit: 'm²' } };
const IMPACTS = { label: 'Impacts', symbol: 'n', unit: '' };
const EVENT_RATE = { label: 'Event rate', symbol: 'ER', unit: '1/h' };
const PARAMETERS = {
  location: { label: 'Location', symbol: '\\mu', unit: '' },
  scale: { label: 'Scale', symbol: '\\sigma', unit: '' },
  shape: { label: 'Shape', symbol: '\\xi', unit: '' },
};
const PRESSURES = {
  pressure3h: { label: '3-hour pressure', symbol: 'p_{ST}', unit: '' },
  lower: { label: 'Lower bound', unit: '' },
  upper: { label: 'Upper bound', unit: '' },
};
const STUDENTISED = {
  studentisedLower: { label: 'Studentised lower bound', unit: '' },
  studentisedUpper: { label: 'Studentised upper bound', unit: '' },
};
const EXPECTED = { label: 'Impacts in 3 hours', symbol: 'N_{ST}', unit: '' };

/** Q(p) = 1/N, solved for p. */
function pressureWorking({ name, parameters }: StudiedFit, eventRate: number) {
  const N = term(EXPECTED.symbol, SEA_STATE_HOURS * eventRate);
  const [mu, sigma, xi] = [
    term('\\mu', parameters.location),
    term('\\sigma', parameters.scale),
    term('\\xi', parameters.shape),
  ];
  if (name === 'weibull') return tex`${mu} + ${sigma} * (\ln ${N})^{1 / ${xi}}`;
  return name === 'generalized-pareto'
    ? tex`${mu} + \frac{${sigma}}{${xi}} * (${N}^{${xi}} - 1)`
    : tex`${mu} + \frac{${sigma}}{${xi}} * ((-\ln(1 - 1 / ${N}))^{-${xi}} - 1)`;
}

/** The chosen fit of one area, as the sheet's own values. */
export function recordGoverning(
  sheet: SheetBuilder,
  area: StudiedArea,
  input: ShortTermInput,
  clause: string,
): void {
  const { eventRate, sample } = area;
  const fit = fitOf(area, input.distribution);
  sheet.text('area', { label: 'Governing area', value: area.area });
  const n = sheet.value('impacts', { ...IMPACTS, value: sample.count });
  if (eventRate !== undefined) {
    const working = tex`${n} / ${term('T', input.duration ?? NaN, 'h')}`;
    const rate = sheet.value('eventRate', { ...EVENT_RATE, clause, value: eventRate, working });
    sheet.value('impacts3h', {
      ...EXPECTED,
      clause,
      value: SEA_STATE_HOURS * eventRate,
      working: tex`${SEA_STATE_HOURS} * ${rate}`,
    });
  }
  if (!fit) return;
  for (const name of ['location', 'scale', 'shape'] as const)
    sheet.value(name, { ...PARAMETERS[name], value: fit.parameters[name] });
  for (const name of ['pressure3h', 'lower', 'upper', 'studentisedLower', 'studentisedUpper'] as const) {
    const value = fit[name];
    const working = name === 'pressure3h' ? pressureWorking(fit, eventRate ?? NaN) : undefined;
    if (value !== undefined)
      sheet.value(name, { ...{ ...PRESSURES, ...STUDENTISED }[name], clause, value, working });
  }
  sheet.value('failedFits', { label: 'Bootstrap fits that failed', unit: '', value: fit.failedFits });
}

/** What the long term builds on: each area's event rate, and its chosen fit where there is one. */
export function recordChosenFits(
  sheet: SheetBuilder,
  areas: StudiedArea[],
  input: ShortTermInput,
  pressureUnit?: string,
): void {
  const { distribution, threshold } = input;
  const [modelScale] = modelScalesOf(input.peaks);
  const sparse = areas.filter((area) => isSparse(area, input));
  const table = sheet.table('fits', {
    title: 'The chosen fit, by loaded area',
    columns: {
      ...AREA,
      distribution: { label: 'Distribution' },
      threshold: { label: 'Threshold', symbol: 'u', unit: '' },
      ...PARAMETERS,
      impacts: IMPACTS,
      eventRate: EVENT_RATE,
      ...PRESSURES,
      ...(sparse.length > 0 && { maxPressure: { label: 'Too few: greatest peak', unit: '' } }),
      pressureUnit: { label: 'Unit' },
      ...(modelScale !== undefined && { modelScale: { label: 'Model scale', unit: '' } }),
    },
  });
  for (const area of areas) {
    const { size, eventRate, sample } = area;
    const fit = fitOf(area, distribution);
    const row = table.row(area.area, {
      size,
      distribution,
      threshold,
      impacts: sample.count,
      eventRate,
      ...(sparse.includes(area) && { maxPressure: greatestPeakOf(area) }),
      pressureUnit,
      ...(modelScale !== undefined && { modelScale }),
    });
    if (fit) row.set({ ...fit.parameters, lower: fit.lower, upper: fit.upper });
    if (fit?.pressure3h !== undefined)
      row.value('pressure3h', fit.pressure3h, pressureWorking(fit, eventRate ?? NaN));
  }
}

export function recordIntervals(
  sheet: SheetBuilder,
  areas: StudiedArea[],
  distribution: DistributionName,
): void {
  const table = sheet.table('intervals', {
    title: 'Percentile and studentised intervals of the chosen fit',
    columns: { area: AREA.area, impacts: IMPACTS, ...PRESSURES, ...STUDENTISED },
  });
  for (const area of areas) {
    const { pressure3h, lower, upper, studentisedLower, studentisedUpper } = fitOf(area, distribution) ?? {};
    table.row(area.area, {
      impacts: area.sample.count,
      pressure3h,
      lower,
      upper,
      studentisedLower,
      studentisedUpper,
    });
  }
}

export function recordComparison(sheet: SheetBuilder, areas: StudiedArea[]): void {
  const fit = { label: 'Area and distribution' };
  const pValue = (symbol: string) => ({ label: 'p-value', symbol: `P_{${symbol}}`, unit: '' });
  const comparison = sheet.table('comparison', {
    title: 'The three fits side by side',
    columns: {
      fit,
      ...PARAMETERS,
      negativeLogLikelihood: { label: 'Negative log-likelihood', unit: '' },
      ...PRESSURES,
      failedFits: { label: 'Failed bootstrap fits', unit: '' },
    },
  });
  const tests = sheet.table('tests', {
    title: 'Tests of fit',
    columns: {
      fit,
      kolmogorovSmirnov: { label: testLabels.kolmogorovSmirnov, symbol: 'D', unit: '' },
      kolmogorovSmirnovP: pValue('D'),
      andersonDarling: { label: testLabels.andersonDarling, symbol: 'A^2', unit: '' },
      andersonDarlingP: pValue('A'),
      cramerVonMises: { label: testLabels.cramerVonMises, symbol: 'W^2', unit: '' },
      cramerVonMisesP: pValue('W'),
      failedFits: { label: 'Failed simulated fits', unit: '' },
      finding: { label: 'At 5 %' },
    },
  });
  for (const { area, fits } of areas) {
    for (const each of fits) {
      const { name, sample, parameters, pressure3h, lower, upper, failedFits, goodness } = each;
      const key = `${area}, ${distributionLabels[name]}`;
      const likelihood = negativeLogLikelihood(name, sample, parameters);
      comparison.row(key, {
        ...parameters,
        negativeLogLikelihood: likelihood,
        pressure3h,
        lower,
        upper,
        failedFits,
      });
      tests.row(key, {
        ...goodness.statistics,
        kolmogorovSmirnovP: goodness.pValues.kolmogorovSmirnov,
        andersonDarlingP: goodness.pValues.andersonDarling,
        cramerVonMisesP: goodness.pValues.cramerVonMises,
        failedFits: goodness.failed,
        finding: isRejected(each) ? 'rejected' : 'not rejected',
      });
    }
  }
}

export function writeBootstrap(
  context: RunContext,
  areas: StudiedArea[],
  distribution: DistributionName,
): void {
  const rows = areas.flatMap((each) =>
    (fitOf(each, distribution)?.resampled ?? []).map((fit) => ({
      ...fit,
      area: each.area,
      eventRate: each.eventRate,
      fittedScale: fitOf(each, distribution)?.parameters.scale,
      fittedShape: fitOf(each, distribution)?.parameters.shape,
    })),
  );
  const column = (
    name: 'replicate' | 'eventRate' | 'fittedScale' | 'fittedShape' | keyof typeof PARAMETERS,
    { label, unit }: { label: string; unit: string },
  ) => ({
    label,
    unit,
    values: rows.map((row) => row[name]),
  });
  context.writeTable(
    'bootstrap',
    {
      area: { label: 'Area', values: rows.map(({ area }) => area) },
      replicate: column('replicate', { label: 'Replicate', unit: '' }),
      location: column('location', PARAMETERS.location),
      scale: column('scale', PARAMETERS.scale),
      shape: column('shape', PARAMETERS.shape),
      eventRate: column('eventRate', EVENT_RATE),
      fittedScale: column('fittedScale', { label: 'Scale of the fit to all peaks', unit: '' }),
      fittedShape: column('fittedShape', { label: 'Shape of the fit to all peaks', unit: '' }),
      distribution: { label: 'Distribution', values: rows.map(() => distribution) },
    },
    'Bootstrap fits of the chosen distribution',
  );
}
