import { keyOfSource, platingKinds, profileOffsets } from '@hullmark/survey';
import {
  Checkbox,
  Group,
  MultiSelect,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  Stack,
  TextInput,
} from '@mantine/core';
import { optionsOf } from '../../../components/options';
import { Panel } from '../../../components/panel';
import type { LocationForm } from './location-values';
import { jointNames, reasonNames, sourceName, sourceOf, useSpots } from './plan';

const orNone = (none: string, kinds: readonly string[]) => [
  { value: '', label: none },
  ...kinds.map((value) => ({
    value,
    label: value.charAt(0).toUpperCase() + value.slice(1).replaceAll('-', ' '),
  })),
];

function SourcesField({ form }: { form: LocationForm }) {
  const { sources } = form.values;
  const known = new Map(
    [...sources, ...(useSpots().data ?? [])].map((each) => [keyOfSource(each), sourceOf(each)]),
  );
  return (
    <MultiSelect
      label="Hot spots that it answers for"
      searchable
      hidePickedOptions
      limit={50}
      nothingFoundMessage="No such row in the latest sheets"
      data={[...known].map(([value, source]) => ({ value, label: sourceName(source) }))}
      value={sources.map(keyOfSource)}
      onChange={(keys) =>
        form.setFieldValue(
          'sources',
          keys.flatMap((key) => known.get(key) ?? []),
        )
      }
    />
  );
}

export function JointFields({ form, isNew }: { form: LocationForm; isNew: boolean }) {
  const { joint, profile } = form.values;
  const size = (name: string, label: string, required = false) => (
    <NumberInput {...{ label, required }} hideControls allowNegative={false} {...form.getInputProps(name)} />
  );
  return (
    <Panel title="The joint">
      <Stack gap="sm">
        <Group align="flex-start" gap="sm">
          <TextInput required label="Mark" w={110} readOnly={!isNew} {...form.getInputProps('id')} />
          <TextInput required label="Title" flex="1 1 14rem" {...form.getInputProps('title')} />
          <NativeSelect
            label="Why it is critical"
            data={optionsOf(reasonNames)}
            {...form.getInputProps('reason')}
          />
        </Group>
        <SourcesField form={form} />
        <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
          <NativeSelect label="Joint" data={optionsOf(jointNames)} {...form.getInputProps('joint')} />
          {size('thickness', 'Thickness, mm', true)}
          {size('otherThickness', 'Other plate, mm', true)}
          {size('weldLength', 'Weld at each place, mm', true)}
          {size('legLength', 'Leg length of a fillet, mm')}
          {size('yieldStress', 'Yield stress, N/mm²')}
          <NativeSelect
            label="Plating, for fairness"
            data={orNone('Not named', platingKinds)}
            {...form.getInputProps('plating')}
          />
          {size('fairnessSpan', 'Span across frames, mm')}
          {(joint === 'butt' || profile) && (
            <NativeSelect
              label="Offset between profiles"
              data={orNone('None: plates', profileOffsets)}
              {...form.getInputProps('profile')}
            />
          )}
          {profile === 'flange' && size('flangeBreadth', 'Flange breadth, mm', true)}
        </SimpleGrid>
        <Group>
          <Checkbox label="Strength member" {...form.getInputProps('strengthMember', { type: 'checkbox' })} />
          <Checkbox label="Stainless steel" {...form.getInputProps('stainless', { type: 'checkbox' })} />
          <Checkbox
            label="Welded automatically"
            {...form.getInputProps('automaticWeld', { type: 'checkbox' })}
          />
        </Group>
      </Stack>
    </Panel>
  );
}
