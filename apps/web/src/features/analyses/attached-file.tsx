import { Button, FileButton, Group, Text } from '@mantine/core';
import { use } from 'react';
import { forgetLastChoice } from '../transmittals/file-fields';
import { fileNameOf } from './draft';
import { FormContext } from './form-context';

/** A file that the input names, and that goes with it. */
export function AttachedFile({ name, onChange }: { name: string; onChange: (name: string) => void }) {
  const { attach, attachments } = use(FormContext);
  const attached = attachments.some((file) => fileNameOf(file.name) === fileNameOf(name));
  function choose(file: File | null): void {
    if (!file) return;
    attach(file);
    onChange(file.name);
  }
  return (
    <Group gap="xs">
      {name && <Text c={attached ? undefined : 'red.8'}>{attached ? name : `${name} is not attached.`}</Text>}
      <FileButton onChange={choose} inputProps={{ onClick: forgetLastChoice }}>
        {(open) => (
          <Button {...open} size="xs" variant="default">
            {attached ? 'Replace file' : 'Attach a file'}
          </Button>
        )}
      </FileButton>
    </Group>
  );
}
