import { Anchor, Box, Group, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronLeft } from '@tabler/icons-react';
import { createContext, type ReactNode, use } from 'react';
import { Link } from 'react-router';

/** What the pages below belong to, such as a project's reference. It tells their browser tabs apart. */
export const TitleScope = createContext<string | undefined>(undefined);

export function usePageTitle(title: string): void {
  useDocumentTitle([title, use(TitleScope), 'Hullmark'].filter(Boolean).join(' · '));
}

interface Props {
  title: string;
  description?: ReactNode;
  /** Beside the title. */
  badges?: ReactNode;
  actions?: ReactNode;
  back?: { to: string; label: string };
}

export function PageHeader({ title, description, badges, actions, back }: Props) {
  usePageTitle(title);
  return (
    <Box mb="md">
      {back && (
        <Anchor component={Link} to={back.to} display="inline-flex" mb={4} style={{ alignItems: 'center' }}>
          <IconChevronLeft size={14} aria-hidden />
          {back.label}
        </Anchor>
      )}
      <Group justify="space-between" align="flex-start" gap="sm">
        <Box flex="1 1 18rem" miw={0}>
          <Group gap="xs">
            <Title order={1} miw={0}>
              {title}
            </Title>
            {badges}
          </Group>
          {description && (
            <Text component="div" c="dimmed" mt={2} maw="80ch">
              {description}
            </Text>
          )}
        </Box>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
    </Box>
  );
}
