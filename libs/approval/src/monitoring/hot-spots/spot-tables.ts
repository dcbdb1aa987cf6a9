type SpotKind = 'strength' | 'fatigue';

/** A table of a check's sheet in which hot spots are sought, by its `utilisation` column. */
export interface SpotTable {
  check: string;
  table: string;
  /** Says which of the society's thresholds applies. */
  kind: SpotKind;
  /**
   * For a table that is judged in bulk, which is read whole: the columns that name a row, and those whose cells
   * together name a spot. In any other table each row is a spot.
   */
  bulk?: { key: string[]; gatherBy: string[] };
  /** Its rows are named "spot / load case", and the worst case speaks for the spot. */
  byLoadCase?: boolean;
  /** The column that names a mandatory detail, unless it is empty or "other". */
  mandatoryBy?: string;
  /** Rows with this cell are passed over. */
  except?: { column: string; value: string };
}

export const spotTables: readonly SpotTable[] = [
  {
    check: 'irs-lng/fine-mesh',
    table: 'stresses',
    kind: 'strength',
    bulk: { key: ['element', 'loadCase'], gatherBy: ['detail', 'hotSpot'] },
    mandatoryBy: 'detail',
  },
  { check: 'irs-lng/fatigue', table: 'details', kind: 'fatigue', mandatoryBy: 'category' },
  {
    // Those that are assessed come from the fatigue sheet. One that is waived is still to be built with care.
    check: 'irs-lng/fatigue-details',
    table: 'mandatoryDetails',
    kind: 'fatigue',
    mandatoryBy: 'category',
    except: { column: 'status', value: 'assessed' },
  },
  { check: 'irs-lng/tower-fatigue', table: 'hotSpots', kind: 'fatigue' },
  { check: 'irs-lng/tower-frame', table: 'hotSpots', kind: 'fatigue' },
  ...['kr-pump-tower/frame', 'irs-lng/tower-frame'].flatMap((check) =>
    ['members', 'joints'].map((table): SpotTable => ({ check, table, kind: 'strength' })),
  ),
  ...['plates', 'beams'].map((table): SpotTable => ({
    check: 'kr-type-c/hold-fine-mesh',
    table,
    kind: 'strength',
    bulk: { key: ['element', 'loadCase'], gatherBy: ['group'] },
  })),
  // An element that is averaged has no utilisation of its own.
  ...['areas', 'coarseAreas'].map((table): SpotTable => ({
    check: 'kr-type-c/hold-fine-mesh',
    table,
    kind: 'strength',
    byLoadCase: true,
    except: { column: 'remark', value: 'No limit' },
  })),
  { check: 'kr-type-c/fatigue', table: 'hotSpots', kind: 'fatigue' },
  { check: 'kr-type-c/hull-fatigue', table: 'details', kind: 'fatigue' },
];

export const spotTablesOf = (check: string | undefined): SpotTable[] =>
  spotTables.filter((each) => each.check === check);

/** A detail that a sheet judged. Whether it is a hot spot depends on the thresholds of the day. */
export interface AssessedSpot {
  table: string;
  /** The row's name, or in a bulk table what its rows share, which outlasts a new mesh: "lower-knuckle, Fr 85". */
  row: string;
  kind: SpotKind;
  mandatory: boolean;
  /** The highest of its rows. Null where one of them has none. */
  utilisation: number | null;
  /** In years, where the sheet gives one. */
  life?: number;
  /** In a bulk table: the row with that utilisation, and whether the sheet shows it or only the full table does. */
  worst?: { row: string; onSheet: boolean };
}
