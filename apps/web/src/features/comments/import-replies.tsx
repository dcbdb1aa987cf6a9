import { Badge, Button, FileButton, Group, Stack, Table, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { api, http } from '../../api/client';
import type { Schema } from '../../api/types';
import { Dialog } from '../../components/dialogs';
import { notifyDone } from '../../components/notify';
import { ProblemAlert } from '../../components/problem-alert';
import { Prose } from '../../components/prose';
import { Loading } from '../../components/query-boundary';
import { useProject } from '../projects/project';
import { type Attachment, referenceTo } from './attachments';

type Row = Schema<'ReplyRowView'>;

/** In the order shown: what needs a look comes first. */
const outcomes: Record<Row['outcome'], { name: string; colour: string }> = {
  refused: { name: 'Cannot be sent', colour: 'red' },
  unknown: { name: 'Unknown', colour: 'red' },
  changed: { name: 'Changed since the export', colour: 'orange' },
  closed: { name: 'Comment closed', colour: 'orange' },
  add: { name: 'Will be added', colour: 'green' },
  'already-sent': { name: 'Already sent', colour: 'gray' },
  unchanged: { name: 'Unchanged', colour: 'gray' },
};

const rankOf = ({ outcome }: Row): number => Object.keys(outcomes).indexOf(outcome);
const replies = (count: number): string => (count === 1 ? '1 reply' : `${count} replies`);

function PreviewTable({ rows }: { rows: Row[] }) {
  const severalSheets = new Set(rows.map(({ sheet }) => sheet)).size > 1;
  return (
    <div role="region" aria-label="Rows" tabIndex={0} style={{ maxHeight: '55vh', overflow: 'auto' }}>
      <Table miw={640} layout="fixed">
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={severalSheets ? 140 : 76}>Row</Table.Th>
            <Table.Th>Comment</Table.Th>
            <Table.Th>Your reply</Table.Th>
            <Table.Th w={230}>Outcome</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows
            .toSorted((a, b) => rankOf(a) - rankOf(b))
            .map(({ sheet, row, commentNumber, commentText, reply, outcome, reason }) => (
              <Table.Tr key={`${sheet}/${row}`}>
                <Table.Td>{severalSheets ? `${sheet}, ${row}` : row}</Table.Td>
                <Table.Td>
                  <Text lineClamp={3} style={{ overflowWrap: 'anywhere' }}>
                    {commentNumber !== undefined && <b>{commentNumber}.</b>} {commentText}
                  </Text>
                </Table.Td>
                <Table.Td>
                  <Prose>{reply}</Prose>
                </Table.Td>
                <Table.Td>
                  <Badge color={outcomes[outcome].colour}>{outcomes[outcome].name}</Badge>
                  <Text size="xs">{reason}</Text>
                </Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function summaryOf(rows: Row[], added: number): string {
  const left = rows.filter(({ outcome }) => !['add', 'unchanged', 'already-sent'].includes(outcome)).length;
  const sending = added > 0 ? `${replies(added)} will be sent.` : 'The file holds no reply to send.';
  return left > 0 ? `${sending} ${replies(left)} will be left out, for the reasons below.` : sending;
}

/** Takes an export with the yard's replies written in, and shows what it would do before it does it. */
export function ImportRepliesButton() {
  const projectId = useProject().id;
  const params = { path: { projectId } };
  const resetChooser = useRef<() => void>(null);
  const preview = useMutation({
    async mutationFn(chosen: Attachment) {
      const file = await referenceTo(projectId, chosen);
      const { data } = await http.POST('/api/v1/projects/{projectId}/reply-imports/preview', {
        params,
        body: { file },
      });
      return { file, rows: data?.rows ?? [] };
    },
  });
  const apply = api.useMutation('post', '/api/v1/projects/{projectId}/reply-imports', {
    onSuccess: ({ added }) => {
      notifyDone(`${replies(added)} sent.`);
      close();
    },
    onError: ({ code }, { body }) => {
      if (code === 'preview-out-of-date') preview.mutate(body.file);
    },
  });

  function close(): void {
    preview.reset();
    apply.reset();
    resetChooser.current?.();
  }

  const { file, rows } = preview.data ?? {};
  const commentIds = rows?.flatMap(({ outcome, commentId }) => (outcome === 'add' && commentId) || []) ?? [];
  return (
    <>
      <FileButton
        accept=".xlsx"
        resetRef={resetChooser}
        onChange={(chosen) => chosen && preview.mutate(chosen)}
      >
        {(props) => (
          <Button {...props} leftSection={<IconUpload size={16} aria-hidden />}>
            Import replies
          </Button>
        )}
      </FileButton>
      {!preview.isIdle && (
        <Dialog title={`Replies in ${preview.variables.name}`} size="64rem" onClose={close}>
          <Stack gap="sm">
            {preview.isPending && <Loading />}
            {rows && <Text role="status">{summaryOf(rows, commentIds.length)}</Text>}
            {rows && rows.length > 0 && <PreviewTable rows={rows} />}
            <ProblemAlert error={preview.error ?? apply.error} />
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={close}>
                Cancel
              </Button>
              {file && commentIds.length > 0 && (
                <Button
                  loading={apply.isPending}
                  onClick={() => apply.mutate({ params, body: { file, commentIds } })}
                >
                  Send {replies(commentIds.length)}
                </Button>
              )}
            </Group>
          </Stack>
        </Dialog>
      )}
    </>
  );
}
