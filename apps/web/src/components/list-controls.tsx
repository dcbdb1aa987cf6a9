import { Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import type { Page } from '../api/types';
import type { ListState } from './list-state';
import { optionsOf } from './options';

const TYPING_MS = 250;

function SearchBox({ list, label }: { list: ListState; label: string }) {
  // What is being typed runs ahead of the address. Once the box is left, the address rules again.
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback((text: string) => list.narrow('q', text), TYPING_MS);
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      flex="1 1 14rem"
      maw={{ sm: 340 }}
      leftSection={<IconSearch size={16} aria-hidden />}
      value={typed ?? list.search}
      onChange={({ currentTarget: { value } }) => {
        setTyped(value);
        search(value);
      }}
      onBlur={() => {
        search.flush();
        setTyped(undefined);
      }}
    />
  );
}

export function ListToolbar({ list, search }: { list: ListState; search?: string }) {
  return (
    <Group gap="xs" mb="sm" role="search">
      {search && <SearchBox list={list} label={search} />}
      {list.filters.map(({ name, label, options, value }) => (
        <NativeSelect
          key={name}
          aria-label={label}
          maw={240}
          value={value}
          onChange={(event) => list.narrow(name, event.currentTarget.value)}
          data={[{ value: '', label: `${label}: all` }, ...optionsOf(options)]}
        />
      ))}
      {list.narrowed && (
        <Button variant="subtle" onClick={list.clear}>
          Clear
        </Button>
      )}
    </Group>
  );
}

export function Pager({ list, page: { items, next, total } }: { list: ListState; page: Page<unknown> }) {
  const { rowsBefore } = list;
  return (
    <Group justify="space-between" mt="xs">
      <Text size="xs" c="dimmed" role="status">
        {items.length > 0 && `${rowsBefore + 1}–${rowsBefore + items.length}${total ? ` of ${total}` : ''}`}
      </Text>
      {(rowsBefore > 0 || next) && (
        <Group gap="xs">
          <Button size="xs" variant="default" disabled={rowsBefore === 0} onClick={list.previousPage}>
            Previous
          </Button>
          <Button size="xs" variant="default" disabled={!next} onClick={() => next && list.nextPage(next)}>
            Next
          </Button>
        </Group>
      )}
    </Group>
  );
}
