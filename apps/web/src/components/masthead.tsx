import { Group, type GroupProps, Text } from '@mantine/core';

/** Names the product on the pages that are open to anyone, which have no header. */
export const Masthead = ({ mt }: Pick<GroupProps, 'mt'>) => (
  <Group gap="sm" mt={mt} mb="lg">
    <img src="/mark.svg" alt="" width={44} height={44} />
    <div>
      <Text fz={20} fw={600} lh={1.2}>
        Hullmark
      </Text>
      <Text c="dimmed">Plan approval for gas carriers</Text>
    </div>
  </Group>
);
