import { Button, Group, Text } from '@mantine/core';

/** Something in an opened file that the check has no place for. Only the person may take it out. */
export const StrayField = ({ name, onRemove }: { name: string; onRemove: () => void }) => (
  <Group gap="xs">
    <Text size="xs" c="red.8">
      The file has “{name}”, which does not fit this check. Enter it in its proper field.
    </Text>
    <Button size="compact-xs" variant="default" onClick={onRemove}>
      Remove “{name}”
    </Button>
  </Group>
);
