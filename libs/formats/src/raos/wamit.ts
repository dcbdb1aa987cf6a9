import {
  beginsWithNumber,
  chosenBody,
  numberOf,
  numberOption,
  numbersOn,
  raoRefused,
  requireMetres,
  statedDepth,
  statedNumber,
  type RaoFile,
  type RaoText,
  type RaoValue,
} from './rao-file';

const { abs, hypot, max, min, PI } = Math;

/** WAMIT numbers six modes a body, and prints a rotation in radians times the length scale. */
function ofTheShip(source: RaoText, all: readonly RaoValue[], lengthScale: number) {
  const body = chosenBody(source, Math.ceil(all.reduce((most, { mode }) => max(most, mode), 1) / 6));
  const values = all
    .filter(({ mode }) => Math.ceil(mode / 6) === body)
    .map((value) => {
      const mode = value.mode - 6 * (body - 1);
      return { ...value, mode, amplitude: value.amplitude * (mode > 3 ? 180 / PI / lengthScale : 1) };
    });
  return { body, values };
}

/** A ship rides long waves, so heave tends to 1 at one end of the first column: at its largest, if it holds periods. */
function endOfLongWaves(values: readonly RaoValue[]): 'largest' | 'smallest' | undefined {
  const heaves = values.filter(({ mode }) => mode === 3);
  const [smallest = NaN, largest = NaN] = [min, max].map((pick) => {
    const end = heaves.reduce((found, { frequency }) => pick(found, frequency), heaves[0]?.frequency ?? NaN);
    const there = heaves.filter(({ frequency }) => frequency === end);
    return there.reduce((sum, { amplitude }) => sum + amplitude, 0) / there.length;
  });
  if (abs(largest - 1) < 0.3 && smallest < 0.5) return 'largest';
  return abs(smallest - 1) < 0.3 && largest < 0.5 ? 'smallest' : undefined;
}

/** Frequencies cannot be told from wave numbers, so only periods go without saying. */
function firstColumnOf(source: RaoText, values: readonly RaoValue[]): 'period' | 'frequency' {
  const end = endOfLongWaves(values);
  const { firstColumn = end === 'largest' ? 'period' : undefined } = source.options;
  if (firstColumn !== 'period' && firstColumn !== 'frequency')
    throw raoRefused(source, 'State "firstColumn" beside "file": period (s) or frequency (rad/s).');
  if (end === (firstColumn === 'period' ? 'smallest' : 'largest'))
    throw raoRefused(
      source,
      `heave tends to 1 at the first column's ${end} value, so that column is not a ${firstColumn}.`,
    );
  return firstColumn;
}

/** The .4 file: period or frequency, heading, mode, modulus, phase, real and imaginary parts. */
export function readWamitNumbers(source: RaoText): RaoFile {
  const lengthScale = numberOption(
    source,
    'lengthScale',
    (length) => length > 0,
    'ULEN of the .gdf file, in m',
  );
  const printed = source.lines
    .slice(max(0, source.lines.findIndex(beginsWithNumber)))
    .map((line) => {
      const [frequency = NaN, heading = NaN, mode = NaN, amplitude = NaN, phase = NaN, re = NaN, im = NaN] =
        numbersOn(source, line, 7);
      if (!Number.isInteger(mode) || mode < 1)
        throw raoRefused(source, `the mode is ${mode}; expected 1, 2, 3 and so on.`, line);
      if (abs(hypot(re, im) - amplitude) > 0.01 * amplitude + 1e-6)
        throw raoRefused(
          source,
          `the modulus ${amplitude} is not that of the real and imaginary parts.`,
          line,
        );
      return { line: line.number, mode, heading, frequency, amplitude, phase };
    })
    // 0 and −1 stand for the limits of frequency.
    .filter(({ frequency }) => frequency > 0);
  const { values } = ofTheShip(source, printed, lengthScale);
  const firstColumn = firstColumnOf(source, values);
  return {
    values:
      firstColumn === 'period'
        ? values.map((value) => ({ ...value, frequency: (2 * PI) / value.frequency }))
        : values,
    phaseSense: 'lead',
    speed: 0,
    reading:
      `Its first column is the ${firstColumn}, and its length scale ${lengthScale} m. The motions are those of the body's origin. ` +
      'The file cannot show whether the body was turned in the global axes: PHIBODY must be 0.',
  };
}

function printedRaos(source: RaoText): RaoValue[] {
  const values: RaoValue[] = [];
  let [period, heading, isInTable] = [NaN, NaN, false];
  for (const line of source.lines) {
    const { text } = line;
    const [, kind, number = ''] = /^Wave (period|Heading) (?:\(\w+\) ?)?[=:] ?(\S+)/i.exec(text) ?? [];
    if (kind?.toLowerCase() === 'period') [period, isInTable] = [numberOf(number), false];
    else if (kind) heading = numberOf(number);
    else if (/^RESPONSE AMPLITUDE OPERATORS/i.test(text)) [heading, isInTable] = [NaN, true];
    else if (!beginsWithNumber(line)) isInTable &&= /^I Mod/i.test(text);
    else if (isInTable) {
      const [mode = NaN, amplitude = NaN, phase = NaN] = numbersOn(source, line, 3);
      if (!(period > 0) || Number.isNaN(heading))
        throw raoRefused(source, 'no wave period and heading come before this RAO.', line);
      values.push({ line: line.number, mode, heading, frequency: (2 * PI) / period, amplitude, phase });
    }
  }
  return values;
}

/** The .out listing, which states its own length scale. Its phases are in whole degrees. */
export function readWamitListing(source: RaoText): RaoFile {
  requireMetres(source, /^Gravity: ?(\S+)/i);
  const lengthScale = statedNumber(source, /Length scale: ?(\S+)/i, 'the length scale');
  if (source.options.lengthScale !== undefined)
    numberOption(
      source,
      'lengthScale',
      (length) => abs(length / lengthScale - 1) < 1e-3,
      `${lengthScale}, as the file has it, or nothing`,
    );
  const { body, values } = ofTheShip(source, printedRaos(source), lengthScale);
  const place = source.lines.filter(({ text }) => text.startsWith('XBODY'))[body - 1];
  const [x = NaN, y = NaN, z = NaN, turn] = Array.from(
    place?.text.matchAll(/= ?(\S+)/g) ?? [],
    ([, word = '']) => numberOf(word),
  );
  if (turn !== 0)
    throw raoRefused(
      source,
      `PHIBODY is ${turn ?? 'not stated'}; expected 0, so that headings are the ship's own.`,
      place,
    );
  return {
    values,
    phaseSense: 'lead',
    speed: 0,
    waterDepth: statedDepth(source, /^Water depth: ?(\S+)/i),
    reference: [x, y, z],
    reading: `Its length scale is ${lengthScale} m. The motions are those of the body's origin.`,
  };
}
