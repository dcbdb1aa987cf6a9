import {
  type ChoiceField,
  converted,
  expectationOf,
  type FlagField,
  isBlank,
  isLink,
  isRequired,
  type ValueField as Declared,
} from '@hullmark/checks';
import { ActionIcon, Group, Input, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconLink, IconLinkOff } from '@tabler/icons-react';
import { use, useId, useState } from 'react';
import { type FieldProps, FormContext, messageAt, useFaults } from './form-context';
import { defaultText, headingOf, listFrom, remarkOn, textOf } from './input-values';
import { LinkFields, optionsWith } from './link-fields';

const flagOptions = [
  { value: 'true', label: 'yes' },
  { value: 'false', label: 'no' },
];

/** A flag is a choice too: a tick box could not tell "no" from "not answered". */
export function choiceOf(field: ChoiceField | FlagField, raw: unknown) {
  const value = textOf(converted(field, raw));
  const offered =
    field.kind === 'flag'
      ? flagOptions
      : field.options.map(String).map((each) => ({ value: each, label: each }));
  const fallback = defaultText(field);
  return { value, data: optionsWith(value, fallback === undefined ? '' : `${fallback} (default)`, offered) };
}

function Notes({ field, value, warning }: { field: Declared; value: unknown; warning?: string }) {
  const range = 'unit' in field && `Takes ${expectationOf(field)}.`;
  const unconfirmed =
    field.unconfirmed &&
    isBlank(value) &&
    `Unconfirmed default, which the society must accept: ${field.unconfirmed.source}`;
  return (
    <>
      {[field.description, range, field.clause && `See ${field.clause}.`].filter(Boolean).join(' ')}
      <Text span inherit display="block" c="yellow.8" fw={600} aria-live="polite">
        {warning ?? unconfirmed}
      </Text>
    </>
  );
}

/** One quantity, list, choice, flag or text. Left empty, it takes its default. */
export function ValueField({ field, path, value, onChange }: FieldProps<Declared>) {
  const id = useId();
  const { sources } = use(FormContext);
  // While a person types, a list keeps its separators and half a number is not yet a fault.
  const [typing, setTyping] = useState<string>();
  // So that a look at the links does not lose what was typed.
  const [setAside, keep] = useState<unknown>();
  const { fault, warning } = typing === undefined ? remarkOn(field, value) : {};
  const found = messageAt(path, useFaults(path));
  const linked = isLink(value);
  const wrapper = {
    label: headingOf(field),
    withAsterisk: isRequired(field),
    error: fault ?? found,
    description: <Notes field={field} value={value} warning={warning} />,
    inputWrapperOrder: ['label', 'input', 'error', 'description'] as Input.Wrapper.Props['inputWrapperOrder'],
  };
  if (!linked && (field.kind === 'choice' || field.kind === 'flag'))
    return (
      <NativeSelect
        {...wrapper}
        {...choiceOf(field, value)}
        onChange={({ target }) => onChange(target.value)}
      />
    );

  function swap(): void {
    keep(value);
    onChange(setAside ?? (linked ? undefined : { from: '', value: '' }));
  }
  const Icon = linked ? IconLinkOff : IconLink;
  const action = linked ? `Type ${field.label} instead` : `Take ${field.label} from another analysis`;
  const toggle = (
    <ActionIcon variant="subtle" aria-label={action} title={action} onClick={swap}>
      <Icon size={16} aria-hidden />
    </ActionIcon>
  );
  if (linked) {
    return (
      <Input.Wrapper {...wrapper} id={id} labelElement="div" role="group" aria-labelledby={`${id}-label`}>
        <Group gap={4} mb={4} wrap="nowrap" align="flex-start">
          <LinkFields field={field} link={value} onChange={onChange} />
          {toggle}
        </Group>
      </Input.Wrapper>
    );
  }

  function type(text: string): void {
    setTyping(text);
    onChange(field.kind === 'quantities' && text.trim() !== '' ? listFrom(text) : text);
  }
  const fallback = defaultText(field);
  return (
    <TextInput
      {...wrapper}
      aria-required={isRequired(field)}
      autoComplete="off"
      placeholder={
        fallback === undefined
          ? field.kind === 'quantities'
            ? 'Separate with semicolons'
            : ''
          : `${fallback} (default)`
      }
      value={typing ?? (Array.isArray(value) ? value.map(textOf).join('; ') : textOf(value))}
      onChange={({ target }) => type(target.value)}
      onBlur={() => setTyping(undefined)}
      rightSection={'unit' in field && sources.length > 0 && toggle}
    />
  );
}
