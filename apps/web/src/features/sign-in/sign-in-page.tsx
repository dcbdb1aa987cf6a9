import { Paper, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Navigate, useSearchParams } from 'react-router';
import { Masthead } from '../../components/masthead';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { sessionQuery } from '../../session/session';
import { SignInForm } from './sign-in-form';

/** Only an address of this app is followed. */
const destination = (next: string | null): string => (next && /^\/[a-z]/.test(next) ? next : '/');

export function SignInPage() {
  const next = useSearchParams()[0].get('next');
  const session = useQuery(sessionQuery);
  if (session.data) return <Navigate replace to={destination(next)} />;
  return (
    <PageBody width={420}>
      <Masthead mt="12vh" />
      <Paper withBorder p="lg">
        <PageHeader
          title="Sign in"
          description={next && 'You will then go back to the page you asked for.'}
        />
        <SignInForm />
      </Paper>
      <Text c="dimmed" size="xs" mt="sm">
        For an account or a new password, ask the society's admin.
      </Text>
    </PageBody>
  );
}
