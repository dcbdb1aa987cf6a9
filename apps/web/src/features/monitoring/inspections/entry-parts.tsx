import { Anchor, Badge, Group, Image, Stack, Text } from '@mantine/core';
import type { HullPlace } from '@hullmark/survey';
import { Link } from 'react-router';
import type { Schema } from '../../../api/types';
import { AttachmentLinks } from '../../comments/attachments';
import { fileUrl } from '../../documents/document';
import { useProject } from '../../projects/project';
import { StageBadge, VerdictBadge } from '../statuses';
import type { Inspection } from './inspection';

/** An entry that does not count as a pass is never shown in green. */
export function EntryBadges({ entry: { verdict, status, corrects } }: { entry: Inspection }) {
  if (status === 'corrected') return <Badge color="gray">Corrected</Badge>;
  return (
    <Group gap={4}>
      {(status === 'counts' || verdict === 'outside') && <VerdictBadge verdict={verdict} />}
      {status === 'unconfirmed' && <StageBadge status={status} />}
      {corrects && <Badge color="gray">Correction</Badge>}
    </Group>
  );
}

export function PlaceCell({ at: { hull, locationId, place }, to }: { at: HullPlace; to?: string }) {
  const name = `${locationId} ${place}`;
  return (
    <>
      {to ? (
        <Anchor component={Link} to={to} fw={600}>
          {name}
        </Anchor>
      ) : (
        name
      )}
      <Text size="xs" c="dimmed">
        Hull {hull}
      </Text>
    </>
  );
}

const isPicture = ({ mediaType }: Schema<'StoredFile'>): boolean => mediaType.startsWith('image/');

/** What the server did not know for a picture is offered as a file. */
export function Photos({ files }: { files: Schema<'StoredFile'>[] }) {
  const project = useProject();
  return (
    <Stack gap={4}>
      <Group gap="xs">
        {files.filter(isPicture).map((file, index) => (
          <a key={index} href={fileUrl(project, file)} target="_blank" rel="noreferrer">
            <Image
              src={fileUrl(project, file)}
              alt={file.name}
              loading="lazy"
              w={220}
              h={165}
              fit="contain"
              bg="gray.1"
              radius="sm"
            />
          </a>
        ))}
      </Group>
      <AttachmentLinks files={files.filter((file) => !isPicture(file))} />
    </Stack>
  );
}
