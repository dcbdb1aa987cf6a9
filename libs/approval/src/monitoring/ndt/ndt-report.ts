import { didYouMean, squashed } from '@hullmark/checks';
import type { Fault } from '@hullmark/refusal';
import {
  type CriticalLocation,
  earliestOf,
  endOf,
  type HullPlace,
  type Indication,
  indicationRules,
  latestOf,
} from '@hullmark/survey';
import type { Project } from '../../record/project';
import { CLOCK_ALLOWANCE } from '../inspections/entry-time';
import type { RecordedPlan } from '../plan/recorded-plan';
import type { NdtReport } from './ndt-record';

export const MOST_INDICATIONS = 50;

const MOST_NAMES_OFFERED = 12;

/** Two reports with the same identity speak of the same test. */
export const identityOf = ({
  hull,
  locationId,
  place,
  method,
  reportNumber,
  start,
  length,
}: NdtReport): string =>
  JSON.stringify([hull, locationId, place, method, reportNumber.toLowerCase(), start, length]);

export const keyOfIndication = ({ kind, size, length, weldWidth }: Indication): string =>
  JSON.stringify([kind, size, length, weldWidth]);

const findingsOf = ({ indications }: NdtReport): string =>
  [...new Set(indications.map(keyOfIndication))].sort().join();

const particulars = [
  'weldedAt',
  'testedAt',
  'operator',
  'operatorLevel',
  'certificateExpiresOn',
  'result',
] as const;

/** The first thing that two reports of one test say differently, indications apart. */
export const particularDiffering = (a: NdtReport, b: NdtReport) =>
  particulars.find((name) => a[name] !== b[name]);

export const haveSameIndications = (a: NdtReport, b: NdtReport): boolean => findingsOf(a) === findingsOf(b);

const kindsByName = new Map([
  ...[...indicationRules].flatMap(([kind, { name }]) =>
    [kind, name].map((word) => [squashed(word), kind] as const),
  ),
  ...Object.entries({
    cracks: 'crack',
    lof: 'lack-of-fusion',
    incompletefusion: 'lack-of-fusion',
    lop: 'incomplete-penetration',
    lackofpenetration: 'incomplete-penetration',
    arcstrike: 'stray-arc',
    slag: 'inclusion',
    slaginclusion: 'inclusion',
  }),
]);

/** A word that we do not know is kept as it is, and is never accepted. */
export const kindNamed = (word: string): string => kindsByName.get(squashed(word)) ?? word;

const loosely = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

function named(names: readonly string[], written: string): string | undefined {
  if (names.includes(written)) return written;
  const alike = names.filter((name) => loosely(name) === loosely(written));
  return alike.length === 1 ? alike[0] : undefined;
}

function unknown(path: string, written: string, what: string, names: readonly string[]): Fault {
  const offer = didYouMean(written, names);
  const isLong = names.length > MOST_NAMES_OFFERED && offer.startsWith('Expected');
  return { path, code: 'unknown', message: `"${written}" is not ${what}.${isLong ? '' : ` ${offer}`}` };
}

/** The place as the project and the plan spell it, whatever its case here. */
export function placeNamed(
  { details }: Project,
  { locations }: RecordedPlan,
  written: HullPlace,
): { at: HullPlace; location: CriticalLocation } | Fault {
  const hull = named(details.hulls, written.hull);
  if (hull === undefined) return unknown('hull', written.hull, 'a hull of this project', details.hulls);
  const ids = [...locations.keys()];
  const location = locations.get(named(ids, written.locationId) ?? '');
  if (!location) return unknown('locationId', written.locationId, 'a location in the approved plan', ids);
  const names = location.places.map(({ name }) => name);
  const place = named(names, written.place);
  if (place === undefined) return unknown('place', written.place, `a place of ${location.id}`, names);
  return { at: { hull, locationId: location.id, place }, location };
}

/** What cannot be true, as against what is true and falls short. */
export function faultsOfReport(report: NdtReport, { weldLength }: CriticalLocation, now: string): Fault[] {
  const faults: Fault[] = [];
  const fault = (path: string, code: string, message: string) => faults.push({ path, code, message });
  if (endOf(report) > weldLength)
    fault(
      'length',
      'beyond-weld',
      `${report.length} mm from ${report.start} mm runs past the end of the weld, which is ${weldLength} mm long.`,
    );
  if (earliestOf(report.testedAt) > Date.parse(now) + CLOCK_ALLOWANCE)
    fault('testedAt', 'in-the-future', `The test is dated ${report.testedAt}, which is still to come.`);
  else if (latestOf(report.testedAt) < earliestOf(report.weldedAt) + (report.testedAt.includes('T') ? 0 : 1))
    fault(
      'testedAt',
      'before-welding',
      `The test is dated ${report.testedAt}, before the welding on ${report.weldedAt}.`,
    );
  if (report.indications.length > MOST_INDICATIONS)
    fault(
      'indications',
      'too-many',
      `A record takes at most ${MOST_INDICATIONS} indications. Report the stretch in parts.`,
    );
  return faults;
}
