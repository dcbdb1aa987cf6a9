import { knownBy, type ResultsReader, type ResultsRequest } from '../streaming/results-reader';
import { abaqusReport } from './abaqus-report';
import { ansysListing } from './ansys-listing';
import { readCalculixDeck } from './calculix-deck';
import { calculixListing } from './calculix-listing';
import { linesOfFile } from '../file-lines';
import { meshSource } from './mesh-source';
import type { FeModel, LinesOf } from './model';
import { readNastranDeck } from './nastran-deck';
import { nastranListing } from './nastran-listing';
import { referenceRefused } from './reference';
import { stressSource } from './stress-source';

type DeckReader = (name: string, linesOf: LinesOf) => Promise<FeModel>;

const UNITS = ['unit', 'lengthUnit'];
const WITH_MODEL = [...UNITS, 'model', 'groups', 'materialFactors'];

const deckOf = (request: ResultsRequest, name: string, read: DeckReader) =>
  read(name, (each) => linesOfFile(each === request.file.name ? request.file : request.attachment(each)));

async function modelOf(request: ResultsRequest, read: DeckReader): Promise<FeModel | undefined> {
  const { model: name } = request.options;
  if (name === undefined) return undefined;
  if (typeof name !== 'string') throw referenceRefused(request, '"model" is not the name of a file.');
  const model = await deckOf(request, name, read);
  if (model.elements.size === 0) throw referenceRefused(request, `its model, ${name}, defines no elements.`);
  return model;
}

const deckReader = (
  format: string,
  recognises: ResultsReader['recognises'],
  read: DeckReader,
): ResultsReader => ({
  format,
  keys: [...UNITS, 'groups'],
  recognises,
  read: (request) => meshSource(request, () => deckOf(request, request.file.name, read)),
});

/** The first that recognises a file reads it. A file that none recognises is read as a table. */
export const resultsReaders: readonly ResultsReader[] = [
  {
    format: 'Nastran .f06',
    keys: WITH_MODEL,
    recognises: knownBy(/\.f06$/i, /^1.{0,130}NASTRAN.{0,40}PAGE +\d|>> MYSTRAN BEGIN/m),
    async read(request) {
      const model = await modelOf(request, readNastranDeck);
      return stressSource(request, (place, findings) => nastranListing(place, findings, model), model);
    },
  },
  {
    format: 'CalculiX .dat',
    keys: WITH_MODEL,
    recognises: knownBy(undefined, /\) for set \S+ and time/),
    async read(request) {
      const model = await modelOf(request, readCalculixDeck);
      if (!model)
        throw referenceRefused(request, 'only the deck tells shells from solids. Name the .inp as "model".');
      return stressSource(request, (place, findings) => calculixListing(place, findings, model), model);
    },
  },
  {
    format: 'Abaqus .rpt',
    keys: UNITS,
    recognises: knownBy(undefined, /^Field Output Report/m),
    read: (request) => stressSource(request, abaqusReport),
  },
  {
    format: 'an ANSYS listing',
    keys: UNITS,
    recognises: knownBy(undefined, /\*\*\* POST1 /),
    read: (request) => stressSource(request, ansysListing),
  },
  deckReader(
    'a Nastran deck',
    knownBy(/\.(bdf|nas|blk)$/i, /^ *(BEGIN BULK|CEND\b)|^GRID[*, ] *(, *)?\d/im),
    readNastranDeck,
  ),
  deckReader('a CalculiX deck', knownBy(/\.inp$/i, /^\*NODE\b/im), readCalculixDeck),
];
