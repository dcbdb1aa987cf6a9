import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { CommandForm } from '../../components/command-form';
import { signIn } from '../../session/session';

export function SignInForm({ email = '', onSignedIn }: { email?: string; onSignedIn?: () => unknown }) {
  const form = useForm({ initialValues: { email, password: '' } });
  return (
    <CommandForm form={form} submit={(values) => signIn(values).then(onSignedIn)} action="Sign in">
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
  );
}
