import { formatNumber, type RowSource, type SourceRow } from '@hullmark/checks';
import { knownBy, type ResultsReader, type ResultsRequest } from '../streaming/results-reader';
import { readAqwa } from './aqwa';
import { readHydroStar } from './hydrostar';
import { linesIn, MOTIONS, raoRefused, type RaoFile, type RaoText } from './rao-file';
import { readWamitListing, readWamitNumbers } from './wamit';

const HEADER = [
  'motion',
  'heading',
  'frequency',
  'amplitude',
  'phase',
  'speed',
  'headSeas',
  'phaseSense',
  'axes',
  'waterDepth',
  'referenceX',
  'referenceY',
  'referenceZ',
];

const rowsOf = ({ values, speed, phaseSense, waterDepth, reference: [x, y, z] = [] }: RaoFile): SourceRow[] =>
  values.map(({ line, mode, heading, frequency, amplitude, phase }) => ({
    line,
    cells: [
      MOTIONS[mode - 1],
      heading,
      frequency,
      amplitude,
      phase,
      speed,
      180,
      phaseSense,
      'z-up',
      waterDepth,
      x,
      y,
      z,
    ],
  }));

function otherFilesOf({ file, options }: ResultsRequest): string[] {
  const names = [options.otherFiles ?? []].flat();
  if (names.every((name) => typeof name === 'string')) return names;
  throw raoRefused(file, '"otherFiles" is not a list of the names of files.');
}

async function joined(
  request: ResultsRequest,
  format: string,
  read: (text: RaoText) => RaoFile,
): Promise<RowSource> {
  const { file, options, wanted, field, report } = request;
  if (wanted !== 'raos') throw raoRefused(file, `it is read as ${format}, which cannot give ${field.name}.`);
  const found: RaoFile[] = [];
  for (const each of [file, ...otherFilesOf(request).map((name) => request.attachment(name))]) {
    const raos = read({ name: each.name, lines: await linesIn(each), options });
    if (raos.values.length === 0)
      throw raoRefused(each, `it is read as ${format}, and holds no RAOs of motions.`);
    const [first = raos] = found;
    for (const [key, what] of [
      ['reference', 'reference point'],
      ['waveReference', "wave's reference point"],
      ['waterDepth', 'water depth'],
    ] as const) {
      if (String(raos[key]) !== String(first[key]))
        throw raoRefused(
          each,
          `its ${what} is ${String(raos[key] ?? 'not stated')}; expected that of ${file.name}.`,
        );
    }
    found.push(raos);
    report.note({
      kind: 'information',
      text:
        `${each.name} is read as ${format}, at ${formatNumber(raos.speed)} kn. ${raos.reading} ` +
        `With the bow towards +x, its 180° is head seas. A positive phase is a ${raos.phaseSense}.`,
    });
  }
  return { header: HEADER, batches: found.map(rowsOf) };
}

const reader = (
  format: string,
  keys: string[],
  recognises: ResultsReader['recognises'],
  read: (text: RaoText) => RaoFile,
): ResultsReader => ({
  format,
  keys: [...keys, 'otherFiles'],
  recognises,
  read: (request) => joined(request, format, read),
});

export const raoReaders: readonly ResultsReader[] = [
  reader('HydroStar .rao', [], knownBy(undefined, /^[^\S\r\n]*# ?(RAOTYPE|NBHEADING)/m), readHydroStar),
  reader('WAMIT .out', ['lengthScale', 'body'], knownBy(undefined, /WAMIT\s+Version/), readWamitListing),
  reader(
    'WAMIT .4',
    ['lengthScale', 'firstColumn', 'body'],
    knownBy(/\.4(\.txt)?$/i, /WAMIT Numeric Output.{0,300}\.4\b/),
    readWamitNumbers,
  ),
  reader(
    'AQWA .LIS',
    ['body', 'speed'],
    knownBy(undefined, /Aqwa[- ]Line|^[^\S\r\n]*JOB\s+\w+\s+LINE/im),
    readAqwa,
  ),
];
