import { allowanceInWords, indicationRules } from '@hullmark/survey';
import { Badge, Text } from '@mantine/core';
import { RowsTable } from '../../../components/data-table';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { useProject } from '../../projects/project';
import { ndtPath } from './ndt';

const rules = [...indicationRules].map(([id, rule]) => ({ id, ...rule }));

export const LimitsPage = () => (
  <>
    <PageHeader
      title="Acceptance limits"
      back={{ to: ndtPath(useProject()), label: 'NDT' }}
      description="The quality levels of ISO 5817, for plates over 3 mm. The plan names the level. None of these figures is taken from the standard itself, so each level is an unconfirmed default on the plan's sheet, to be confirmed or accepted."
    />
    <Panel title="Indications" flush>
      <Text c="dimmed" px="md" py="xs">
        t is the thinner plate, b the width of the weld, a the designed throat, and s the throat of a fillet
        or else t.
      </Text>
      <RowsTable
        label="Acceptance limits"
        rows={rules}
        columns={[
          { heading: 'Kind', cell: ({ name }) => name },
          { heading: 'Unit', cell: ({ unit = 'mm', C }) => (C === 'none' ? '' : unit) },
          { heading: 'Level B', cell: ({ B }) => allowanceInWords(B) },
          { heading: 'Level C', cell: ({ C }) => allowanceInWords(C) },
          {
            heading: 'Source',
            cell: ({ unconfirmed }) =>
              unconfirmed ? (
                <Badge color="yellow" miw="max-content">
                  Recalled only
                </Badge>
              ) : (
                'Secondary'
              ),
          },
        ]}
      />
    </Panel>
  </>
);
