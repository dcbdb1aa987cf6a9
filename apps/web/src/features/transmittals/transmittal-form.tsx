import { Grid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Navigate } from 'react-router';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { Panel } from '../../components/panel';
import type { Document } from '../documents/document';
import { projectPath, useProject } from '../projects/project';
import { newEntry, type Register, type TransmittalValues, withFiles } from './entry';
import { EntryFields } from './entry-fields';
import { FileDrop } from './file-drop';
import { LeaveGuard } from './leave-guard';
import { currentDrawings } from './models';
import { sendTransmittal, type Uploaded } from './send-transmittal';

export function TransmittalForm({ register, revising }: { register: Register; revising?: Document }) {
  const project = useProject();
  const [uploaded] = useState<Uploaded>(() => new WeakMap());
  const form = useForm<TransmittalValues>({
    initialValues: {
      reference: '',
      note: '',
      documents: revising
        ? [newEntry({ number: revising.number, title: revising.title, kind: revising.kind })]
        : [],
    },
    validate: { documents: { file: (file) => (file ? null : 'Choose the file of this revision.') } },
  });
  const send = useMutation({
    mutationFn: (values: TransmittalValues) => sendTransmittal(project.id, values, register, uploaded),
    onSuccess: (_, { reference }) => notifyDone(`Transmittal ${reference} has been submitted.`),
  });
  if (send.isSuccess) return <Navigate replace to={projectPath(project, 'transmittals')} />;

  const { documents } = form.values;
  const drawings = currentDrawings(documents, register);
  return (
    <>
      <CommandForm
        form={form}
        action="Submit transmittal"
        submit={send.mutateAsync}
        disabled={documents.length === 0}
        irrevocable
      >
        <Panel title="Transmittal">
          <Grid gap="sm">
            <Grid.Col span={{ base: 12, sm: 3 }}>
              <TextInput
                label="Your reference"
                description="The society's letters quote it."
                required
                maxLength={64}
                {...form.getInputProps('reference')}
              />
            </Grid.Col>
            <Grid.Col span={{ base: 12, sm: 9 }}>
              <Textarea
                label="Note"
                description="For the reviewer."
                autosize
                {...form.getInputProps('note')}
              />
            </Grid.Col>
          </Grid>
        </Panel>
        {documents.map((entry, index) => (
          <EntryFields
            key={entry.key}
            form={form}
            entry={entry}
            index={index}
            register={register}
            drawings={drawings}
          />
        ))}
        <FileDrop
          onDrop={(files) => form.setFieldValue('documents', (entries) => withFiles(entries, files))}
        />
      </CommandForm>
      {form.isTouched() && <LeaveGuard />}
    </>
  );
}
