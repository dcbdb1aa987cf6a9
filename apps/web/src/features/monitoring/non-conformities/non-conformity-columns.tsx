import { Anchor, Badge, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Column } from '../../../components/data-table';
import { Day } from '../../../components/dates';
import type { Project } from '../../projects/project';
import { PlaceCell } from '../inspections/entry-parts';
import { nonConformityStatusNames } from '../statuses';
import { nonConformitiesPath, type NonConformity } from './non-conformity';

const colours = { open: 'red', repaired: 'orange', closed: 'gray', conceded: 'blue' };

export const StatusBadge = ({ status }: Pick<NonConformity, 'status'>) => (
  <Badge color={colours[status]}>{nonConformityStatusNames[status]}</Badge>
);

export const nonConformityColumnsIn = (project: Project): Column<NonConformity>[] => [
  {
    heading: 'Non-conformity',
    width: '45%',
    cell: ({ id, number, description }) => (
      <>
        <Anchor component={Link} to={nonConformitiesPath(project, id)} fw={600}>
          Non-conformity {number}
        </Anchor>
        <Text lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
          {description}
        </Text>
      </>
    ),
  },
  { heading: 'Place', cell: (each) => <PlaceCell at={each} /> },
  { heading: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
  { heading: 'Found', visibleFrom: 'md', cell: ({ observedAt }) => <Day value={observedAt} /> },
];
