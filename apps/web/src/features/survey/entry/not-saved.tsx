import { Alert } from '@mantine/core';
import { problemOf } from '../../../api/problem';

export function NotSaved({ error }: { error: unknown }) {
  if (!error) return null;
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return (
    <Alert color="red" p="sm" title="Not saved on this phone">
      {full ? 'Its storage is full. Make room and try again.' : problemOf(error).detail} Write down what you
      found before you leave this page.
    </Alert>
  );
}
