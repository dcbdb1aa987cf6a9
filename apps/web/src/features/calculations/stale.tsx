import { Alert, type AlertProps, Badge, Stack, Text } from '@mantine/core';

export const StaleBadge = ({ reasons }: { reasons: string[] }) =>
  reasons.length > 0 && (
    <Badge color="orange" variant="outline" title={reasons.join(' ')}>
      Stale
    </Badge>
  );

export const StaleAlert = ({ reasons, children, ...alert }: AlertProps & { reasons: string[] }) =>
  reasons.length > 0 && (
    <Alert color="orange" p="sm" {...alert}>
      <Stack gap={6} align="flex-start">
        {reasons.map((reason) => (
          <Text key={reason}>{reason}</Text>
        ))}
        {children}
      </Stack>
    </Alert>
  );
