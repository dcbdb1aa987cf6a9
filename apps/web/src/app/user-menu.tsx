import { Menu, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconLogout, IconUserCircle } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useSignOut } from '../features/survey/sign-out';
import { listRoles } from '../session/roles';
import { useSession } from '../session/session';
import classes from './shell.module.css';

export function UserMenu() {
  const { person, organisationName } = useSession();
  const { signOut, warning } = useSignOut(person.id);
  return (
    <Menu position="bottom-end" width={260} shadow="md" offset={4} withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <UnstyledButton className={classes.link} px={4} aria-label={`Account of ${person.name}`}>
          <IconUserCircle size={22} stroke={1.5} aria-hidden />
          <Text span visibleFrom="sm" maw={240} truncate>
            {person.name}
          </Text>
          <IconChevronDown size={14} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          {listRoles(person.roles)} · {organisationName}
        </Menu.Label>
        <Menu.Item component={Link} to="/account" leftSection={<IconUserCircle size={16} aria-hidden />}>
          Your account
        </Menu.Item>
        <Menu.Item leftSection={<IconLogout size={16} aria-hidden />} onClick={signOut}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
      {warning}
    </Menu>
  );
}
