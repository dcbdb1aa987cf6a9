import type { CriticalLocation } from '@hullmark/survey';
import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
import type { Column } from '../../../components/data-table';
import { reasonNames } from './plan';
import { SourceLinks } from './source-links';

export const locationColumns = <Row extends CriticalLocation>(
  pathOf: (id: string) => string,
): Column<Row>[] => [
  {
    heading: 'Location',
    cell: ({ id, title }) => (
      <>
        <Anchor component={Link} to={pathOf(id)} fw={600}>
          {id}
        </Anchor>{' '}
        {title}
      </>
    ),
  },
  { heading: 'Why', cell: ({ reason }) => reasonNames[reason] },
  {
    heading: 'From',
    width: '17rem',
    visibleFrom: 'sm',
    cell: ({ sources }) => <SourceLinks sources={sources} />,
  },
  { heading: 'Places', align: 'right', cell: ({ places }) => places.length },
  {
    heading: 'NDT',
    visibleFrom: 'md',
    cell: ({ ndt }) => ndt.map(({ method, extent }) => `${method}\u00a0${extent}\u00a0%`).join(', '),
  },
  { heading: 'Pin', visibleFrom: 'md', cell: ({ pin }) => pin?.drawing },
];
