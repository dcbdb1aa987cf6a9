import type { RowSource, SourceRow } from '@hullmark/checks';
import type { ResultsRequest } from '../streaming/results-reader';
import { Census } from './census';
import { linesOfFile } from '../file-lines';
import { Place, vonMises, type ElementKind, type Findings, type ListingReader } from './listing';
import type { FeModel } from './model';
import { mappingOf, referenceRefused, statedUnit } from './reference';

const MOST_GAPS = 10;
const KINDS: Record<string, ElementKind | undefined> = { 'plate-stresses': 'plate', 'beam-stresses': 'beam' };
const COLUMNS = { plate: ['sx', 'sy', 'txy'], beam: ['kind', 'axialStress', 'bendingStress', 'shearStress'] };

/** A listing's plate or beam stresses as a table in N/mm². */
export function stressSource(
  request: ResultsRequest,
  readerFor: (place: Place, findings: Findings) => ListingReader,
  model?: FeModel,
): RowSource {
  const { file, report, options } = request;
  const kind = KINDS[request.wanted];
  if (!kind)
    throw referenceRefused(request, `it holds stresses, and ${request.field.name} needs a deck or a table.`);
  const convert = statedUnit(request, 'unit', 'N/mm²');
  if (options.lengthUnit !== undefined) statedUnit(request, 'lengthUnit', 'mm');
  const mapped = mappingOf(request, model);
  const place = new Place(file.name);
  const census = new Census(kind, place, model);
  const gaps = new Set(model?.gaps);
  const notes = new Set<string>();
  const rows: SourceRow[] = [];
  let found = false as boolean;

  function add(
    { element, loadCase, part }: { element: string; loadCase: string; part?: string },
    cells: SourceRow['cells'],
  ) {
    const { group = part, materialFactor } = mapped(model?.elements.get(element));
    const converted = cells.map((cell) => (typeof cell === 'number' ? convert(cell) : cell));
    rows.push({ line: place.line, cells: [element, loadCase, group, materialFactor, ...converted] });
    found = true;
  }
  const reader = readerFor(place, {
    plate(result) {
      if (census.admits('plate', result, vonMises(result))) add(result, [result.sx, result.sy, result.txy]);
    },
    beam(result) {
      const { axialStress, bendingStress, shearStress } = result;
      if (!census.admits('beam', result, Math.abs(axialStress) + (bendingStress ?? 0))) return;
      add(result, [result.kind, axialStress, bendingStress, shearStress]);
    },
    unsupported: (element, type, its) => census.passOver(element, type, its),
    announced: (count, its) => census.announce(count, its),
    gap(text) {
      if (gaps.size < MOST_GAPS) gaps.add(text);
    },
    note(text, its) {
      if (its === kind) notes.add(text);
    },
  });

  async function* batches() {
    for await (const lines of linesOfFile(file)) {
      for (const line of lines) {
        place.line++;
        reader.line(line);
      }
      yield rows.splice(0);
    }
    reader.end();
    if (!found)
      throw referenceRefused(
        request,
        [`it holds no ${kind ?? ''} stresses that can be read.`, ...gaps].join(' '),
      );
    yield rows;
    for (const text of notes) report.note({ kind: 'information', text });
    for (const text of gaps) report.gap(text);
    census.report(report);
  }
  return { header: ['element', 'loadCase', 'group', 'materialFactor', ...COLUMNS[kind]], batches: batches() };
}
