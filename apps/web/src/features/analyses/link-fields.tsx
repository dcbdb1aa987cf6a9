import {
  formatNumber,
  isRecord,
  type Sheet,
  type TableField,
  type ValueField,
  withUnit,
} from '@hullmark/checks';
import { NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { use } from 'react';
import { useSheet } from '../calculations/sheet-query';
import { keyOf } from '../transmittals/entry';
import { FormContext } from './form-context';
import { headingOf, textOf, unitOf, type Values } from './input-values';
import { LinkValues } from './link-values';

/** Only values in the field's own unit. */
function offeredBy({ tables, writtenTables, values }: Sheet, field: ValueField | TableField) {
  if (field.kind === 'table')
    return Object.entries({ ...tables, ...writtenTables }).map(([value, { title }]) => ({
      value,
      label: title,
    }));
  return Object.entries(values).flatMap(([name, { label, value, unit }]) =>
    typeof value === 'number' && unit === unitOf(field)
      ? { value: name, label: `${label}: ${withUnit(formatNumber(value), unit)}` }
      : [],
  );
}

/** A choice that is no longer on offer stays in view, for the pre-check to judge. */
export const optionsWith = (chosen: string, blank: string, offered: { value: string; label: string }[]) => [
  { value: '', label: blank },
  ...offered,
  ...(chosen === '' || offered.some(({ value }) => value === chosen)
    ? []
    : [{ value: chosen, label: chosen }]),
];

interface Props<Declared> {
  field: Declared;
  link: Values;
  onChange: (link: Values) => void;
}

/** Columns go by name, unless the link gives the other sheet's name for one. */
function LinkedColumns({ field, link, onChange, sheet }: Props<TableField> & { sheet: Sheet }) {
  const theirs = { ...sheet.tables, ...sheet.writtenTables }[textOf(link.table)]?.columns;
  if (!theirs) return null;
  const renamed = isRecord(link.columns) ? link.columns : {};
  return (
    <>
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs">
        {field.columns.map((column) => {
          const chosen = textOf(renamed[column.name]);
          const namesake = theirs.find(({ name }) => name === column.name);
          const offered = theirs
            .filter(({ unit }) => unit === unitOf(column))
            .map(({ name, label }) => ({ value: name, label }));
          return (
            <NativeSelect
              key={column.name}
              size="xs"
              label={headingOf(column)}
              data={optionsWith(chosen, namesake ? `${namesake.label} (by name)` : 'No column', offered)}
              value={chosen}
              onChange={({ target }) =>
                onChange({ ...link, columns: { ...renamed, [column.name]: target.value || undefined } })
              }
            />
          );
        })}
      </SimpleGrid>
      <LinkValues
        label="Only rows with"
        columns={theirs}
        values={link.where}
        onChange={(where) => onChange({ ...link, where })}
      />
      <LinkValues
        label="Give every row"
        columns={field.columns.map((column) => ({ name: column.name, label: headingOf(column) }))}
        values={link.with}
        onChange={(constants) => onChange({ ...link, with: constants })}
      />
    </>
  );
}

export function LinkFields({ field, link, onChange }: Props<ValueField | TableField>) {
  const { label } = field;
  const part = field.kind === 'table' ? 'table' : 'value';
  const { sources } = use(FormContext);
  const source = sources.find(({ number }) => keyOf(number) === keyOf(textOf(link.from)));
  const calculation = source?.revision.calculation;
  const calculationId = calculation?.status === 'completed' ? calculation.id : '';
  const { data: sheet, isLoading } = useSheet(calculationId);
  const offered = sheet ? offeredBy(sheet, field) : [];
  const from = source?.number ?? textOf(link.from);
  const analyses = sources.map(({ number, title }) => ({ value: number, label: `${number} ${title}` }));
  const none = source && !isLoading && offered.length === 0;
  return (
    <Stack gap={4} flex={1} miw={0}>
      <NativeSelect
        aria-label={`${label}: from analysis`}
        data={optionsWith(from, 'Choose an analysis', analyses)}
        value={from}
        onChange={({ target }) => onChange({ from: target.value, [part]: '' })}
      />
      <NativeSelect
        aria-label={`${label}: linked ${part}`}
        data={optionsWith(textOf(link[part]), none ? `It has no such ${part}` : `Choose a ${part}`, offered)}
        value={textOf(link[part])}
        description={part === 'value' && offered.find(({ value }) => value === link.value)?.label}
        inputWrapperOrder={['input', 'description']}
        onChange={({ target }) => onChange({ from, [part]: target.value })}
      />
      {field.kind === 'table' && sheet && (
        <LinkedColumns field={field} link={link} onChange={onChange} sheet={sheet} />
      )}
    </Stack>
  );
}
