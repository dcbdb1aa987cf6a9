import { Alert, type AlertProps, Button, List } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { problemOf } from '../api/problem';

interface Props extends AlertProps {
  /** Nothing is shown without one. */
  error: unknown;
  onRetry?: () => void;
}

export function ProblemAlert({ error, onRetry, ...alert }: Props) {
  if (!error) return null;
  const { detail, errors } = problemOf(error);
  // A detail often only strings its faults together.
  const lead = errors.reduce((rest, { message }) => rest.replace(message, ''), detail).trim();
  return (
    <Alert color="red" p="sm" icon={<IconAlertCircle aria-hidden />} {...alert}>
      {lead}
      {errors.length > 0 && (
        <List size="sm">
          {errors.map(({ message }, index) => (
            <List.Item key={index}>{message}</List.Item>
          ))}
        </List>
      )}
      {onRetry && (
        <Button display="block" mt="xs" size="xs" variant="default" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
