import { Alert, Button, Stack, Text } from '@mantine/core';
import { Link, useOutletContext } from 'react-router';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { EmptyState } from '../../../components/query-boundary';
import { hullAddress } from '../addresses';
import type { Installation } from '../installation';
import { useSignOut } from '../sign-out';
import { usePhone } from '../store/phone';

export function StartPage() {
  const { holder, projects } = usePhone();
  const { shell, persistent } = useOutletContext<Installation>();
  const { signOut, warning } = useSignOut(holder.personId);
  return (
    <>
      <PageHeader title="Choose a hull" />
      <Stack gap="sm">
        {shell === 'unavailable' && (
          <Alert color="red" title="These pages will not open without a signal">
            The browser has not kept them. It needs an HTTPS address, and a window that is not private. With
            no signal, leave this tab open and do not reload it.
          </Alert>
        )}
        {projects.length === 0 && (
          <EmptyState title="No projects on this phone">
            Yours are fetched whenever there is a signal.
          </EmptyState>
        )}
        {projects.map(({ id, reference, name, hulls, revision }) => (
          <Panel key={id} title={`${reference} ${name}`}>
            <Stack gap="xs">
              <Text c="dimmed">{revision ? `Plan ${revision.name}` : 'No monitoring plan is approved.'}</Text>
              {hulls.map((hull) => (
                <Button
                  key={hull}
                  component={Link}
                  to={hullAddress(id, hull)}
                  variant={revision ? 'filled' : 'default'}
                >
                  Hull {hull}
                </Button>
              ))}
            </Stack>
          </Panel>
        ))}
        <Panel title="This phone">
          <Stack gap="xs">
            <Text>Signed in as {holder.name}.</Text>
            {shell === 'fetching' && <Text>Fetching these pages for use without a signal.</Text>}
            {shell === 'kept' && <Text>These pages open without a signal.</Text>}
            <Text>
              {persistent
                ? 'The browser has promised to keep what you save.'
                : 'The browser may clear what you save if it runs short of room. Add Survey to the home screen, and send entries as soon as you can.'}
            </Text>
            <Button component="a" href="/" variant="default">
              Go to the rest of Hullmark
            </Button>
            <Button variant="default" onClick={signOut}>
              Sign out
            </Button>
          </Stack>
        </Panel>
      </Stack>
      {warning}
    </>
  );
}
