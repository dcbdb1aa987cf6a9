import type { TdmsProperties } from './tdms-metadata';

export type Scaling = (raw: number) => number;

const RAW_DATA = 0xffffffff;
const MOST_TERMS = 32;

function scaleAt(properties: TdmsProperties, index: number, refused: (fault: string) => Error): Scaling {
  const property = (name: string) => properties.get(`NI_Scale[${index}]_${name}`);
  const figure = (name: string, otherwise?: number): number => {
    const value = property(name) ?? otherwise;
    if (typeof value !== 'number' || !Number.isFinite(value))
      throw refused(`has a scale that lacks its ${name}`);
    return value;
  };
  const type = property('Scale_Type');
  // The first scale of DAQmx data is the card's own reading.
  if (type === undefined) return (raw) => raw;
  if (type !== 'Linear' && type !== 'Polynomial') {
    throw refused(`has a ${JSON.stringify(type)} scale; expected a linear or a polynomial one`);
  }
  const source = figure(`${type}_Input_Source`, RAW_DATA);
  const isRaw = source === RAW_DATA || source === -1;
  const terms = type === 'Linear' ? 2 : figure('Polynomial_Coefficients_Size', 4);
  if ((!isRaw && (source >= index || source < 0)) || terms > MOST_TERMS) throw refused('has a damaged scale');
  const input = isRaw ? (raw: number) => raw : scaleAt(properties, source, refused);
  const coefficients =
    type === 'Linear'
      ? [figure('Linear_Y_Intercept'), figure('Linear_Slope')]
      : Array.from({ length: terms }, (_, power) => figure(`Polynomial_Coefficients[${power}]`));
  coefficients.reverse();
  return (raw) => {
    const x = input(raw);
    let value = 0;
    for (const coefficient of coefficients) value = value * x + coefficient;
    return value;
  };
}

/** The scaling of the first of a channel, its group and its file to have one that is not yet applied. */
export function scalingOf(
  levels: readonly (TdmsProperties | undefined)[],
  refused: (fault: string) => Error,
): Scaling | undefined {
  for (const properties of levels) {
    if (!properties || properties.get('NI_Scaling_Status') === 'scaled') continue;
    const found = [...properties.keys()].reduce(
      (most, key) => Math.max(most, Number(/^NI_Scale\[(\d+)\]_Scale_Type$/.exec(key)?.[1] ?? -1) + 1),
      0,
    );
    const count = Number(properties.get('NI_Number_Of_Scales') ?? found);
    if (count > MOST_TERMS) throw refused(`claims ${count} scales`);
    if (count > 0) return scaleAt(properties, count - 1, refused);
  }
  return undefined;
}
