import { Button, Stack, Text, Title } from '@mantine/core';
import { type Icon, IconAlertTriangle, IconLock, IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useRouteError } from 'react-router';
import { problemOf } from '../api/problem';
import { listRoles, type Role } from '../session/roles';
import { PageBody } from './page-body';
import { usePageTitle } from './page-header';

interface Props {
  icon: Icon;
  title: string;
  text: string;
  action?: ReactNode;
}

function DeadEnd({ icon: Icon, title, text, action }: Props) {
  usePageTitle(title);
  return (
    <PageBody>
      <Stack align="center" ta="center" gap="xs" py={80} maw={460} mx="auto">
        <Icon size={40} stroke={1.3} color="var(--mantine-color-dimmed)" aria-hidden />
        <Title order={1}>{title}</Title>
        <Text c="dimmed" mb="xs">
          {text}
        </Text>
        {action ?? (
          <Button component={Link} to="/projects" variant="default">
            Go to your projects
          </Button>
        )}
      </Stack>
    </PageBody>
  );
}

export const NotFoundPage = () => (
  <DeadEnd
    icon={IconMapOff}
    title="Not found"
    text="There is nothing at this address, or it belongs to a project that you are not a member of."
  />
);

export const ForbiddenPage = ({ roles }: { roles: readonly Role[] }) => (
  <DeadEnd icon={IconLock} title="Not open to your role" text={`This page is for: ${listRoles(roles)}.`} />
);

/** Also what an open tab shows when an upgrade has replaced the code that it asks for. */
export function CrashPage() {
  return (
    <DeadEnd
      icon={IconAlertTriangle}
      title="This page could not be shown"
      text={problemOf(useRouteError()).detail}
      action={<Button onClick={() => window.location.reload()}>Reload</Button>}
    />
  );
}
