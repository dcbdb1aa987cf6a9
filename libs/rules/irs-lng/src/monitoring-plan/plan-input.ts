import { Choice, Flag, Group, Id, Quantity, Rule, Table, Text } from '@hullmark/checks';
import {
  type AcceptanceLevel,
  acceptanceLevels,
  expandPlaces,
  type FigureName,
  type JointKind,
  jointKinds,
  type LocationReason,
  locationReasons,
  type Measure,
  measures,
  type NdtMethod,
  ndtMethods,
  type PlanTables,
  type PlatingKind,
  platingKinds,
  type ProfileOffset,
  profileOffsets,
  type Stage,
  stages,
  standardFigures,
} from '@hullmark/survey';

/** The plan is read back from the input tables of its sheet, and a sheet keeps no more of one than this. */
const MOST_ROWS = 2000;
const MOST_PLACES = 20_000;

const plate = { unit: 'mm', above: 0, plausible: [4, 100] } as const;

@Rule('profile', ({ profile, joint }: LocationRow) => !profile || joint === 'butt', 'none, except at a butt')
@Rule('id', ({ id }: LocationRow) => id.length <= 32, 'a mark of up to 32 characters, which records can name')
class LocationRow {
  @Id({ label: 'Location', description: 'The mark by which the other tables name it, such as CL-04.' })
  id!: string;

  @Text({ label: 'Title' })
  title!: string;

  @Choice({ label: 'Reason', options: locationReasons, clause: '5.1.3' })
  reason!: LocationReason;

  @Choice({ label: 'Joint', options: jointKinds })
  joint!: JointKind;

  @Quantity({ label: 'Thickness', ...plate, description: 'Of one of the two plates that are to line up.' })
  thickness!: number;

  @Quantity({ label: 'Other thickness', ...plate, optional: true, description: 'The same, if left out.' })
  otherThickness?: number;

  @Quantity({
    label: 'Weld length',
    unit: 'mm',
    above: 0,
    plausible: [50, 60_000],
    description: 'At each place.',
  })
  weldLength!: number;

  @Quantity({
    label: 'Leg length',
    unit: 'mm',
    above: 0,
    plausible: [3, 30],
    optional: true,
    description: 'As designed, for a fillet weld. Leave it out for full penetration.',
  })
  legLength?: number;

  @Quantity({
    label: 'Yield stress',
    unit: 'N/mm²',
    above: 0,
    plausible: [170, 1000],
    optional: true,
    description: 'Of the stronger steel. It sets the wait before testing.',
  })
  yieldStress?: number;

  @Flag({
    label: 'Automatic weld',
    default: false,
    description: 'A rejection then has the whole length tested.',
  })
  automaticWeld!: boolean;

  @Flag({ label: 'Stainless steel', optional: true, description: 'Austenitic steel, which MT cannot test.' })
  stainless?: boolean;

  @Flag({
    label: 'Strength member',
    optional: true,
    description: 'Yes, if left out. No counts only where the reason is hard-to-build or known-to-crack.',
  })
  strengthMember?: boolean;

  @Choice({
    label: 'Plating',
    options: platingKinds,
    optional: true,
    description: 'For fairness. The strictest, if left out.',
  })
  plating?: PlatingKind;

  @Quantity({
    label: 'Fairness span',
    unit: 'mm',
    above: 0,
    plausible: [1000, 6000],
    optional: true,
    description: 'Where fairness is measured across frames. Leave it out for fairness between frames.',
  })
  fairnessSpan?: number;

  @Choice({
    label: 'Profile',
    options: profileOffsets,
    optional: true,
    description: 'For a butt between profiles: which misalignment is measured.',
  })
  profile?: ProfileOffset;

  @Quantity({ label: 'Flange breadth', unit: 'mm', above: 0, plausible: [50, 800], optional: true })
  flangeBreadth?: number;

  @Text({
    label: 'Procedure',
    longest: 4000,
    clause: '5.2.3',
    optional: true,
    description: 'Fabrication, with the sequence of welding.',
  })
  procedure?: string;

  @Text({ label: 'Repair plan', longest: 4000, clause: '5.2.3', optional: true })
  repairPlan?: string;
}

class RowAtLocation {
  @Text({ label: 'Location' })
  location!: string;
}

const expands = (column: 'tanks' | 'frames' | 'sides' | 'name') =>
  Rule<PlacesRow>(
    column,
    (row) => expandPlaces(row).fault?.column !== column,
    (row) => expandPlaces(row).fault?.expected ?? '',
  );

@expands('tanks')
@expands('frames')
@expands('sides')
@expands('name')
class PlacesRow extends RowAtLocation {
  @Text({ label: 'Tanks', aliases: ['tank'], optional: true, list: true, description: 'Such as 2, or 1-4.' })
  tanks?: string;

  @Text({
    label: 'Frames',
    aliases: ['frame'],
    optional: true,
    list: true,
    description: 'A list of frames and ranges. 85-97/4 is every fourth frame from 85 to 97.',
  })
  frames?: string;

  @Text({
    label: 'Sides',
    aliases: ['side'],
    optional: true,
    list: true,
    description: 'Port, starboard, centre or both.',
  })
  sides?: string;

  @Text({ label: 'Block', longest: 64, optional: true })
  block?: string;

  @Text({
    label: 'Name',
    optional: true,
    description: 'For a row of one place, instead of a name such as Tank 2 Fr 85 P.',
  })
  name?: string;
}

const limit = { unit: '', min: 0, optional: true, description: 'In mm, or in degrees for an angle.' };

@Rule('min', ({ min = 0, max = Infinity }: ToleranceRow) => min <= max, 'no more than the maximum')
class ToleranceRow extends RowAtLocation {
  @Choice({ label: 'Stage', options: stages })
  stage!: Stage;

  @Choice({ label: 'Measure', options: measures })
  measure!: Measure;

  @Quantity({ label: 'Minimum', ...limit })
  min?: number;

  @Quantity({ label: 'Maximum', ...limit })
  max?: number;

  @Text({ label: 'Remedy', longest: 4000, optional: true, description: 'What is done about a miss.' })
  remedy?: string;
}

class NdtRow extends RowAtLocation {
  @Choice({ label: 'Method', options: ndtMethods })
  method!: NdtMethod;

  @Quantity({
    label: 'Extent',
    unit: '%',
    above: 0,
    max: 100,
    plausible: [2, 100],
    optional: true,
    description: 'Of the weld length at each place.',
  })
  extent?: number;

  @Choice({
    label: 'Level',
    options: acceptanceLevels,
    optional: true,
    description: 'The quality level of ISO 5817.',
  })
  level?: AcceptanceLevel;

  @Quantity({
    label: 'Extension',
    unit: '%',
    min: 0,
    max: 100,
    plausible: [2, 100],
    default: 10,
    description: 'How much more of the weld is tested for each rejection.',
  })
  extension!: number;

  @Quantity({
    label: 'Delay',
    unit: 'h',
    min: 0,
    plausible: [0, 240],
    default: 0,
    description: 'The least time from welding to testing.',
  })
  delay!: number;

  @Quantity({
    label: 'Operator level',
    unit: '',
    integer: true,
    min: 1,
    max: 3,
    default: 2,
    description: 'The least, by ISO 9712.',
  })
  operatorLevel!: number;
}

class HotSpot {
  @Text({ label: 'Analysis', description: 'Its document number.' })
  analysis!: string;

  @Text({ label: 'Table' })
  table!: string;

  @Text({ label: 'Row' })
  row!: string;

  @Text({ label: 'Location', optional: true, description: 'The location that answers for it.' })
  location?: string;
}

class Pin extends RowAtLocation {
  @Text({ label: 'Drawing' })
  drawing!: string;

  @Quantity({ label: 'Page', unit: '', integer: true, min: 1 })
  page!: number;

  @Quantity({ label: 'Across the page', unit: '', min: 0, max: 1 })
  x!: number;

  @Quantity({ label: 'Down the page', unit: '', min: 0, max: 1 })
  y!: number;
}

/** They have no declared default, so that a sheet lists only the figures that its joints bring into use. */
class Figures {
  [name: string]: number | undefined;
}
for (const [name, { label, unit, value, standard }] of Object.entries(standardFigures)) {
  const description = `If left out, ${value}, which is unconfirmed (${standard}).`;
  Quantity({ label, unit, above: 0, optional: true, description })(Figures.prototype, name);
}

const fitsOnSheet = (table: keyof PlanTables) =>
  Rule<PlanInput>(table, (input) => (input[table]?.length ?? 0) <= MOST_ROWS, `up to ${MOST_ROWS} rows`);

const countOfPlaces = ({ places = [] }: PlanInput): number =>
  places.reduce((count, row) => count + expandPlaces(row).places.length, 0);

const part = { optional: true, judged: false };

@fitsOnSheet('locations')
@fitsOnSheet('places')
@fitsOnSheet('tolerances')
@fitsOnSheet('ndt')
@fitsOnSheet('hotSpots')
@fitsOnSheet('pins')
@Rule(
  'places',
  (input: PlanInput) => countOfPlaces(input) <= MOST_PLACES,
  `up to ${MOST_PLACES} places in all`,
)
export class PlanInput implements PlanTables {
  @Table(LocationRow, { label: 'Locations', clause: '5.2.2', judged: false })
  locations!: LocationRow[];

  @Table(PlacesRow, {
    label: 'Places',
    ...part,
    description: 'A row stands for every combination of its tanks, frames and sides.',
  })
  places?: PlacesRow[];

  @Table(ToleranceRow, { label: 'Tolerances', clause: '5.2.3', ...part })
  tolerances?: ToleranceRow[];

  @Table(NdtRow, { label: 'NDT', clause: '5.2.3', ...part })
  ndt?: NdtRow[];

  @Table(HotSpot, {
    label: 'Hot spots',
    clause: '5.2.2',
    ...part,
    description: 'Each row of an analysis that needs a location.',
  })
  hotSpots?: HotSpot[];

  @Table(Pin, { label: 'Pins on drawings', ...part })
  pins?: Pin[];

  @Group(Figures, { label: 'Figures of the standards', optional: true })
  figures?: Partial<Record<FigureName, number>>;
}
