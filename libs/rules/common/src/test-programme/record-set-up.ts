import { termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import type { TestProgrammeInput } from './programme-input';
import { difference } from './steps';

/** In %. Neither society gives a figure for similarity: this leaves room for rounding and making. */
const MOST_DISTORTION = 1;

export function recordTankModel(
  sheet: SheetBuilder,
  input: TestProgrammeInput,
  clause: string,
  smallestScale: number,
): void {
  const { scale } = termsOf(input);
  sheet.criterion({
    id: 'scale',
    label: 'Scale, as 1 to this figure',
    clause,
    unit: '',
    demand: scale.value,
    relation: '<=',
    limit: smallestScale,
  });
  const table = sheet.table('dimensions', {
    title: 'Likeness of the model',
    columns: { id: { label: 'Dimension' }, distortion: { label: 'Departure from the scale', unit: '%' } },
  });
  for (const dimension of input.dimensions) {
    const { ship, model } = termsOf(dimension);
    const row = table.row(dimension.id);
    const distortion = difference((model.value * scale.value) / (10 * ship.value), 100);
    row.value('distortion', distortion, tex`100 * (\frac{${model} * ${scale}}{1000 * ${ship}} - 1)`);
    if (Math.abs(distortion) > MOST_DISTORTION)
      row.incomplete(
        `the model is more than ${MOST_DISTORTION} % off the scale of 1:${scale.value} (${clause}).`,
      );
  }
  if (input.dimensions.length < 3)
    sheet.incomplete("Give at least the tank's length, breadth and height under dimensions.");
}

/** Both societies ask for 20 kHz. */
export function recordRecording(sheet: SheetBuilder, input: TestProgrammeInput, clause: string): void {
  sheet.criterion({
    id: 'sampling-rate',
    label: 'Sampling rate',
    clause,
    unit: 'kHz',
    demand: input.samplingRate,
    relation: '>=',
    limit: 20,
  });
  if (input.greatestPressure === undefined) return;
  sheet.criterion({
    id: 'within-range',
    label: "Greatest pressure, within the sensors' range",
    clause,
    unit: 'bar',
    demand: input.greatestPressure,
    relation: '<',
    limit: input.sensorRange,
  });
}

/** Gives how far the model's ratio of gas to liquid lies from the ship's, in %. */
export function recordDensityRatio(sheet: SheetBuilder, input: TestProgrammeInput, clause: string): number {
  const { gasDensity, liquidDensity, vapourDensity, lngDensity } = termsOf(input);
  const model = sheet.value('modelDensityRatio', {
    label: 'Density ratio in the model',
    symbol: 'r_m',
    unit: '',
    clause,
    value: gasDensity.value / liquidDensity.value,
    working: tex`${gasDensity} / ${liquidDensity}`,
  });
  const ship = sheet.value('shipDensityRatio', {
    label: 'Density ratio in the ship',
    symbol: 'r_s',
    unit: '',
    clause,
    value: vapourDensity.value / lngDensity.value,
    working: tex`${vapourDensity} / ${lngDensity}`,
  });
  return sheet.value('densityRatioDeparture', {
    label: 'Departure of the density ratio',
    unit: '%',
    clause,
    value: Math.abs(difference((100 * model.value) / ship.value, 100)),
    working: tex`100 * |${model} / ${ship} - 1|`,
  }).value;
}
