import { keyOfSource, type SourceRow } from '@hullmark/survey';
import { Alert, Anchor, List, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../../api/types';
import { workingRoles } from '../../../session/roles';
import { useSession } from '../../../session/session';
import { documentPath, revisionName } from '../../documents/document';
import { useProject } from '../../projects/project';
import { sourceName, type Spot, useSpots } from './plan';

export function SpotLink({ spot }: { spot: Spot }) {
  const { revision, table, row, worst } = spot;
  const place = { revision: revision.id, table, row: worst?.row ?? row };
  return (
    <Anchor
      component={Link}
      to={documentPath(useProject(), revision.documentId, place)}
      inherit
      display="inline-block"
      py={2}
    >
      {sourceName(spot)}
    </Anchor>
  );
}

/** An observer is not told of the latest sheets, which may not have been issued. */
function useSeenSpots(): Spot[] | undefined {
  const { hasRole } = useSession();
  return useSpots(hasRole(...workingRoles)).data;
}

export function SourceLinks({ sources }: { sources: SourceRow[] }) {
  const spots = useSeenSpots();
  if (sources.length === 0)
    return (
      <Text span inherit c="dimmed">
        Added by hand
      </Text>
    );
  return sources.map((source, index) => {
    const spot = spots?.find((each) => keyOfSource(each) === keyOfSource(source));
    return (
      <div key={index}>
        {spot ? <SpotLink spot={spot} /> : sourceName(source)}
        {spots && !spot && (
          <Text span inherit c="dimmed">
            , not on the latest sheet
          </Text>
        )}
      </div>
    );
  });
}

/** Shows nothing unless `plan` is the latest or the approved plan, and leaves a hot spot out. */
export function UncoveredAlert({ plan }: { plan: Pick<Schema<'RevisionLink'>, 'id' | 'number' | 'label'> }) {
  const missing = useSeenSpots()?.filter(({ missingFrom }) => missingFrom.includes(plan.id)) ?? [];
  if (missing.length === 0) return null;
  return (
    <Alert
      color="red"
      role="status"
      title={`${revisionName(plan.number, plan.label)} has no location for these hot spots`}
    >
      <List size="sm">
        {missing.map((spot) => (
          <List.Item key={spot.id}>
            <SpotLink spot={spot} />
          </List.Item>
        ))}
      </List>
    </Alert>
  );
}
