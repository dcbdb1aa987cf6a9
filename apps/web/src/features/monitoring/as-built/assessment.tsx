import { Anchor, Badge, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { Panel } from '../../../components/panel';
import { projectPath, useProject } from '../../projects/project';

export type Assessment = Schema<'AsBuiltAssessmentView'>;

const badges: Record<Assessment['status'], [name: string, colour: string]> = {
  pending: ['Being worked out', 'gray'],
  stale: ['Stale', 'yellow'],
  'failed-to-run': ['Failed to run', 'red'],
  'needs-review': ['Needs a reviewer', 'yellow'],
  'source-in-doubt': ['Analysis in doubt', 'yellow'],
  fail: ['Fail', 'red'],
  conceded: ['Conceded', 'blue'],
  accepted: ['Accepted by a reviewer', 'blue'],
  pass: ['Pass', 'green'],
  superseded: ['Superseded', 'gray'],
};

export function AssessmentBadge({ status }: Pick<Assessment, 'status'>) {
  const [name, colour] = badges[status];
  return <Badge color={colour}>{name}</Badge>;
}

/** Rounded down, so that a life just short of the requirement never shows as meeting it. */
export const yearsOf = (life: number | undefined): string =>
  life === undefined ? '–' : `${(Math.floor(life * 10) / 10).toFixed(1)} years`;

function DetailLink({ id, source, lives }: Assessment) {
  return (
    <>
      <Anchor component={Link} to={projectPath(useProject(), 'monitoring', 'as-built', id)} fw={600}>
        {source.row}
      </Anchor>
      <Text size="xs" c="dimmed">
        {lives ? `As-built sheet, from ${source.analysis}` : `From ${source.analysis}`}
      </Text>
    </>
  );
}

export const lifeColumns: Column<Assessment>[] = [
  { heading: 'Detail', cell: (assessment) => <DetailLink {...assessment} /> },
  { heading: 'Offset', align: 'right', cell: ({ fit }) => `${fit.offset} mm` },
  { heading: 'Life as designed', align: 'right', cell: ({ lives }) => yearsOf(lives?.designed) },
  {
    heading: 'Life as built',
    align: 'right',
    cell: ({ lives }) => (
      <Text span inherit fw={600} c={lives && lives.asBuilt < lives.required ? 'red.8' : undefined}>
        {yearsOf(lives?.asBuilt)}
      </Text>
    ),
  },
  { heading: 'Required', align: 'right', cell: ({ lives }) => (lives ? `${lives.required} years` : '–') },
  { heading: 'Status', cell: ({ status }) => <AssessmentBadge status={status} /> },
];

/** Design life beside as-built life, for an inspection or a non-conformity that has any. */
export function AsBuiltPanel({ assessments }: { assessments: Assessment[] }) {
  if (assessments.length === 0) return null;
  return (
    <Panel title="As-built fatigue" flush>
      <RowsTable label="As-built fatigue" columns={lifeColumns} rows={assessments} />
      {assessments.some(({ unconfirmed }) => unconfirmed.length > 0) && (
        <Text size="xs" c="dimmed" px="md" py="xs">
          The stress concentration rests on unconfirmed defaults, which each sheet lists.
        </Text>
      )}
    </Panel>
  );
}
