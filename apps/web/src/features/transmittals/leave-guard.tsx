import { Button, Group, Text } from '@mantine/core';
import { useBeforeUnload, useBlocker } from 'react-router';
import { Dialog } from '../../components/dialogs';
import { isCarried } from './entry';

/** While mounted, asks before the page is left, unless what was entered is carried along. */
export function LeaveGuard({ what }: { what: string }) {
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && !isCarried(nextLocation.state),
  );
  useBeforeUnload((event) => event.preventDefault());
  if (blocker.state !== 'blocked') return null;
  return (
    <Dialog title={`Leave this ${what}?`} onClose={blocker.reset}>
      <Text>It has not been submitted, and what you have entered will be lost.</Text>
      <Group justify="flex-end" gap="xs" mt="sm">
        <Button variant="default" onClick={blocker.reset} data-autofocus>
          Stay
        </Button>
        <Button color="red" onClick={blocker.proceed}>
          Leave
        </Button>
      </Group>
    </Dialog>
  );
}
