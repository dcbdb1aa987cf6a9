import { type Stage, stageNames } from '@hullmark/survey';
import {
  Button,
  Checkbox,
  Group,
  Input,
  NativeSelect,
  ScrollArea,
  Stack,
  Textarea,
  TextInput,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../../api/client';
import { FormDialog } from '../../../components/dialogs';
import { notifyDone } from '../../../components/notify';
import { optionsOf } from '../../../components/options';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { useProject } from '../../projects/project';
import { useApprovedLocations } from '../plan/plan';
import { localTimeOf } from './inspection';

const MOST_SHOWN = 300;

function RequestDialog({ onClose }: { onClose: () => void }) {
  const { id: projectId, hulls } = useProject();
  const locations = useApprovedLocations();
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const request = api.useMutation('post', '/api/v1/projects/{projectId}/inspection-requests', {
    onSuccess: () => notifyDone('The surveyor has been asked.'),
  });
  const form = useForm<{ hull: string; stage: Stage; readyOn: string; note: string }>({
    initialValues: {
      hull: hulls[0] ?? '',
      stage: 'fit-up',
      readyOn: localTimeOf(new Date()).slice(0, 10),
      note: '',
    },
  });
  const all = (locations.data ?? []).flatMap(({ id, title, places }) =>
    places.map(({ name, block }) => ({
      key: JSON.stringify([id, name]),
      label: `${id} ${name}`,
      description: block ? `${title}, block ${block}` : title,
      at: { locationId: id, place: name },
    })),
  );
  const words = search.toLowerCase().split(/\s+/);
  const found = all.filter(({ label, description }) =>
    words.every((word) => `${label} ${description}`.toLowerCase().includes(word)),
  );
  const choose = (keys: string[]) => setChosen(new Set([...chosen, ...keys]));
  const drop = (key: string) => setChosen(new Set([...chosen].filter((each) => each !== key)));
  return (
    <FormDialog
      title="Request inspections"
      size="lg"
      action={`Request ${chosen.size} ${chosen.size === 1 ? 'inspection' : 'inspections'}`}
      form={form}
      disabled={chosen.size === 0}
      irrevocable
      submit={({ hull, ...rest }) =>
        request.mutateAsync({
          params: { path: { projectId } },
          body: {
            ...rest,
            places: all.filter(({ key }) => chosen.has(key)).map(({ at }) => ({ hull, ...at })),
          },
        })
      }
      onClose={onClose}
    >
      <Group grow align="flex-start">
        <NativeSelect label="Hull" data={hulls} data-autofocus {...form.getInputProps('hull')} />
        <NativeSelect label="Stage" data={optionsOf(stageNames)} {...form.getInputProps('stage')} />
        <TextInput label="Ready from" type="date" required {...form.getInputProps('readyOn')} />
      </Group>
      <QueryBoundary query={locations} empty={<EmptyState title="No monitoring plan is approved yet" />}>
        {() => (
          <>
            <Group gap="xs" align="flex-end">
              <TextInput
                label="Places"
                type="search"
                placeholder="Search by location, tank or block"
                flex="1 1 12rem"
                value={search}
                onChange={(event) => setSearch(event.currentTarget.value)}
              />
              <Button variant="default" onClick={() => choose(found.map(({ key }) => key))}>
                Choose all {found.length}
              </Button>
              <Button variant="default" onClick={() => setChosen(new Set())}>
                Choose none
              </Button>
            </Group>
            <ScrollArea.Autosize mah={280} type="auto">
              <Stack gap="xs">
                {found.slice(0, MOST_SHOWN).map(({ key, label, description }) => (
                  <Checkbox
                    key={key}
                    label={label}
                    description={description}
                    checked={chosen.has(key)}
                    onChange={() => (chosen.has(key) ? drop(key) : choose([key]))}
                  />
                ))}
                {found.length > MOST_SHOWN && (
                  <Input.Description>Search to see the other {found.length - MOST_SHOWN}.</Input.Description>
                )}
              </Stack>
            </ScrollArea.Autosize>
          </>
        )}
      </QueryBoundary>
      <Textarea label="Note" maxLength={4000} autosize {...form.getInputProps('note')} />
    </FormDialog>
  );
}

export function RequestButton() {
  const [open, setOpen] = useState(false);
  if (!useSession().hasRole('yard')) return null;
  return (
    <>
      <Button onClick={() => setOpen(true)}>Request inspections</Button>
      {open && <RequestDialog onClose={() => setOpen(false)} />}
    </>
  );
}
