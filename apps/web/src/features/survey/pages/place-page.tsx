import { limitsOf, measureNames, stageNames, stages } from '@hullmark/survey';
import { Badge, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { DateTime } from '../../../components/dates';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { entryAddress, hullAddress, QUEUE_ADDRESS } from '../addresses';
import { Findings } from '../entry/findings';
import { fitsForm } from '../entry/readings';
import { isAt, type PlaceInHand, usePlace } from '../place';
import { PlaceBadge, StageBadge } from '../../monitoring/statuses';
import { NonConformity } from './non-conformities-tab';
import { NotOnPhone } from './not-on-phone';
import { QueueBadge } from './queue-badge';

function Entry({ entry, place }: { entry: PlaceInHand['entries'][number]; place: PlaceInHand }) {
  const { project, location, at, entries } = place;
  const queued = 'kind' in entry;
  const corrected =
    (!queued && entry.corrected) ||
    entries.some(
      (other) => 'kind' in other && other.state !== 'refused' && other.corrects?.inspectionId === entry.id,
    );
  const photos = queued ? entry.photos.length : entry.photoCount;
  return (
    <Stack gap={4}>
      <Group gap={6}>
        <Text fw={600}>{stageNames[entry.stage]}</Text>
        {queued && <QueueBadge state={entry.state} />}
        {corrected && <Badge color="gray">Corrected: no longer counts</Badge>}
      </Group>
      <Text c="dimmed" size="sm">
        <DateTime value={entry.observedAt} />
        {!queued && ` · ${entry.by}`}
        {photos > 0 && ` · ${photos} ${photos === 1 ? 'photo' : 'photos'}`}
      </Text>
      <Findings location={location} stage={entry.stage} measurements={entry.measurements} />
      {entry.note && <Prose>{entry.note}</Prose>}
      {!queued && !corrected && entry.flags.length > 0 && (
        <Text c="orange">
          Flagged: {entry.flags.join(', ').replaceAll('-', ' ').replace('sign in', 'sign-in')}. It counts
          towards a pass only once a surveyor confirms it under Monitoring.
        </Text>
      )}
      {queued && entry.state === 'refused' ? (
        <Button component={Link} to={QUEUE_ADDRESS} variant="default">
          See why it was refused
        </Button>
      ) : (
        !corrected &&
        fitsForm(entry.measurements) && (
          <Button component={Link} to={entryAddress(project.id, at, entry.stage, entry.id)} variant="default">
            Correct this entry
          </Button>
        )
      )}
    </Stack>
  );
}

export function PlacePage() {
  const place = usePlace();
  if (!place) return <NotOnPhone />;
  const { project, revision, location, at, entries } = place;
  // The server's status knows nothing of these, and must not show a pass over a miss that waits.
  const queued = entries.filter((entry) => 'kind' in entry);
  const kept = project.places.find(isAt(at));
  return (
    <>
      <PageHeader
        title={at.place}
        badges={kept && queued.length === 0 && <PlaceBadge status={kept.status} />}
        description={`${location.id} ${location.title}`}
        back={{ to: hullAddress(project.id, at.hull), label: `Hull ${at.hull}` }}
      />
      <Stack gap="sm">
        {project.nonConformities.filter(isAt(at)).map((each) => (
          <Paper key={each.id} withBorder p="md">
            <NonConformity {...each} />
          </Paper>
        ))}
        {stages.map((stage) => {
          const tolerances = location.tolerances.filter((each) => each.stage === stage);
          const latest = queued.find((entry) => entry.stage === stage);
          const status = kept?.stages.find((each) => each.stage === stage)?.status;
          return (
            <Panel
              key={stage}
              title={stageNames[stage]}
              actions={
                latest ? <QueueBadge state={latest.state} /> : status && <StageBadge status={status} />
              }
            >
              {tolerances.length === 0 && <Text c="dimmed">The plan sets no tolerance.</Text>}
              <Facts
                facts={Object.fromEntries(
                  tolerances.map((each) => [measureNames[each.measure], limitsOf(each)]),
                )}
              />
              <Button component={Link} to={entryAddress(project.id, at, stage)} fullWidth mt="sm">
                Record {stageNames[stage].toLowerCase()}
              </Button>
            </Panel>
          );
        })}
        {entries.length > 0 && (
          <Panel title={`Entries, against ${revision.name}`}>
            <Stack gap="lg">
              {entries.map((entry) => (
                <Entry key={entry.id} entry={entry} place={place} />
              ))}
            </Stack>
          </Panel>
        )}
        <Panel title={`Plan ${revision.name}`}>
          <Facts
            facts={{
              Where: kept?.whereabouts || undefined,
              Joint: `${location.joint}, ${location.thickness} mm to ${location.otherThickness} mm`,
              'Weld length': `${location.weldLength} mm`,
              'Leg length': location.legLength && `${location.legLength} mm`,
              Procedure: <Prose>{location.procedure}</Prose>,
              NDT:
                location.ndt
                  .map(({ method, extent, level }) => `${method} ${extent}%, level ${level}`)
                  .join('; ') || undefined,
              'Repair plan': <Prose>{location.repairPlan}</Prose>,
            }}
          />
        </Panel>
      </Stack>
    </>
  );
}
