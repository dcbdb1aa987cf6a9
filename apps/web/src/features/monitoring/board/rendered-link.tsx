import { Text } from '@mantine/core';
import type { Schema } from '../../../api/types';
import { FileLink } from '../../documents/links';

export function RenderedLink({ file, rendering }: Pick<Schema<'StatementView'>, 'file' | 'rendering'>) {
  if (file) return <FileLink file={file} />;
  return (
    <Text span c="dimmed">
      {rendering === 'failed'
        ? "It could not be rendered. The society's admin can try again, under Parked messages."
        : 'Being rendered…'}
    </Text>
  );
}
