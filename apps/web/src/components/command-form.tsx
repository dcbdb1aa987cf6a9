import { Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { type ApiError, problemOf } from '../api/problem';
import { placeFaults } from './field-faults';
import { ProblemAlert } from './problem-alert';

export interface CommandFormProps<Values> {
  /** Fields named as in the request get the server's faults. */
  form: UseFormReturnType<Values>;
  /** Sends the command, as with `mutateAsync`, and throws if it is refused. */
  submit: (values: Values) => Promise<unknown>;
  /** The button's words. */
  action: string;
  /** The field that a refusal belongs to, by its code, where the server names none. */
  fieldOfCode?: Record<string, string>;
  /** The command cannot be sent as things stand. The form should say why. */
  disabled?: boolean;
  /** The command cannot be taken back, so Enter in a field does not send it. */
  irrevocable?: boolean;
  onCancel?: () => void;
  children: ReactNode;
}

function ignoreEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
}

export function CommandForm<Values>({
  form,
  submit,
  action,
  fieldOfCode,
  disabled,
  irrevocable,
  onCancel,
  children,
}: CommandFormProps<Values>) {
  const element = useRef<HTMLFormElement>(null);
  const [problem, setProblem] = useState<ApiError>();
  const inputOf = (path: string) =>
    element.current?.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`);

  async function send(values: Values): Promise<void> {
    setProblem(undefined);
    try {
      await submit(values);
    } catch (error) {
      const { fields, rest } = placeFaults(problemOf(error), (path) => Boolean(inputOf(path)), fieldOfCode);
      form.setErrors(fields);
      setProblem(rest);
      const first = inputOf(Object.keys(fields)[0] ?? '');
      (first?.querySelector('input') ?? first)?.focus();
    }
  }

  return (
    <form
      ref={element}
      onSubmit={(event) => form.onSubmit(send)(event)}
      onKeyDown={irrevocable ? ignoreEnter : undefined}
    >
      <Stack gap="sm">
        {children}
        <ProblemAlert error={problem} />
        <Group justify="flex-end" gap="xs" mt={4}>
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              Cancel
            </Button>
          )}
          <Button type="submit" loading={form.submitting} disabled={disabled}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
