import { judgeMeasurement, stageNames } from '@hullmark/survey';
import { Badge, Button, Group, NativeSelect, Paper, Stack, Text, TextInput } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { useState } from 'react';
import { Link } from 'react-router';
import { Day } from '../../../components/dates';
import { EmptyState } from '../../../components/query-boundary';
import { placeAddress } from '../addresses';
import { isAt, queuedEntries } from '../place';
import { usePhone } from '../store/phone';
import type { KeptPlace, QueuedEntry } from '../store/records';
import classes from '../survey.module.css';
import { PlaceBadge } from '../../monitoring/statuses';
import { useHull } from './hull-page';
import { QueueBadge } from './queue-badge';

const PAGE = 50;

const misses = ({ basis, stage, measurements }: QueuedEntry): boolean =>
  measurements.some((each) => judgeMeasurement(basis.location, stage, each).verdict === 'outside');

export function PlacesTab() {
  const { project, hull, places } = useHull();
  const queued = queuedEntries(usePhone().outbox, project.id);
  // It lasts while they go to a place and come back.
  const [filter, setFilter] = useSessionStorage({
    key: `survey-filter ${project.id} ${hull}`,
    defaultValue: { search: '', block: '' },
    getInitialValueInEffect: false,
  });
  const [shown, setShown] = useState(PAGE);
  if (!project.revision)
    return <EmptyState title="No monitoring plan is approved">Places are listed once one is.</EmptyState>;

  const titles = new Map(project.locations.map(({ id, title }) => [id, `${id} ${title}`]));
  const blocks = [...new Set(places.flatMap(({ block }) => block ?? []))].sort((a, b) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  const block = blocks.includes(filter.block) ? filter.block : '';
  const words = filter.search.toLowerCase().split(/\s+/);
  const textOf = (each: KeptPlace) =>
    [each.place, titles.get(each.locationId), each.whereabouts].join(' ').toLowerCase();
  const rows = places
    .filter((each) => (!block || each.block === block) && words.every((word) => textOf(each).includes(word)))
    .map((each) => {
      const entries = queued.filter(isAt(each));
      const requested = each.requested.filter(
        ({ stage }) => !entries.some((entry) => entry.stage === stage && entry.state !== 'refused'),
      );
      return { ...each, entries, requested };
    })
    .sort((a, b) => (a.requested[0]?.readyOn ?? '9').localeCompare(b.requested[0]?.readyOn ?? '9'));

  return (
    <Stack gap="xs">
      <Group gap="xs" grow>
        <TextInput
          type="search"
          aria-label="Search places"
          placeholder="Search"
          value={filter.search}
          onChange={({ target }) => setFilter({ block, search: target.value })}
        />
        <NativeSelect
          aria-label="Block"
          data={[{ value: '', label: 'All blocks' }, ...blocks]}
          value={block}
          onChange={({ target }) => setFilter({ ...filter, block: target.value })}
        />
      </Group>
      {rows.length === 0 && <EmptyState title="No place matches" />}
      {rows.slice(0, shown).map((row) => {
        const to = placeAddress(project.id, row);
        return (
          <Paper key={to} component={Link} to={to} withBorder p="sm" className={classes.row}>
            <Text fw={600}>{row.place}</Text>
            <Text>{titles.get(row.locationId)}</Text>
            <Text c="dimmed" size="sm">
              {row.whereabouts}
            </Text>
            <Group gap={6} mt={6}>
              {(row.entries.length === 0 || row.status === 'non-conforming') && (
                <PlaceBadge status={row.status} />
              )}
              {row.requested.map(({ stage, readyOn }) => (
                <Badge key={stage} color="blue">
                  {stageNames[stage]} requested from <Day value={readyOn} />
                </Badge>
              ))}
              {row.entries.map((entry) => (
                <QueueBadge
                  key={entry.id}
                  state={entry.state}
                  of={stageNames[entry.stage] + (misses(entry) ? ', a miss' : '')}
                />
              ))}
            </Group>
          </Paper>
        );
      })}
      {rows.length > shown && (
        <Button variant="default" onClick={() => setShown(shown + PAGE)}>
          Show more ({rows.length - shown} left)
        </Button>
      )}
    </Stack>
  );
}
