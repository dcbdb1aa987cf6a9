import { Badge } from '@mantine/core';
import { IconBell } from '@tabler/icons-react';
import { NavLink } from 'react-router';
import { api } from '../../api/client';
import { memberRoles } from '../../session/roles';
import { useSession } from '../../session/session';

export function Bell({ className }: { className?: string }) {
  const member = useSession().hasRole(...memberRoles);
  const { data } = api.useQuery(
    'get',
    '/api/v1/notifications',
    { params: { query: { read: false, limit: 1 } } },
    { enabled: member },
  );
  if (!member) return null;
  const unread = data?.total ?? 0;
  return (
    <NavLink
      to="/notifications"
      className={className}
      style={{ paddingInline: 4 }}
      aria-label={unread > 0 ? `Notifications, ${unread} unread` : 'Notifications'}
    >
      <IconBell size={22} stroke={1.5} aria-hidden />
      {unread > 0 && (
        <Badge variant="filled" color="red.9" size="sm" px={6} ml={-12} mt={-14} radius="xl" aria-hidden>
          {unread > 99 ? '99+' : unread}
        </Badge>
      )}
    </NavLink>
  );
}
