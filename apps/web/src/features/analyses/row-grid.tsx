import { expectationOf, isBlank, isRequired, type ScalarField, type TableField } from '@hullmark/checks';
import { Button, CloseButton, Group, Pagination, Stack, Text, VisuallyHidden } from '@mantine/core';
import { type ClipboardEvent, type KeyboardEvent, useState } from 'react';
import { problemOf } from '../../api/problem';
import { type FieldProps, useFaults } from './form-context';
import { defaultText, headingOf, remarkOn, strayNames, textOf, type Values } from './input-values';
import { withPaste } from './paste';
import classes from './row-grid.module.css';
import { StrayField } from './stray-field';
import { choiceOf } from './value-field';

const PAGE = 50;
const MOST_REMARKS = 8;
const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

function moveFocus(event: KeyboardEvent<HTMLInputElement>): void {
  const step = steps[event.key];
  const cell = event.currentTarget.closest('td');
  if (!step || !cell || event.nativeEvent.isComposing) return;
  event.preventDefault();
  const row = step < 0 ? cell.parentElement?.previousElementSibling : cell.parentElement?.nextElementSibling;
  row?.children[cell.cellIndex]?.querySelector('input')?.select();
  row?.children[cell.cellIndex]?.querySelector('input')?.focus();
}

const Heading = ({ column }: { column: ScalarField }) => (
  <th scope="col" title={[column.description, `Takes ${expectationOf(column)}.`].filter(Boolean).join(' ')}>
    {headingOf(column)}
    {isRequired(column) && (
      <Text span inherit c="red.8" aria-hidden>
        {'\u00a0*'}
      </Text>
    )}
    {column.unconfirmed && (
      <Text inherit c="yellow.8">
        Unconfirmed default
      </Text>
    )}
  </th>
);

export function RowGrid({
  field,
  path,
  value: given,
  onChange,
}: FieldProps<TableField> & { value: Values[] }) {
  const { columns } = field;
  // An empty table shows one row to type or paste into.
  const rows = given.length > 0 ? given : [{}];
  const faults = useFaults(path);
  const [wanted, setPage] = useState(1);
  const [refusal, setRefusal] = useState<string>();
  const pages = Math.ceil(rows.length / PAGE);
  const page = Math.min(wanted, pages);
  const start = (page - 1) * PAGE;

  const shown = rows.slice(start, start + PAGE).map((values, offset) => {
    const row = start + offset;
    const cells = columns.map((column) => {
      const found = faults.find((fault) => fault.path === `${path}[${row}].${column.name}`);
      const { fault, warning } = remarkOn(column, values[column.name]);
      const missing = isBlank(values[column.name]) && `Missing: expected ${expectationOf(column)}.`;
      const label = `${column.label}, row ${row + 1}`;
      return { column, label, warning, fault: fault ?? (found && (missing || found.message)) };
    });
    return { row, values, cells };
  });
  const remarks = shown.flatMap(({ cells }) => cells).filter(({ fault, warning }) => fault ?? warning);
  const strays = [...new Set(rows.flatMap((row) => strayNames(columns, row)))];

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const text = event.clipboardData.getData('text/plain');
    setRefusal(undefined);
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    try {
      onChange(withPaste(columns, rows, { row, column }, text));
    } catch (error) {
      setRefusal(`Nothing was pasted: ${problemOf(error).detail}`);
    }
  }

  function addRow(): void {
    onChange([...rows, {}]);
    setPage(Math.ceil((rows.length + 1) / PAGE));
  }

  return (
    <Stack gap={6}>
      <div className={classes.scroller}>
        <table className={classes.grid} aria-label={field.label}>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map((column) => (
                <Heading key={column.name} column={column} />
              ))}
              <th scope="col">
                <VisuallyHidden>Remove</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ row, values, cells }) => (
              <tr key={row}>
                <th scope="row">{row + 1}</th>
                {cells.map(({ column, label, fault, warning }, index) => {
                  const control = {
                    'aria-label': label,
                    'aria-invalid': Boolean(fault),
                    'data-unusual': warning && true,
                    'data-kind': column.kind,
                    title: fault ?? warning,
                    onChange: ({ target }: { target: { value: string } }) =>
                      onChange(rows.with(row, { ...values, [column.name]: target.value })),
                  };
                  const choice =
                    (column.kind === 'choice' || column.kind === 'flag') &&
                    choiceOf(column, values[column.name]);
                  return (
                    <td key={column.name} onPaste={(event) => paste(event, row, index)}>
                      {choice ? (
                        <select {...control} value={choice.value}>
                          {choice.data.map((option) => (
                            <option key={option.value} value={option.value}>
                              {option.label}
                            </option>
                          ))}
                        </select>
                      ) : (
                        <input
                          {...control}
                          size={1}
                          autoComplete="off"
                          placeholder={defaultText(column)}
                          value={textOf(values[column.name])}
                          onKeyDown={moveFocus}
                        />
                      )}
                    </td>
                  );
                })}
                <td>
                  <CloseButton
                    aria-label={`Remove row ${row + 1}`}
                    onClick={() => onChange(rows.length > 1 ? rows.toSpliced(row, 1) : undefined)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {refusal && (
        <Text role="alert" size="xs" c="red.8">
          {refusal}
        </Text>
      )}
      {remarks.slice(0, MOST_REMARKS).map(({ label, fault, warning }, index) => (
        <Text key={index} size="xs" c={fault ? 'red.8' : 'yellow.8'}>
          {label}: {fault ?? warning}
        </Text>
      ))}
      {remarks.length > MOST_REMARKS && (
        <Text size="xs">{remarks.length - MOST_REMARKS} more are marked in the table.</Text>
      )}
      {strays.map((name) => (
        <StrayField
          key={name}
          name={name}
          onRemove={() => onChange(rows.map((row) => ({ ...row, [name]: undefined })))}
        />
      ))}
      <Group gap="xs">
        <Button size="xs" variant="default" onClick={addRow}>
          Add a row
        </Button>
        {pages > 1 && (
          <Pagination size="sm" withControls={false} total={pages} value={page} onChange={setPage} />
        )}
        <Text size="xs" c="dimmed">
          Paste from a spreadsheet into any cell. With a line of headings, it replaces the whole table.
        </Text>
      </Group>
    </Stack>
  );
}
