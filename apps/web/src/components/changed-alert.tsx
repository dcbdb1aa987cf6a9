import { Alert, Button } from '@mantine/core';

/** In a dialog whose subject has moved on while the reader was deciding. */
export const ChangedAlert = ({ title, lookAgain }: { title: string; lookAgain: () => void }) => (
  <Alert color="orange" p="sm" title={title}>
    <Button size="xs" onClick={lookAgain}>
      Look again
    </Button>
  </Alert>
);
