import { Badge, Button, Group, Radio, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { FormDialog } from '../../components/dialogs';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';

type Item = Schema<'ChecklistLine'>;
type Finding = Schema<'ChecklistAnswer'>['finding'];

const findings: Record<Finding, { name: string; colour: string }> = {
  satisfied: { name: 'Satisfied', colour: 'green' },
  'not-satisfied': { name: 'Not satisfied', colour: 'red' },
  'not-applicable': { name: 'Not applicable', colour: 'gray' },
};

function AnswerDialog({
  calculationId,
  item,
  onClose,
}: {
  calculationId: string;
  item: Item;
  onClose: () => void;
}) {
  const path = { projectId: useProject().id, calculationId };
  const form = useForm<{ finding: Finding | null; note: string }>({
    initialValues: { finding: null, note: '' },
    validate: { finding: (finding) => (finding ? null : 'Choose a finding.') },
  });
  const answer = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/calculations/{calculationId}/checklist-answers',
  );
  return (
    <FormDialog
      title={`Your finding on ${item.clause}`}
      action="Answer on the record"
      form={form}
      onClose={onClose}
      submit={async ({ finding, note }) => {
        if (finding)
          await answer.mutateAsync({
            params: { path },
            body: { answers: [{ itemId: item.id, finding, note }] },
          });
      }}
    >
      <Text>{item.question}</Text>
      <Radio.Group label="The clause is" required {...form.getInputProps('finding')}>
        <Group mt={6}>
          {Object.entries(findings).map(([value, { name }]) => (
            <Radio key={value} value={value} label={name} />
          ))}
        </Group>
      </Radio.Group>
      <Textarea
        label="What it rests on"
        description="The yard sees this. The answer holds for this sheet only."
        required
        autosize
        minRows={3}
        {...form.getInputProps('note')}
      />
    </FormDialog>
  );
}

export function ChecklistPanel({ calculation }: { calculation: Calculation }) {
  const mayAnswer = useSession().hasRole('reviewer') && !calculation.revision.superseded;
  const [answering, setAnswering] = useState<Item>();
  const columns: Column<Item>[] = [
    { heading: 'Clause', cell: ({ clause }) => clause },
    { heading: 'Question', cell: ({ question }) => question },
    {
      heading: 'Finding',
      width: '34%',
      cell: (item) => (
        <>
          <Group gap="xs" justify="space-between">
            <Badge color={item.answer ? findings[item.answer.finding].colour : 'yellow'}>
              {item.answer ? findings[item.answer.finding].name : 'Open'}
            </Badge>
            {mayAnswer && (
              <Button
                size="compact-xs"
                variant="default"
                aria-label={`Answer: ${item.question}`}
                onClick={() => setAnswering(item)}
              >
                Answer
              </Button>
            )}
          </Group>
          {item.answer && (
            <>
              <Prose>{item.answer.note}</Prose>
              <Text size="xs" component="div">
                <WhoWhen act={item.answer.answered} />
              </Text>
            </>
          )}
        </>
      ),
    },
  ];
  return (
    <Panel title="Left to the reviewer's judgement" flush>
      <RowsTable label="Checklist" columns={columns} rows={calculation.checklist} />
      {answering && (
        <AnswerDialog
          calculationId={calculation.id}
          item={answering}
          onClose={() => setAnswering(undefined)}
        />
      )}
    </Panel>
  );
}
