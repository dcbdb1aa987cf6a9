import { Button, Group, Text } from '@mantine/core';
import { IconLayoutColumns } from '@tabler/icons-react';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { PdfViewer } from '../../components/pdf-viewer/pdf-viewer';
import { QueryBoundary } from '../../components/query-boundary';
import type { Calculation } from '../calculations/calculation';
import { SheetBadges } from '../calculations/sheet-status';
import { useProject } from '../projects/project';
import { fileUrl, revisionName } from './document';
import { useChoice } from './use-choice';

type RevisionLink = Schema<'RevisionLink'>;

/** What can be set beside a revision: a drawing's sheets, or the drawings that an analysis models. */
export interface Companion {
  revision: RevisionLink;
  calculation?: Calculation;
}

const nameOf = ({ number, label, superseded }: RevisionLink): string =>
  revisionName(number, label) + (superseded ? ' (superseded)' : '');

export function CompanionChoice({ companions }: { companions: Companion[] }) {
  const [chosenId, choose] = useChoice('beside');
  if (companions.length === 0) return null;
  return (
    <Group role="group" aria-label="Side by side" gap="xs">
      <Text size="xs" c="dimmed">
        Side by side with
      </Text>
      {companions.map(({ revision, calculation }) => {
        const chosen = revision.id === chosenId;
        return (
          <Group key={revision.id} gap={4} wrap="nowrap">
            <Button
              size="compact-xs"
              h={24}
              variant={chosen ? 'filled' : 'default'}
              aria-pressed={chosen}
              title={revision.title}
              leftSection={<IconLayoutColumns size={14} aria-hidden />}
              onClick={() => choose(chosen ? '' : revision.id)}
            >
              {nameOf(revision)}
            </Button>
            {calculation && <SheetBadges calculation={calculation} />}
          </Group>
        );
      })}
    </Group>
  );
}

/** The very revision that the analysis models, which may not be the latest. */
export function ModelledDrawing({ model }: { model: RevisionLink }) {
  const project = useProject();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/documents/{documentId}', {
    params: { path: { projectId: project.id, documentId: model.documentId } },
  });
  return (
    <QueryBoundary query={query}>
      {({ revisions }) => {
        const file = revisions.find(({ id }) => id === model.id)?.file;
        return (
          file && <PdfViewer title={nameOf(model)} file={{ url: fileUrl(project, file), name: file.name }} />
        );
      }}
    </QueryBoundary>
  );
}
