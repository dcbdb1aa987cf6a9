import type { RowSource, SourceRow } from '@hullmark/checks';
import type { ResultsRequest } from '../streaming/results-reader';
import { reportUnsupported } from './census';
import { shapeOf, type FeModel } from './model';
import { mappingOf, referenceRefused, statedUnit } from './reference';

const BATCH = 2000;
const SHAPE = ['nodes', 'longestEdge', 'shortestEdge', 'aspectRatio', 'area', 'thickness'] as const;

/** A deck's plate elements as a table in mm. */
export async function meshSource(
  request: ResultsRequest,
  readDeck: () => Promise<FeModel>,
): Promise<RowSource> {
  const { file, report, options } = request;
  if (request.wanted !== 'mesh') {
    throw referenceRefused(
      request,
      'a deck holds no stresses. Name the results as "file", and the deck as "model".',
    );
  }
  const key = options.lengthUnit === undefined && options.unit !== undefined ? 'unit' : 'lengthUnit';
  const millimetres = statedUnit(request, key, 'mm')(1);
  const model = await readDeck();
  const mapped = mappingOf(request, model);
  const elements = [...model.elements.values()];
  if (!elements.some(({ kind }) => kind === 'plate'))
    throw referenceRefused(request, 'it has no plate elements.');

  function* batches() {
    const rows: SourceRow[] = [];
    for (const [id, element] of model.elements) {
      if (element.kind !== 'plate') continue;
      const shape = shapeOf(model, id, element, millimetres);
      rows.push({
        line: element.line,
        cells: [id, mapped(element).group, ...SHAPE.map((name) => shape[name])],
      });
      if (rows.length === BATCH) yield rows.splice(0);
    }
    yield rows;
    reportUnsupported(
      report,
      file.name,
      elements.filter(({ kind }) => !kind).map(({ type }) => type),
    );
    for (const gap of model.gaps) report.gap(gap);
  }
  return { header: ['element', 'group', ...SHAPE], batches: batches() };
}
