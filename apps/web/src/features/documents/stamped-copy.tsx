import { Text } from '@mantine/core';
import type { Revision } from './document';
import { FileLink } from './links';

/** For a drawing or report with a decision that stands. The copy follows the decision by a few seconds. */
export function StampedCopy({ revision }: { revision: Revision }) {
  if (revision.stampedCopy) return <FileLink file={revision.stampedCopy} />;
  return (
    <Text span inherit c="dimmed">
      Being stamped…
    </Text>
  );
}
