import { Badge, Text } from '@mantine/core';
import type { Schema } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { VerdictBadges, YardTime } from './ndt-parts';

export type Preview = Schema<'NdtImportPreview'>;
type Row = Preview['items'][number];

const outcomeNames: Record<Row['outcome'], string> = {
  faulty: 'Fault',
  undated: 'Waits for the date order',
  new: 'New',
  joined: 'Joins an earlier row',
  'already-recorded': 'Already recorded',
};

const effectNames = {
  raises: 'Raises a non-conformity.',
  recurs: 'Is added to the non-conformity at this place.',
  closes: 'Closes a repaired non-conformity.',
};

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

export function summaryOf({
  faulty,
  total,
  dateQuestion,
  added,
  notCounted,
  alreadyRecorded,
  raised,
  closed,
}: Preview): string {
  if (faulty > 0)
    return `${faulty} of ${counted(total, 'row')} cannot be read as they are. Nothing is imported until every row is sound.`;
  if (dateQuestion) return 'Say how the dates are written, and the rows will be judged.';
  return [
    added > 0 ? `${counted(added, 'record')} will be added.` : 'The file holds nothing new.',
    notCounted > 0 && `${notCounted} will not count towards coverage.`,
    alreadyRecorded > 0 && `${counted(alreadyRecorded, 'row is', 'rows are')} already recorded.`,
    raised > 0 && `${counted(raised, 'non-conformity', 'non-conformities')} will be raised.`,
    closed > 0 && `${counted(closed, 'non-conformity', 'non-conformities')} will be closed.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const columns: Column<Row & { id: string }>[] = [
  { heading: 'Row', width: 60, cell: ({ row }) => row },
  {
    heading: 'Test',
    cell: ({ test, weld, reportFile }) => (
      <>
        {test}
        <Text size="xs" c="dimmed">
          {weld && `${weld} · ${reportFile ?? 'no report file'}`}
        </Text>
      </>
    ),
  },
  {
    heading: 'Welded',
    visibleFrom: 'md',
    cell: ({ weldedAt }) => weldedAt && <YardTime moment={weldedAt} />,
  },
  {
    heading: 'Tested',
    visibleFrom: 'sm',
    cell: ({ testedAt }) => testedAt && <YardTime moment={testedAt} />,
  },
  {
    heading: 'Outcome',
    width: '38%',
    cell: ({ outcome, verdict, counts, reasons, nonConformity, faults }) =>
      outcome === 'new' && verdict ? (
        <>
          <VerdictBadges verdict={verdict} counts={counts} />
          <Text size="xs">
            {reasons.join(' ')} {nonConformity && <b>{effectNames[nonConformity]}</b>}
          </Text>
        </>
      ) : (
        <>
          <Badge color={outcome === 'faulty' ? 'red' : 'gray'}>{outcomeNames[outcome]}</Badge>
          {faults.map(({ column, message }, index) => (
            <Text key={index} size="xs">
              {column && !message.startsWith(column) && `${column}: `}
              {message}
            </Text>
          ))}
        </>
      ),
  },
];

export const PreviewRows = ({ rows }: { rows: Row[] }) => (
  <RowsTable
    label="Rows of the file"
    columns={columns}
    rows={rows.map((row) => ({ ...row, id: String(row.row) }))}
  />
);
