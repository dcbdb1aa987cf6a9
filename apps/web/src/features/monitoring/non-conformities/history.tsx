import { Anchor, Badge, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schema } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { DateTime, WhoWhen } from '../../../components/dates';
import { Prose } from '../../../components/prose';
import { projectPath, useProject } from '../../projects/project';
import { Photos } from '../inspections/entry-parts';
import { describeRange, type NonConformity } from './non-conformity';

interface Step {
  title: string;
  /** When it happened on the hull, where that may differ from when it was recorded. */
  at: string;
  act: Schema<'Act'>;
  text?: string;
  /** The id of the inspection or NDT record. */
  entryId?: string;
  corrected?: boolean;
  more?: ReactNode;
}

/** In the order in which things happened, which is the order that decides. */
function stepsOf(nonConformity: NonConformity): Step[] {
  const { raised, recurrences, repairs, closure, concession } = nonConformity;
  const steps: Step[] = [
    ...[{ ...nonConformity, found: raised }, ...recurrences]
      .sort((a, b) => a.observedAt.localeCompare(b.observedAt))
      .map(({ observedAt, found, description, cause, corrected }, index) => ({
        title: index === 0 ? 'Found' : 'Found again',
        at: observedAt,
        act: found,
        text: description,
        entryId: cause.recordId ?? cause.inspectionId,
        corrected,
      })),
    ...repairs.map(({ method, repairedAt, reported, description, attachments }) => ({
      title: `Repaired by ${method}`,
      at: repairedAt,
      act: reported,
      text: description,
      more: attachments.length > 0 && <Photos files={attachments} />,
    })),
  ].sort((a, b) => a.at.localeCompare(b.at));
  if (closure)
    steps.push({
      title: 'Closed',
      at: closure.closed.at,
      act: closure.closed,
      text: 'It passed after its repair.',
      entryId: closure.entryId,
    });
  if (concession) {
    const { granted, justification, range } = concession;
    const accepted = describeRange(nonConformity, range);
    steps.push({
      title: accepted ? `Conceded at ${accepted}` : 'Conceded',
      at: granted.at,
      act: granted,
      text: justification,
    });
  }
  return steps;
}

export function History({ nonConformity }: { nonConformity: NonConformity }) {
  const project = useProject();
  const ndt = nonConformity.cause.kind === 'ndt';
  const columns: Column<Step>[] = [
    { heading: 'When', width: 170, cell: ({ at }) => <DateTime value={at} /> },
    {
      heading: 'What',
      cell: ({ title, text, entryId, corrected, more }) => (
        <Stack gap={4}>
          <Group gap="xs">
            <Text fw={600}>{title}</Text>
            {entryId && (
              <Anchor
                component={Link}
                to={projectPath(project, 'monitoring', ndt ? 'ndt/records' : 'inspections', entryId)}
              >
                {ndt ? 'See the NDT record' : 'See the entry'}
              </Anchor>
            )}
            {corrected && <Badge color="gray">Since corrected</Badge>}
          </Group>
          {text && <Prose>{text}</Prose>}
          {more}
        </Stack>
      ),
    },
    { heading: 'Recorded', visibleFrom: 'sm', cell: ({ act }) => <WhoWhen act={act} stacked /> },
  ];
  const rows = stepsOf(nonConformity).map((step, index) => ({ ...step, id: String(index) }));
  return <RowsTable label="History" columns={columns} rows={rows} />;
}
