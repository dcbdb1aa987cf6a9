import { stageNames } from '@hullmark/survey';
import { Alert, Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { Link } from 'react-router';
import { DateTime } from '../../../components/dates';
import { ConfirmDialog } from '../../../components/dialogs';
import { notifyFailed } from '../../../components/notify';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { ProblemAlert } from '../../../components/problem-alert';
import { EmptyState } from '../../../components/query-boundary';
import { hullAddress, mendAddress } from '../addresses';
import { Findings } from '../entry/findings';
import { draftsOf, type LeftDraft } from '../entry/use-draft';
import { enqueue, isUnsent, removeRefused } from '../store/outbox';
import { usePhone } from '../store/phone';
import type { Outgoing } from '../store/records';
import classes from '../survey.module.css';
import { sync } from '../sync/sync';
import { QueueBadge } from './queue-badge';
import { saveAsFile } from './save-as-file';

function Item({ item }: { item: Outgoing }) {
  const [removing, setRemoving] = useState(false);
  const save = useMutation({ mutationFn: () => saveAsFile(item) });
  const retry = useMutation({
    mutationFn: () => enqueue({ ...item, state: 'waiting', reason: undefined }).then(sync),
  });
  const refused = item.state === 'refused';
  const isEntry = item.kind === 'entry';
  return (
    <Panel
      title={isEntry ? `${item.locationId} ${item.place}` : `Closing comment ${item.commentNumber ?? ''}`}
      actions={<QueueBadge state={item.state} />}
    >
      <Stack gap="xs">
        <Text c="dimmed" size="sm">
          {item.projectReference} · Hull {item.hull} · {isEntry && `${stageNames[item.stage]} · `}
          {isEntry && item.corrects && 'Correction · '}
          <DateTime value={isEntry ? item.observedAt : item.queuedAt} />
        </Text>
        {isEntry && (
          <Findings location={item.basis.location} stage={item.stage} measurements={item.measurements} />
        )}
        {item.note && <Text lineClamp={3}>{item.note}</Text>}
        {item.reason && (
          <Alert
            color={refused ? 'red' : 'yellow'}
            p="sm"
            title={refused ? 'Why it was refused' : 'It will be tried again'}
          >
            {item.reason}
          </Alert>
        )}
        <ProblemAlert error={save.error ?? retry.error} />
        <SimpleGrid cols={refused ? 2 : 1} spacing="xs">
          {refused && (
            <>
              <Button
                component={Link}
                to={isEntry ? mendAddress(item.id) : `${hullAddress(item.projectId, item.hull)}/comments`}
              >
                Mend
              </Button>
              <Button variant="default" onClick={() => retry.mutate()}>
                Try again
              </Button>
            </>
          )}
          <Button variant="default" onClick={() => save.mutate()}>
            Save as a file
          </Button>
          {refused && save.isSuccess && (
            <Button variant="outline" color="red" onClick={() => setRemoving(true)}>
              Remove
            </Button>
          )}
        </SimpleGrid>
      </Stack>
      {removing && (
        <ConfirmDialog
          title="Remove it from this phone?"
          action="Remove"
          confirm={() => removeRefused(item.id)}
          onClose={() => setRemoving(false)}
        >
          The file that you saved will be the only copy.
        </ConfirmDialog>
      )}
    </Panel>
  );
}

export function QueuePage() {
  const { holder, outbox } = usePhone();
  const unsent = outbox.filter(isUnsent);
  const sending = useMutation({ mutationFn: sync });
  const [drafts, setDrafts] = useState<LeftDraft[]>([]);
  useEffect(() => void draftsOf(holder.personId).then(setDrafts, notifyFailed), [holder.personId]);
  return (
    <>
      <PageHeader title="Queue" back={{ to: '/survey', label: 'Projects' }} />
      <Stack gap="sm">
        <Button loading={sending.isPending} onClick={() => sending.mutate()}>
          Send and fetch now
        </Button>
        {unsent.length === 0 && <EmptyState title="Everything that you saved has been sent" />}
        {unsent.map((item) => (
          <Item key={item.id} item={item} />
        ))}
        {drafts.map(({ form, subject }) => (
          <Paper key={form} component={Link} to={form} withBorder p="sm" className={classes.row}>
            <Text fw={600}>
              Half typed: {subject.locationId} {subject.place}
            </Text>
            <Text c="dimmed" size="sm">
              {subject.projectReference} · Hull {subject.hull} · {stageNames[subject.stage]}. It is not sent
              until you save it.
            </Text>
          </Paper>
        ))}
      </Stack>
    </>
  );
}
