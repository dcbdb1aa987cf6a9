import { stageStatusNames } from '@hullmark/survey';
import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { Aside } from '../../../components/aside';
import type { Column } from '../../../components/data-table';
import { Day } from '../../../components/dates';
import { type Project } from '../../projects/project';
import { assessmentStatusNames } from '../as-built/assessment';
import { inspectionsPath } from '../inspections/inspection';
import { nonConformitiesPath } from '../non-conformities/non-conformity';
import { PlaceBadge } from '../statuses';
import type { Place } from './board';

type Stage = Place['stages'][number];

const stageColumn = (heading: string, name: Stage['stage']): Column<Place> => ({
  heading,
  visibleFrom: 'sm',
  cell({ stages }) {
    const stage = stages.find((each) => each.stage === name);
    if (!stage) return <Aside>Not planned</Aside>;
    return (
      <>
        <Text c={stage.status === 'outside' ? 'red.9' : undefined}>{stageStatusNames[stage.status]}</Text>
        {stage.request && (
          <Aside>
            Requested, ready <Day value={stage.request.readyOn} />
          </Aside>
        )}
      </>
    );
  },
});

function NdtCell({ ndt: { methods, outstanding } }: Pick<Place, 'ndt'>) {
  return [
    ...methods
      .filter(({ met }) => met)
      .map(({ method, tested }) => (
        <Text key={method}>
          {method} done ({tested} mm)
        </Text>
      )),
    ...outstanding.map((lack) => <Aside key={lack}>{lack}</Aside>),
  ];
}

export const placeColumns = (project: Project, hull: string): Column<Place>[] => [
  {
    heading: 'Place',
    cell: ({ locationId, number, title, place }) => (
      <>
        <Anchor
          component={Link}
          to={`${inspectionsPath(project)}?${String(new URLSearchParams({ hull, q: `${locationId} ${place}` }))}`}
        >
          {place}
        </Anchor>
        <Aside>
          {locationId} no. {number} · {title}
        </Aside>
      </>
    ),
  },
  stageColumn('Fit-up', 'fit-up'),
  stageColumn('After welding', 'after-welding'),
  { heading: 'NDT', visibleFrom: 'md', cell: ({ ndt }) => <NdtCell ndt={ndt} /> },
  {
    heading: 'As-built life',
    visibleFrom: 'md',
    cell: ({ asBuilt: { status, obstacles } }) =>
      obstacles.length > 0 || status === 'not-needed' ? (
        <Aside>{obstacles.join(' ') || 'None due'}</Aside>
      ) : (
        <Text>{assessmentStatusNames[status]}</Text>
      ),
  },
  {
    heading: 'Status',
    cell: ({ status, nonConformities }) => (
      <>
        <PlaceBadge status={status} />
        {nonConformities.map(({ id, number }) => (
          <Anchor
            key={id}
            component={Link}
            to={nonConformitiesPath(project, id)}
            display="block"
            size="xs"
            py={4}
          >
            Non-conformity {number}
          </Anchor>
        ))}
      </>
    ),
  },
];
