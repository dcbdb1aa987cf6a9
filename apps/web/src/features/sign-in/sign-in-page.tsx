import { Paper, PasswordInput, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { Navigate, useSearchParams } from 'react-router';
import { CommandForm } from '../../components/command-form';
import { Masthead } from '../../components/masthead';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { sessionQuery, signIn } from '../../session/session';

/** Only an address of this app is followed. */
const destination = (next: string | null): string => (next && /^\/[a-z]/.test(next) ? next : '/');

export function SignInPage() {
  const next = useSearchParams()[0].get('next');
  const session = useQuery(sessionQuery);
  const form = useForm({ initialValues: { email: '', password: '' } });
  if (session.data) return <Navigate replace to={destination(next)} />;
  return (
    <PageBody width={420}>
      <Masthead mt="12vh" />
      <Paper withBorder p="lg">
        <PageHeader
          title="Sign in"
          description={next && 'You will then go back to the page you asked for.'}
        />
        <CommandForm form={form} submit={signIn} action="Sign in">
          <TextInput
            label="Email address"
            inputMode="email"
            autoComplete="username"
            autoCapitalize="none"
            required
            withAsterisk={false}
            autoFocus
            {...form.getInputProps('email')}
          />
          <PasswordInput
            label="Password"
            autoComplete="current-password"
            required
            withAsterisk={false}
            {...form.getInputProps('password')}
          />
        </CommandForm>
      </Paper>
      <Text c="dimmed" size="xs" mt="sm">
        For an account or a new password, ask the society's admin.
      </Text>
    </PageBody>
  );
}
