import { Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import type { Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { Day } from '../../components/dates';
import { Facts } from '../../components/facts';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { ChangeProjectDialog } from './change-project-dialog';
import { MembersPanel } from './members-panel';
import { dimensions, notationNames, tankTypeNames } from './particulars';
import { useProject } from './project';

function Counts({ counts }: { counts: Schema<'ProjectCounts'> }) {
  const figures = {
    Documents: counts.documents,
    Decided: counts.decided,
    'Open comments': counts.openComments,
    Letters: counts.letters,
  };
  return (
    <SimpleGrid component="dl" cols={{ base: 2, sm: 4 }} m={0}>
      {Object.entries(figures).map(([label, figure]) => (
        <Paper key={label} withBorder px="md" py="sm">
          <Text component="dt" c="dimmed">
            {label}
          </Text>
          <Text component="dd" fz={24} fw={600} lh={1.3}>
            {figure}
          </Text>
        </Paper>
      ))}
    </SimpleGrid>
  );
}

const packColumns: Column<Schema<'RulePackView'>>[] = [
  { heading: 'Guideline', cell: ({ title }) => title },
  { heading: 'Edition', cell: ({ edition }) => edition },
];

export function OverviewPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const [changing, setChanging] = useState(false);
  const { particulars, notations, counts } = project;
  return (
    <>
      <PageHeader
        title={project.name}
        actions={
          hasRole('admin') && (
            <Button variant="default" onClick={() => setChanging(true)}>
              Change project
            </Button>
          )
        }
      />
      {changing && <ChangeProjectDialog onClose={() => setChanging(false)} />}
      <Stack maw={1280}>
        {counts && <Counts counts={counts} />}
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <Panel title="Contract">
            <Facts
              facts={{
                Reference: project.reference,
                Yard: project.yardName,
                'Contract date': <Day value={project.contractDate} />,
                Hulls: project.hulls.join(', '),
                'Notations sought':
                  notations.length === 0
                    ? 'None'
                    : notations.map((notation) => (
                        <div key={notation}>
                          <b>{notation}</b>{' '}
                          <Text span c="dimmed">
                            {notationNames[notation]}
                          </Text>
                        </div>
                      )),
              }}
            />
          </Panel>
          <Panel title="Particulars">
            <Facts
              facts={{
                ...Object.fromEntries(dimensions.map(({ name, label }) => [label, `${particulars[name]} m`])),
                'Cargo tanks': tankTypeNames[particulars.tankType],
              }}
            />
          </Panel>
        </SimpleGrid>
        <Panel title="Rule editions" flush>
          <RowsTable label="Rule editions" columns={packColumns} rows={project.rulePacks} />
        </Panel>
        {hasRole(...workingRoles, 'admin') && <MembersPanel />}
      </Stack>
    </>
  );
}
