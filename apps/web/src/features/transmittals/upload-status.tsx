import { Alert, Button, Group, Progress, Text } from '@mantine/core';
import { IconAlertTriangle, IconCheck } from '@tabler/icons-react';
import { useSyncExternalStore } from 'react';
import { revisionName } from '../documents/document';
import type { UploadQueue } from './upload-queue';

interface Props {
  file: File;
  queue: UploadQueue;
}

const useUploadState = ({ file, queue }: Props) =>
  useSyncExternalStore(queue.subscribe, () => queue.stateOf(file));

/** A failure is left to the field where the field already shows one. */
export function UploadStatus({ quiet, ...props }: Props & { quiet: boolean }) {
  const { file, queue } = props;
  const state = useUploadState(props);
  if (state?.status === 'sent') {
    return (
      <Group gap={2} c="green.8" fz="xs" wrap="nowrap">
        <IconCheck size={14} aria-hidden /> Uploaded
      </Group>
    );
  }
  if (state?.status === 'failed') {
    return quiet ? null : (
      <Text role="alert" c="red.8" size="xs">
        {state.message}{' '}
        {!state.refused && (
          <Button size="compact-xs" variant="default" onClick={() => queue.start(file)}>
            Try again
          </Button>
        )}
      </Text>
    );
  }
  const percent = state?.status === 'sending' ? Math.floor(state.share * 100) : 0;
  return (
    <Group gap="xs" wrap="nowrap">
      <Progress w={140} value={percent} aria-label={`Upload of ${file.name}`} />
      <Text size="xs" c="dimmed">
        {state?.status !== 'sending' ? 'Waiting' : percent < 100 ? `${percent}%` : 'Checking'}
      </Text>
    </Group>
  );
}

/** `earlier` are the files of the documents above this one. */
export function RepeatWarning({ earlier, ...props }: Props & { earlier: (File | null)[] }) {
  const { file, queue } = props;
  const state = useUploadState(props);
  const hashOf = (each: File | null) => {
    const found = each && queue.stateOf(each);
    return found?.status === 'sent' ? found.uploaded.sha256 : undefined;
  };
  const twin = useSyncExternalStore(queue.subscribe, () =>
    earlier.findIndex((other) => other?.size === file.size && hashOf(other) === hashOf(file)),
  );
  if (state?.status !== 'sent') return null;
  const names = state.uploaded.submittedAs.map(({ number, label }) => revisionName(number, label));
  if (names.length === 0 && twin < 0) return null;
  return (
    <Alert color="yellow" p="xs" icon={<IconAlertTriangle aria-hidden />}>
      {names.length > 0 && `This file has already been submitted, as ${names.join(' and ')}. `}
      {twin >= 0 && `Document ${twin + 1} has the same file. `}
      Check that it is the one you mean.
    </Alert>
  );
}
