import { Button, Divider, FileButton, Group, Image, Input, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useRef } from 'react';
import { api, http } from '../../api/client';
import type { Schema } from '../../api/types';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { PreviewButton } from '../letters/preview-button';
import { AddressInput, linesOf } from './address-input';

/** The server's own limit. A larger file might not even fit in a request. */
const LARGEST_LOGO_KB = 500;

export function LetterheadForm({ letterhead }: { letterhead: Schema<'LetterheadSettings'> }) {
  const save = api.useMutation('put', '/api/v1/settings/letterhead', {
    onSuccess: () => notifyDone('The letterhead is saved.'),
  });
  const form = useForm({
    initialValues: { ...letterhead, addressLines: letterhead.addressLines.join('\n') },
  });
  const body = { ...form.values, addressLines: linesOf(form.values.addressLines) };
  const resetChooser = useRef<() => void>(null);

  function chooseLogo(file: File | null): void {
    resetChooser.current?.();
    if (!file) return;
    if (file.size > LARGEST_LOGO_KB * 1000) {
      form.setFieldError('logo', `${file.name} is larger than ${LARGEST_LOGO_KB} kB.`);
      return;
    }
    const reader = new FileReader();
    reader.onload = () => form.setFieldValue('logo', reader.result as string);
    reader.readAsDataURL(file);
  }

  return (
    <CommandForm form={form} submit={() => save.mutateAsync({ body })} action="Save letterhead">
      <TextInput label="Society's name" required {...form.getInputProps('name')} />
      <AddressInput {...form.getInputProps('addressLines')} />
      <Input.Wrapper
        label="Logo"
        labelElement="div"
        description={`A PNG or JPEG of up to ${LARGEST_LOGO_KB} kB. It prints within 45 by 18 mm.`}
        error={form.errors['logo']}
        data-path="logo"
      >
        <Group gap="xs" my={6}>
          {body.logo && <Image src={body.logo} alt="The logo" h={56} w="auto" maw={160} fit="contain" />}
          <FileButton
            onChange={chooseLogo}
            resetRef={resetChooser}
            accept="image/png,image/jpeg"
            inputProps={{ 'aria-label': 'Logo file' }}
          >
            {(props) => (
              <Button {...props} size="xs" variant="default">
                Choose a logo
              </Button>
            )}
          </FileButton>
          {body.logo && (
            <Button size="xs" variant="default" onClick={() => form.setFieldValue('logo', undefined)}>
              Remove logo
            </Button>
          )}
        </Group>
      </Input.Wrapper>
      <TextInput label="Footer" {...form.getInputProps('footer')} />
      <Divider label="Wording, printed exactly as typed" labelPosition="left" mt="xs" />
      <TextInput label="Salutation" required {...form.getInputProps('wording.salutation')} />
      <Textarea label="Opening" autosize minRows={2} {...form.getInputProps('wording.opening')} />
      <Textarea
        label="Conditions"
        description="A section of every letter, after the approver's remarks."
        autosize
        minRows={2}
        {...form.getInputProps('wording.conditions')}
      />
      <Textarea label="Closing" required autosize {...form.getInputProps('wording.closing')} />
      <PreviewButton
        label="Preview a sample"
        print={() => http.POST('/api/v1/settings/letterhead/preview', { body, parseAs: 'blob' })}
      />
    </CommandForm>
  );
}
