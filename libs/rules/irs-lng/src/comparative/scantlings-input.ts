import { Id, Quantity, Rule, Table } from '@hullmark/checks';
import { repeatsAnArea } from '@hullmark/rules-common';
import { DesignLoad, IMPACT_PRESSURE, LOADED_AREA } from '../long-term/design-load';

// Only ratios count, so one figure of a pair in the wrong unit would pass any scantling: the bounds refuse it.
const SPACING = { unit: 'mm', min: 10, plausible: [300, 1200] } as const;
const PRESSURE = { ...IMPACT_PRESSURE, clause: '6.7.4.1', optional: true } as const;
const YIELD_STRESS = { unit: 'N/mm²', min: 50, max: 2000, plausible: [200, 700] } as const;
const THICKNESS = { unit: 'mm', min: 1, plausible: [6, 50] } as const;
const MODULUS = { unit: 'cm³', min: 1, max: 100_000, plausible: [30, 20_000] } as const;
const SPAN = { unit: 'm', above: 0, max: 50, plausible: [0.8, 8] } as const;

@Rule(
  'pressure',
  ({ pressure, referencePressure, loadedArea }: ComparedLocation) =>
    [pressure, referencePressure].every((each) => (each === undefined) !== (loadedArea === undefined)),
  'either pressure and referencePressure, or loadedArea',
)
export class ComparedLocation {
  @Id({ label: 'Location' })
  id!: string;

  @Quantity({ label: 'Stiffener spacing', symbol: 's', ...SPACING })
  spacing!: number;

  @Quantity({ label: 'Reference spacing', symbol: 's_{ref}', ...SPACING })
  referenceSpacing!: number;

  @Quantity({ label: 'Sloshing impact pressure', symbol: 'p', ...PRESSURE })
  pressure?: number;

  @Quantity({ label: 'Reference pressure', symbol: 'p_{ref}', ...PRESSURE })
  referencePressure?: number;

  @Quantity({
    ...LOADED_AREA,
    description: 'In place of the two pressures, which are then read from the loads.',
    optional: true,
  })
  loadedArea?: number;

  @Quantity({ label: 'Yield stress', symbol: '\\sigma', ...YIELD_STRESS })
  yieldStress!: number;

  @Quantity({ label: 'Reference yield stress', symbol: '\\sigma_{ref}', ...YIELD_STRESS })
  referenceYieldStress!: number;
}

class ComparedPlate extends ComparedLocation {
  @Quantity({ label: 'Thickness', symbol: 't_{fitted}', ...THICKNESS })
  thickness!: number;

  @Quantity({ label: 'Reference thickness', symbol: 't_{ref}', ...THICKNESS })
  referenceThickness!: number;
}

class ComparedStiffener extends ComparedLocation {
  @Quantity({ label: 'Span', symbol: 'l', ...SPAN })
  span!: number;

  @Quantity({ label: 'Reference span', symbol: 'l_{ref}', ...SPAN })
  referenceSpan!: number;

  @Quantity({ label: 'Section modulus', symbol: 'Z_{fitted}', ...MODULUS })
  sectionModulus!: number;

  @Quantity({ label: 'Reference section modulus', symbol: 'Z_{ref}', ...MODULUS })
  referenceSectionModulus!: number;
}

@Rule(
  'plates',
  ({ plates = [], stiffeners = [] }: ScantlingsInput) => plates.length + stiffeners.length > 0,
  'at least one plate or one stiffener',
)
@Rule(
  'loads',
  ({ plates = [], stiffeners = [], loads = [], referenceLoads = [] }: ScantlingsInput) =>
    [...plates, ...stiffeners].every(({ loadedArea }) => loadedArea === undefined) ||
    (loads.length > 0 && referenceLoads.length > 0),
  'loads and referenceLoads, since a location gives its loadedArea',
)
@Rule('loads', ({ loads }: ScantlingsInput) => !repeatsAnArea(loads), 'each loaded area once')
@Rule(
  'referenceLoads',
  ({ referenceLoads }: ScantlingsInput) => !repeatsAnArea(referenceLoads),
  'each loaded area once',
)
export class ScantlingsInput {
  @Table(ComparedPlate, { label: 'Plates', clause: '6.7.4.2', optional: true })
  plates?: ComparedPlate[];

  @Table(ComparedStiffener, { label: 'Stiffeners', clause: '6.7.4.3', optional: true })
  stiffeners?: ComparedStiffener[];

  @Table(DesignLoad, { label: 'Loads of this design', clause: '6.7.4.1', optional: true, judged: false })
  loads?: DesignLoad[];

  @Table(DesignLoad, { label: 'Loads of the reference', clause: '6.7.4.1', optional: true, judged: false })
  referenceLoads?: DesignLoad[];
}
