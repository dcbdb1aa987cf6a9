import {
  numberOf,
  numbersOn,
  raoRefused,
  requireMetres,
  stated,
  statedDepth,
  statedNumber,
  type RaoFile,
  type RaoText,
} from './rao-file';

const KNOTS_IN = new Map([
  ['m/s', 3600 / 1852],
  ['kn', 1],
  ['knots', 1],
]);

function required(source: RaoText, pattern: RegExp, what: string, ...expected: string[]): string {
  const found = stated(source, pattern);
  if (found !== undefined && expected.some((each) => each.toLowerCase() === found.toLowerCase()))
    return found.toLowerCase();
  const is = found === undefined ? 'not stated' : JSON.stringify(found.slice(0, 40));
  throw raoRefused(source, `${what} is ${is}; expected ${expected.join(' or ')}.`);
}

const numbersIn = (text = ''): number[] => text.split(' ').map(numberOf);

/** One motion: a line a frequency, with the amplitude at every heading and then the phase at every heading. */
export function readHydroStar(source: RaoText): RaoFile {
  required(source, /^# ?RAOTYPE ?:(.*)/i, 'RAOTYPE', 'MOTION');
  required(source, /^# ?(AMP\/PHASE|COS\/SIN|RE\w*\/IM\w*)/i, 'the form of the values', 'AMP/PHASE');
  const mode = Number(required(source, /^# ?COMPONENT ?:(.*)/i, 'COMPONENT', '1', '2', '3', '4', '5', '6'));
  const unit = required(source, /^# ?UNIT ?:(.*)/i, 'UNIT', ...(mode > 3 ? ['deg/m', 'rad/m'] : ['m/m']));
  const axis = required(source, /^#-+ ?([a-z]+ ?\(.*\))/i, 'the first column', 'w(r/s)', 'T(s)');
  const speedUnit = required(
    source,
    /Forward speed ?: ?\S+ (\S+)/i,
    'the unit of the forward speed',
    ...KNOTS_IN.keys(),
  );
  const speed =
    statedNumber(source, /Forward speed ?: ?(\S+)/i, 'the forward speed') * (KNOTS_IN.get(speedUnit) ?? NaN);
  requireMetres(source, /Gravity acceleration ?: ?(\S+)/i);

  const count = statedNumber(source, /^# ?NBHEADING:? ?(\S+)/i, 'NBHEADING');
  const headings = numbersIn(stated(source, /^# ?HEADING:? (.*)/i));
  if (headings.length !== count || headings.some(Number.isNaN))
    throw raoRefused(source, `its HEADING line does not give ${count} numbers.`);
  const reference = numbersIn(stated(source, /Reference point of body ?\d+ ?: ?\((.*)\)/i));
  if (reference.length !== 3 || reference.some(Number.isNaN))
    throw raoRefused(source, "it does not state the body's reference point.");

  const end = source.lines.findIndex(({ text }) => /^# ?ENDFILE/i.test(text));
  if (end < 0) throw raoRefused(source, 'it has no ENDFILE line, so it may be cut short.');
  const further = source.lines.slice(end + 1).find(({ text }) => /^# ?RAOTYPE/i.test(text));
  if (further)
    throw raoRefused(
      source,
      'a second RAO begins; expected one a file, with the rest in "otherFiles".',
      further,
    );
  const values = source.lines
    .slice(
      source.lines.findIndex(({ text }) => text.startsWith('#')),
      end,
    )
    .filter(({ text }) => !text.startsWith('#'))
    .flatMap((line) => {
      const [first = NaN, ...rest] = numbersOn(source, line, 1 + 2 * count);
      return headings.map((heading, index) => ({
        line: line.number,
        mode,
        heading,
        frequency: axis === 't(s)' ? (2 * Math.PI) / first : first,
        amplitude: (rest[index] ?? NaN) * (unit === 'rad/m' ? 180 / Math.PI : 1),
        phase: rest[count + index] ?? NaN,
      }));
    });
  return {
    values,
    phaseSense: 'lead',
    speed,
    waterDepth: statedDepth(source, /Water ?depth ?: ?(\S+)/i),
    reference,
    waveReference: stated(source, /incident wave ?: ?\((.*)\)/i),
    reading: 'The motions are those of the reference point that it states.',
  };
}
