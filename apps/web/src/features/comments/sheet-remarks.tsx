import type { Criterion, Sheet } from '@hullmark/checks';
import { commentOn } from '@hullmark/sheet-view';
import { Alert, Button, Group } from '@mantine/core';
import { IconMessage, IconMessagePlus } from '@tabler/icons-react';
import { useEffect, useMemo } from 'react';
import { createPortal } from 'react-dom';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { api } from '../../api/client';
import { notifyDone, notifyFailed } from '../../components/notify';
import { useSession } from '../../session/session';
import type { Calculation } from '../calculations/calculation';
import { useProject } from '../projects/project';
import { type Comment, commentName, statusNames } from './comment';
import { statusColours } from './comment-status';
import { useDocumentComments } from './comments-panel';
import { useSelection } from './selection';

interface Props {
  calculation: Calculation;
  sheet: Sheet;
  /** Holds the sheet's HTML. */
  element: HTMLElement;
}

const small = { size: 'compact-xs', h: 24 } as const;

function DraftButton({ calculation, sheet, criterion }: Omit<Props, 'element'> & { criterion: Criterion }) {
  const path = { projectId: useProject().id };
  const navigate = useNavigate();
  const { selecting, isListed } = useSelection();
  const write = api.useMutation('post', '/api/v1/projects/{projectId}/comments', {
    onSuccess: (comment) => {
      const { to, ...options } = selecting(comment, 'card');
      if (isListed(comment)) void navigate(to, options);
      else notifyDone(`Drafted on ${comment.revision.number}, where you can edit and raise it.`);
    },
    onError: notifyFailed,
  });
  const draft = () =>
    write.mutate({
      params: { path },
      body: {
        revisionId: calculation.revision.id,
        kind: 'design',
        draft: true,
        text: commentOn(sheet, criterion),
        anchor: { sheet: { calculationId: calculation.id, criterionId: criterion.id, ...criterion.at } },
      },
    });
  return (
    <Button
      {...small}
      variant="default"
      aria-label={`Draft a comment on ${[criterion.at?.row, criterion.label].filter(Boolean).join(', ')}`}
      leftSection={<IconMessagePlus size={13} aria-hidden />}
      loading={write.isPending}
      onClick={draft}
    >
      Draft a comment
    </Button>
  );
}

function Marks({ comments }: { comments: Comment[] }) {
  const { selecting } = useSelection();
  return comments.map((comment) => (
    <Button
      key={comment.id}
      component={Link}
      {...selecting(comment, 'card')}
      {...small}
      variant="light"
      color={statusColours[comment.status]}
      aria-label={`${commentName(comment)}, ${statusNames[comment.status].toLowerCase()}`}
      leftSection={<IconMessage size={13} aria-hidden />}
    >
      {comment.number ?? 'Draft'}
    </Button>
  ));
}

const rowKey = (table?: string, row?: string): string => JSON.stringify([table, row]);

function byPlace<Place>(comments: Comment[], placeOf: (comment: Comment) => Place): Map<Place, Comment[]> {
  const groups = new Map<Place, Comment[]>();
  for (const comment of comments)
    groups.set(placeOf(comment), [...(groups.get(placeOf(comment)) ?? []), comment]);
  return groups;
}

function placesIn(element: HTMLElement) {
  const all = (selector: string) => [...element.querySelectorAll<HTMLElement>(selector)];
  return {
    criteria: new Map(all('[data-criterion]').map((body) => [body.dataset.criterion, body])),
    // Reversed, so that the first wins: an input table may share its name with a table of results.
    rows: new Map(
      all('[data-table] [data-row]')
        .reverse()
        .map((row) => [
          rowKey(row.closest<HTMLElement>('[data-table]')?.dataset.table, row.dataset.row),
          row,
        ]),
    ),
  };
}

/**
 * Marks the criteria and rows that have comments, and offers a draft on those that do not pass.
 * It also brings into view the row that the address names, by `table` and `row`.
 * A comment from another run or revision is marked on the criterion or row of the same name.
 */
export function SheetRemarks({ calculation, sheet, element }: Props) {
  const { data } = useDocumentComments(calculation.revision.documentId);
  const mayDraft = useSession().hasRole('reviewer') && data !== undefined;
  const { selectedId, visit, wantsCard } = useSelection();
  const places = useMemo(() => placesIn(element), [element]);
  const comments = data?.filter(({ anchor }) => anchor?.sheet) ?? [];
  const criterionOf = ({ anchor }: Comment) => places.criteria.get(anchor?.sheet?.criterionId);
  const rowOf = ({ anchor }: Comment) => places.rows.get(rowKey(anchor?.sheet?.table, anchor?.sheet?.row));

  const selected = comments.find(({ id }) => id === selectedId);
  const [search] = useSearchParams();
  const [table, row] = [search.get('table') ?? '', search.get('row') ?? ''];
  const target = selected ? (criterionOf(selected) ?? rowOf(selected)) : places.rows.get(rowKey(table, row));
  useEffect(() => {
    if (!target) return undefined;
    target.setAttribute('data-selected', '');
    target.closest('details')?.setAttribute('open', '');
    // A frame later, since the comment's card takes the focus now, which may scroll too.
    const frame = requestAnimationFrame(() => wantsCard || target.scrollIntoView({ block: 'center' }));
    return () => {
      cancelAnimationFrame(frame);
      target.removeAttribute('data-selected');
    };
  }, [target, visit, wantsCard]);

  const byCriterion = byPlace(comments, criterionOf);
  const onCriteria = sheet.criteria.map((criterion) => {
    const body = places.criteria.get(criterion.id);
    const slot = body?.querySelector('[data-remarks]');
    if (!slot) return null;
    const own = byCriterion.get(body) ?? [];
    const offered =
      mayDraft && criterion.verdict !== 'pass' && own.every(({ status }) => status === 'closed');
    if (!offered && own.length === 0) return null;
    return createPortal(
      <Group gap={4} my={4}>
        <Marks comments={own} />
        {offered && <DraftButton calculation={calculation} sheet={sheet} criterion={criterion} />}
      </Group>,
      slot,
      criterion.id,
    );
  });
  const onRows = [...byPlace(comments, rowOf)].map(
    ([line, own]) =>
      line?.firstElementChild &&
      createPortal(
        <Group gap={4} ml={6} display="inline-flex" wrap="nowrap">
          <Marks comments={own} />
        </Group>,
        line.firstElementChild,
        own[0]?.id,
      ),
  );
  return (
    <>
      {selected && !target && <MissingRow comment={selected} />}
      {!selected && !target && row && (
        <Alert role="status" color="yellow" p="xs" mb="sm">
          The row {row} is not among those that this sheet shows.
          {calculation.fullTables.length > 0 && ' Look for it in the full table.'}
        </Alert>
      )}
      {onCriteria}
      {onRows}
    </>
  );
}

const MissingRow = ({ comment }: { comment: Comment }) => (
  <Alert role="status" color="yellow" p="xs" mb="sm">
    {commentName(comment)} was written on rev. {comment.revision.label}, about something that this sheet does
    not show.
  </Alert>
);
