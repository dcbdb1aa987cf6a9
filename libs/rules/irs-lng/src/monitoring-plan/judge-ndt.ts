import type { CriterionSpec, SheetBuilder } from '@hullmark/checks';
import {
  type CriticalLocation,
  type FigureOf,
  isFullyPenetrated,
  leastDelay,
  type PlannedNdt,
  type PlanTables,
  thinnerOf,
} from '@hullmark/survey';

function* criteriaOf(
  location: CriticalLocation,
  { method, delay, operatorLevel }: PlannedNdt,
  figure: FigureOf,
): Generator<CriterionSpec> {
  const atLeast = (
    id: string,
    label: string,
    demand: number,
    limit: number,
    unit: string,
  ): CriterionSpec => ({
    id,
    label,
    clause: '5.2.3',
    unit,
    demand,
    relation: '>=',
    limit,
    reason: `The plan has ${`${demand} ${unit}`.trim()}, and the least is ${`${limit} ${unit}`.trim()}.`,
  });
  if (method === 'UT')
    yield atLeast('thickness', 'Thickness for UT', thinnerOf(location), figure('utThickness'), 'mm');
  const wait = leastDelay(location, figure);
  if (wait > 0) yield atLeast('delay', 'Wait after welding high-strength steel', delay, wait, 'h');
  // Level 2 against level 2 would head every sheet at a utilisation of 1, so only a shortfall is shown.
  if (method !== 'VT' && operatorLevel < figure('operatorLevel'))
    yield atLeast('operator', 'Level of the operator', operatorLevel, figure('operatorLevel'), '');
}

export function judgeNdt(
  sheet: SheetBuilder,
  locations: CriticalLocation[],
  given: PlanTables['ndt'],
  figure: FigureOf,
): void {
  const table = sheet.table('ndt', {
    title: 'Non-destructive testing',
    whole: true,
    columns: {
      id: { label: 'Test' },
      extent: { label: 'Extent', unit: '%' },
      length: { label: 'Length at each place', unit: 'mm' },
      level: { label: 'Level' },
      extension: { label: 'More for each rejection', unit: '%' },
      delay: { label: 'Delay', unit: 'h' },
      operatorLevel: { label: 'Operator level', unit: '' },
    },
  });
  const warn = (text: string) => sheet.note({ kind: 'warning', clause: '5.2.3', text });
  for (const location of locations) {
    const { id, ndt, weldLength } = location;
    if (ndt.length > 0 && ndt.every(({ method }) => method === 'VT')) warn(`${id} is tested by eye alone.`);
    if (ndt.length > 0 && ndt.every(({ method }) => method !== 'VT'))
      warn(`${id} has no VT, which every weld usually gets.`);
    if (ndt.some(({ level }) => level === 'C'))
      warn(`${id} is tested to level C, where a critical joint usually takes B.`);
    for (const planned of ndt) {
      const { method, ...cells } = planned;
      const row = table.row(`${id} ${method}`, { ...cells, length: (weldLength * planned.extent) / 100 });
      for (const criterion of criteriaOf(location, planned, figure)) row.criterion(criterion);
      if (method === 'MT' && location.stainless)
        row.incomplete('Austenitic stainless steel is not magnetic, so MT finds no cracks in it. Plan PT.');
      if (planned.extension === 0 && planned.extent < 100 && !location.automaticWeld)
        row.incomplete('It has no extension, so a rejection would have no more of the weld tested.');
      if ((method === 'UT' || method === 'RT') && !isFullyPenetrated(location))
        warn(`${id} has a leg length or is a lap joint. ${method} suits only a weld of full penetration.`);
    }
  }
  for (const { location, method, extent, level } of given ?? []) {
    if (extent === undefined) sheet.incomplete(`${location}: the ${method} has no extent.`);
    if (level === undefined) sheet.incomplete(`${location}: the ${method} has no acceptance level.`);
  }
}
