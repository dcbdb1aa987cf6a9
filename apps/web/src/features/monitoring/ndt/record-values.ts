import { dayOf, indicationRules, type NdtMethod } from '@hullmark/survey';
import type { Schema } from '../../../api/types';
import type { Attachment } from '../../comments/attachments';
import { type NdtRecord, ownTimeZone } from './ndt';

/** A number field holds a text while it is empty or half typed. */
type Figure = number | string;

export interface RecordValues {
  hull: string;
  locationId: string;
  place: string;
  method: string;
  reportNumber: string;
  reportFile: Attachment | null;
  timeZone: string;
  weldedAt: string;
  weldedTime: string;
  testedAt: string;
  testedTime: string;
  operator: string;
  operatorLevel: string;
  certificateExpiresOn: string;
  start: Figure;
  length: Figure;
  result: string;
  indications: { kind: string; size: Figure; length: Figure; weldWidth: Figure }[];
  reason: string;
}

const timeOf = (moment = ''): string =>
  moment.includes('T') ? moment.slice(11, 19).replace(/:00$/, '') : '';

/**
 * A record keeps its offsets, not its zone. The names of fixed zones have the opposite sign.
 * Where the clocks changed before the test, either offset would alter the wait, so the zone is asked for again.
 */
function zoneOf({ weldedAt, testedAt }: NdtRecord): string {
  const offset = testedAt.slice(-6);
  if (!weldedAt.endsWith(offset)) return '';
  if (offset === '+00:00') return 'UTC';
  return offset.endsWith(':00')
    ? `Etc/GMT${offset.startsWith('+') ? '-' : '+'}${Number(offset.slice(1, 3))}`
    : offset;
}

export const valuesOf = (record?: NdtRecord): RecordValues => ({
  hull: record?.hull ?? '',
  locationId: record?.locationId ?? '',
  place: record?.place ?? '',
  method: record?.method ?? '',
  reportNumber: record?.reportNumber ?? '',
  reportFile: record?.reportFile ?? null,
  timeZone: record ? zoneOf(record) : ownTimeZone(),
  weldedAt: dayOf(record?.weldedAt ?? ''),
  weldedTime: timeOf(record?.weldedAt),
  testedAt: dayOf(record?.testedAt ?? ''),
  testedTime: timeOf(record?.testedAt),
  operator: record?.operator ?? '',
  operatorLevel: String(record?.operatorLevel ?? ''),
  certificateExpiresOn: record?.certificateExpiresOn ?? '',
  start: record?.start ?? 0,
  length: record?.length ?? '',
  result: record?.result ?? '',
  indications: (record?.indications ?? []).map(({ kind, size = '', length = '', weldWidth = '' }) => ({
    kind: indicationRules.get(kind)?.name ?? kind,
    size,
    length,
    weldWidth,
  })),
  reason: '',
});

const figureOf = (figure: Figure): number | undefined => (figure === '' ? undefined : Number(figure));

export function requestOf({
  weldedTime,
  testedTime,
  reportFile,
  reason,
  ...values
}: RecordValues): Schema<'RecordNdtRequest'> {
  return {
    ...values,
    method: values.method as NdtMethod,
    result: values.result as NdtRecord['result'],
    weldedAt: values.weldedAt + (weldedTime && `T${weldedTime}`),
    testedAt: values.testedAt + (testedTime && `T${testedTime}`),
    operatorLevel: Number(values.operatorLevel),
    start: Number(values.start),
    length: Number(values.length),
    indications: values.indications.map(({ kind, size, length, weldWidth }) => ({
      kind,
      size: figureOf(size),
      length: figureOf(length),
      weldWidth: figureOf(weldWidth),
    })),
  };
}
