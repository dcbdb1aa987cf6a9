import { Alert, Button, Code, FileButton, Stack, Text } from '@mantine/core';
import { sha256 as digest } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';

/** `crypto.subtle` is missing on a plain HTTP address, such as an office network's. */
const hashOf = async (file: File): Promise<string> =>
  bytesToHex(digest(new Uint8Array(await file.arrayBuffer())));

export function CopyComparison({ kind, sha256 }: { kind: string; sha256: string }) {
  const { mutate, data: found, variables: file, isPending, isError } = useMutation({ mutationFn: hashOf });
  const reset = useRef<() => void>(null);

  function compare(chosen: File | null): void {
    if (chosen) mutate(chosen);
    reset.current?.();
  }

  return (
    <Stack gap="sm" align="flex-start">
      <Text>
        A code can be copied onto another page, so compare the PDF that you hold. It is read on this device,
        and sent nowhere.
      </Text>
      <FileButton
        onChange={compare}
        resetRef={reset}
        accept="application/pdf"
        inputProps={{ 'aria-label': 'Your PDF' }}
      >
        {(props) => (
          <Button {...props} loading={isPending}>
            Compare a PDF
          </Button>
        )}
      </FileButton>
      {isError && <Alert color="red" w="100%" title={`${file.name} could not be read`} />}
      {found === sha256 && (
        <Alert color="green" w="100%" title="The same file">
          {file.name} is the {kind} as issued, byte for byte.
        </Alert>
      )}
      {found && found !== sha256 && (
        <Alert color="red" w="100%" title="Not the same file">
          {file.name} is not the {kind} as issued. A scan, or a copy that was saved again, also differs: ask
          for the original.
        </Alert>
      )}
      <Text size="xs" c="dimmed">
        SHA-256 of the original: <Code style={{ overflowWrap: 'anywhere' }}>{sha256}</Code>
      </Text>
    </Stack>
  );
}
