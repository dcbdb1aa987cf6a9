import {
  type CriticalLocation,
  expandPlaces,
  type Joint,
  type PlaceRow,
  rowsOfPlaces,
  suggestedNdt,
  suggestedTolerances,
} from '@hullmark/survey';
import type { UseFormReturnType } from '@mantine/form';
import { sourceOf, type Spot } from './plan';

/** An empty field holds the empty text, whatever its type. */
export interface LocationValues extends Omit<CriticalLocation, 'places'> {
  placeRows: PlaceRow[];
}

export type LocationForm = UseFormReturnType<LocationValues>;

const EMPTY = '' as never;
const emptyJoint = {
  thickness: EMPTY,
  otherThickness: EMPTY,
  weldLength: EMPTY,
  legLength: EMPTY,
  yieldStress: EMPTY,
  plating: EMPTY,
  fairnessSpan: EMPTY,
  profile: EMPTY,
  flangeBreadth: EMPTY,
  stainless: false,
  strengthMember: true,
};

export const emptyPlaceRow = { tanks: '', frames: '', sides: '', block: '', name: '' };
export const emptyLimits = { min: EMPTY, max: EMPTY };

const filled = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== '' && value !== undefined),
  ) as Fields;

/** A number field holds text while it ends in a point or a zero, as "4.0" does. */
function withNumbers<Fields extends object>(fields: Fields, ...names: (keyof Fields)[]): Fields {
  const given = filled(fields);
  const numbers = names.filter((name) => name in given).map((name) => [name, Number(given[name])] as const);
  return { ...given, ...Object.fromEntries(numbers) };
}

const sizes = [
  'thickness',
  'otherThickness',
  'weldLength',
  'legLength',
  'yieldStress',
  'fairnessSpan',
  'flangeBreadth',
] as const;

export const jointOf = (values: LocationValues): Joint => withNumbers(values, ...sizes);

export function nextMark(taken: string[]): string {
  const highest = Math.max(0, ...taken.map((mark) => Number(/^CL-(\d+)$/i.exec(mark)?.[1] ?? 0)));
  return `CL-${String(highest + 1).padStart(2, '0')}`;
}

export function newValues(id: string, spots: Spot[], reason: LocationValues['reason']): LocationValues {
  const name = spots[0]?.row.replaceAll('-', ' ') ?? '';
  return {
    ...emptyJoint,
    id,
    title: name.charAt(0).toUpperCase() + name.slice(1),
    reason: (spots.find((spot) => spot.reason !== 'mandatory-detail') ?? spots[0])?.reason ?? reason,
    sources: spots.map(sourceOf),
    joint: 'cruciform',
    automaticWeld: false,
    placeRows: [emptyPlaceRow],
    tolerances: [],
    ndt: [],
    procedure: '',
    repairPlan: '',
  };
}

export const valuesOf = ({ places, tolerances, ...location }: CriticalLocation): LocationValues => ({
  ...emptyJoint,
  ...location,
  placeRows: rowsOfPlaces(places).map((row) => ({ ...emptyPlaceRow, ...filled(row) })),
  tolerances: tolerances.map((tolerance) => ({ ...emptyLimits, ...tolerance })),
});

export function locationOf({ placeRows, ...values }: LocationValues): CriticalLocation {
  const { strengthMember, stainless, ...given } = withNumbers(values, ...sizes);
  return {
    ...given,
    ...(stainless && { stainless }),
    ...(strengthMember === false && { strengthMember }),
    places: placeRows.flatMap((row) => expandPlaces(row).places),
    tolerances: values.tolerances.map((row) => ({ ...withNumbers(row, 'min', 'max'), remedy: row.remedy })),
    ndt: values.ndt.map((row) => withNumbers(row, 'extent', 'extension', 'delay', 'operatorLevel')),
    procedure: values.procedure,
    repairPlan: values.repairPlan,
  };
}

/** Nothing, until both plates are known. */
export function suggestionsFor(values: LocationValues): Pick<LocationValues, 'tolerances' | 'ndt'> {
  const joint = jointOf(values);
  if (!(joint.thickness > 0 && joint.otherThickness > 0)) return { tolerances: [], ndt: [] };
  return {
    tolerances: suggestedTolerances(joint).map((tolerance) => ({ ...emptyLimits, ...tolerance })),
    ndt: suggestedNdt(joint),
  };
}

export const placeFaultsOf = ({ placeRows }: LocationValues): Record<string, string> =>
  Object.fromEntries(
    placeRows.flatMap((row, index) => {
      const { fault } = expandPlaces(row);
      return fault ? [[`placeRows.${index}.${fault.column}`, `Expected ${fault.expected}.`]] : [];
    }),
  );
