import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../api/types';
import { useProject } from '../projects/project';
import { documentPath, fileUrl, revisionName } from './document';

export function RevisionLink({ revision, titled }: { revision: Schema<'RevisionLink'>; titled?: boolean }) {
  const { id, documentId, number, label, title, superseded } = revision;
  return (
    <span>
      <Anchor component={Link} to={documentPath(useProject(), documentId, { revision: id })} fw={600}>
        {revisionName(number, label)}
      </Anchor>
      {titled && ` ${title}`}
      {superseded && (
        <Text span inherit c="dimmed">
          {' (superseded)'}
        </Text>
      )}
    </span>
  );
}

const kilobytes = new Intl.NumberFormat('en-GB', { style: 'unit', unit: 'kilobyte' });
const megabytes = new Intl.NumberFormat('en-GB', {
  style: 'unit',
  unit: 'megabyte',
  maximumFractionDigits: 1,
});

export const FileSize = ({ size }: { size: number }) => (
  <Text span inherit c="dimmed" style={{ whiteSpace: 'nowrap' }}>
    {size < 1e6 ? kilobytes.format(Math.ceil(size / 1e3)) : megabytes.format(size / 1e6)}
  </Text>
);

export function FileLink({ file }: { file: Schema<'StoredFile'> }) {
  return (
    <div>
      <Anchor href={fileUrl(useProject(), file)} download={file.name} inherit>
        {file.name}
      </Anchor>{' '}
      <FileSize size={file.size} />
    </div>
  );
}
