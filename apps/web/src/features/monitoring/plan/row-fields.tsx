import {
  acceptanceLevels,
  expandPlaces,
  measureNames,
  ndtMethods,
  rec47Limit,
  stageNames,
} from '@hullmark/survey';
import {
  Button,
  CloseButton,
  Group,
  NativeSelect,
  NumberInput,
  Stack,
  Text,
  Textarea,
  TextInput,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { optionsOf } from '../../../components/options';
import { Panel } from '../../../components/panel';
import { emptyLimits, emptyPlaceRow, jointOf, type LocationForm, suggestionsFor } from './location-values';

interface Props {
  form: LocationForm;
  list: 'placeRows' | 'tolerances' | 'ndt';
  title: string;
  /** What one row is. */
  noun: string;
  blank: object;
  note: string;
  children: (field: (name: string) => object, index: number) => ReactNode;
}

function Rows({ form, list, title, noun, blank, note, children }: Props) {
  const small = { size: 'xs', variant: 'default' };
  const actions = (
    <>
      {list !== 'placeRows' && (
        <Button {...small} onClick={() => form.setValues({ [list]: suggestionsFor(form.values)[list] })}>
          Use the suggested
        </Button>
      )}
      <Button {...small} onClick={() => form.insertListItem(list, blank as never)}>
        Add a {noun}
      </Button>
    </>
  );
  return (
    <Panel title={title} actions={actions}>
      <Stack gap="xs">
        <Text size="xs" c="dimmed">
          {note}
        </Text>
        {form.values[list].map((_, index) => (
          <Group key={index} role="group" aria-label={`${noun} ${index + 1}`} gap="xs" align="flex-start">
            {children((name) => ({ size: 'xs', ...form.getInputProps(`${list}.${index}.${name}`) }), index)}
            <CloseButton
              mt={22}
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => form.removeListItem(list, index)}
            />
          </Group>
        ))}
      </Stack>
    </Panel>
  );
}

const number = { hideControls: true, allowNegative: false, w: 96 };

export function PlaceFields({ form }: { form: LocationForm }) {
  const count = form.values.placeRows.flatMap((row) => expandPlaces(row).places).length;
  return (
    <Rows
      form={form}
      list="placeRows"
      title={`Places on each hull: ${count}`}
      noun="row of places"
      blank={emptyPlaceRow}
      note="A row stands for each of its tanks, frames and sides together. Frames 85-97/4 are every fourth from 85 to 97. Inspections are kept by tank, frame and side, or by the name."
    >
      {(field) => (
        <>
          <TextInput label="Tanks" w={96} {...field('tanks')} />
          <TextInput label="Frames" flex="1 1 10rem" {...field('frames')} />
          <TextInput label="Sides" placeholder="P, S, C or both" w={130} {...field('sides')} />
          <TextInput label="Block" w={96} {...field('block')} />
          <TextInput label="Own name, for one place" flex="1 1 10rem" {...field('name')} />
        </>
      )}
    </Rows>
  );
}

export function ToleranceFields({ form }: { form: LocationForm }) {
  function looseness(index: number): string | undefined {
    const row = form.values.tolerances[index];
    const limit = row && rec47Limit(jointOf(form.values), row.stage, row.measure);
    if (!row || limit?.value === undefined) return undefined;
    const looser = limit.bound === 'max' ? Number(row.max) > limit.value : Number(row.min) < limit.value;
    return looser
      ? `Looser than Rec. 47's ${Number(limit.value.toFixed(3))}, which the plan's check will report.`
      : undefined;
  }
  return (
    <Rows
      form={form}
      list="tolerances"
      title="Tolerances"
      noun="tolerance"
      blank={{ stage: 'fit-up', measure: 'misalignment', ...emptyLimits, remedy: '' }}
      note="In mm, or degrees for an angle. They follow the joint, at the unconfirmed limits of IACS Rec. 47, until you change one."
    >
      {(field, index) => (
        <>
          <NativeSelect label="Stage" data={optionsOf(stageNames)} {...field('stage')} />
          <NativeSelect label="Measure" data={optionsOf(measureNames)} {...field('measure')} />
          <NumberInput label="Least" {...number} {...field('min')} />
          <NumberInput label="Greatest" {...number} {...field('max')} />
          <Stack gap={2} flex="1 1 16rem">
            <Textarea label="Remedy" autosize {...field('remedy')} />
            <Text role="status" size="xs" c="red.9">
              {looseness(index)}
            </Text>
          </Stack>
        </>
      )}
    </Rows>
  );
}

export const NdtFields = ({ form }: { form: LocationForm }) => (
  <Rows
    form={form}
    list="ndt"
    title="NDT"
    noun="test"
    blank={{ method: 'PT', extent: 100, level: 'B', extension: 10, delay: 0, operatorLevel: 2 }}
    note="The extent, and its extension for each rejection, are shares of the weld's length at each place."
  >
    {(field) => (
      <>
        <NativeSelect label="Method" data={[...ndtMethods]} {...field('method')} />
        <NumberInput required label="Extent, %" {...number} {...field('extent')} />
        <NativeSelect label="ISO 5817 level" data={[...acceptanceLevels]} {...field('level')} />
        <NumberInput required label="Extension, %" {...number} {...field('extension')} />
        <NumberInput required label="Wait, hours" {...number} {...field('delay')} />
        <NumberInput required label="Operator's level" {...number} w={120} {...field('operatorLevel')} />
      </>
    )}
  </Rows>
);
