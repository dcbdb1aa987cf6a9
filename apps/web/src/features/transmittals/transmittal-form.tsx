import { Button, Grid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { Navigate } from 'react-router';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { Panel } from '../../components/panel';
import type { Document } from '../documents/document';
import { projectPath, useProject } from '../projects/project';
import {
  type Carried,
  type Entry,
  filesOf,
  newEntry,
  type Register,
  type TransmittalValues,
  withFiles,
} from './entry';
import { EntryFields } from './entry-fields';
import { FileDrop } from './file-drop';
import { LeaveGuard } from './leave-guard';
import { currentDrawings } from './models';
import { sendTransmittal } from './send-transmittal';
import { useUploadQueue } from './upload-queue';

interface Props {
  register: Register;
  revising?: Document;
  carried?: Carried['analysis'];
}

function firstEntries({ revising, carried }: Props): Entry[] {
  const revised = revising && { number: revising.number, title: revising.title, kind: revising.kind };
  if (carried) return [newEntry({ ...revised, ...carried, kind: 'analysis' })];
  return revised ? [newEntry(revised)] : [];
}

export function TransmittalForm(props: Props) {
  const { register, carried } = props;
  const project = useProject();
  const queue = useUploadQueue();
  const form = useForm<TransmittalValues>({
    initialValues: {
      reference: '',
      note: '',
      documents: firstEntries(props),
    },
    validate: {
      documents: {
        file: (file) => (file ? null : 'Choose the file of this revision.'),
        suggested: (fields) => (fields.length > 0 ? 'Confirm or correct it before you submit.' : null),
      },
    },
  });
  const send = useMutation({
    mutationFn: (values: TransmittalValues) => sendTransmittal(project.id, values, register, queue),
    onSuccess: (_, { reference }) => notifyDone(`Transmittal ${reference} has been submitted.`),
  });
  const { documents } = form.values;
  useEffect(() => queue.keepTo(documents.flatMap(filesOf)), [queue, documents]);
  if (send.isSuccess) return <Navigate replace to={projectPath(project, 'transmittals')} />;

  const unconfirmed = documents.filter(({ suggested }) => suggested.length > 0).length;
  const confirmAll = () =>
    form.setFieldValue('documents', (entries) => entries.map((entry) => ({ ...entry, suggested: [] })));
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
            queue={queue}
          />
        ))}
        <FileDrop
          onDrop={(files) =>
            form.setFieldValue('documents', (entries) => withFiles(entries, files, register))
          }
        />
        {unconfirmed > 0 && documents.length > 1 && (
          <Button variant="default" ml="auto" onClick={confirmAll}>
            Confirm every suggested number and revision
          </Button>
        )}
      </CommandForm>
      {(form.isTouched() || carried) && <LeaveGuard what="transmittal" />}
    </>
  );
}
