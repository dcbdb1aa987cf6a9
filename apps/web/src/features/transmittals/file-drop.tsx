import '@mantine/dropzone/styles.css';
import { Button, Group, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconFilePlus } from '@tabler/icons-react';

export const FileDrop = ({ onDrop }: { onDrop: (files: File[]) => void }) => (
  <Dropzone
    onDrop={onDrop}
    activateOnKeyboard={false}
    inputProps={{ 'aria-label': 'Files to add' }}
    useFsAccessApi={false}
    py="lg"
  >
    <Group justify="center">
      <IconFilePlus size={28} stroke={1.4} color="var(--mantine-color-dimmed)" aria-hidden />
      <div>
        <Text fw={600}>Drop files here, one for each document</Text>
        <Text size="xs" c="dimmed">
          Drawings and reports as PDF; analyses as JSON, YAML or xlsx.
        </Text>
      </div>
      {/* For the keyboard: its click rises to the zone, which opens the chooser. */}
      <Button variant="default">Add files</Button>
    </Group>
  </Dropzone>
);
