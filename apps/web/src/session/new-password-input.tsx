import { PasswordInput, type PasswordInputProps } from '@mantine/core';

export const NewPasswordInput = (props: PasswordInputProps) => (
  <PasswordInput
    description="At least 12 characters."
    autoComplete="new-password"
    required
    aria-invalid={Boolean(props.error)}
    {...props}
  />
);
