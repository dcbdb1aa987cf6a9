import { Button, Group, Text } from '@mantine/core';
import { useBeforeUnload, useBlocker } from 'react-router';
import { Dialog } from '../../components/dialogs';

/** While mounted, asks before the page is left. */
export function LeaveGuard() {
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) => currentLocation.pathname !== nextLocation.pathname,
  );
  useBeforeUnload((event) => event.preventDefault());
  if (blocker.state !== 'blocked') return null;
  return (
    <Dialog title="Leave this transmittal?" onClose={blocker.reset}>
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
