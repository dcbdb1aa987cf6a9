import { MultiSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { revisionName } from '../documents/document';
import type { Entry, Model, Register } from './entry';
import { distinct, formerModels, modelsOf } from './models';

const sourceNotes: Record<Model['source'], string> = {
  transmittal: ' (in this transmittal)',
  register: '',
  superseded: ' (superseded)',
};

const optionOf = ({ id, number, label, title, source }: Model) => ({
  value: id,
  label: `${revisionName(number, label)} ${title}${sourceNotes[source]}`,
});

interface Props {
  entry: Entry;
  drawings: Model[];
  register: Register;
  path: string;
  error: ReactNode;
  onChange: (models: Model[]) => void;
}

export function ModelsField({ entry, drawings, register, path, error, onChange }: Props) {
  const former = formerModels(entry, register);
  const chosen = modelsOf(entry, drawings, register);
  const options = distinct([...drawings, ...former, ...chosen]);
  const before = former.map(({ number, label }) => revisionName(number, label)).join(', ');
  return (
    <MultiSelect
      label="Drawings modelled"
      description={
        before
          ? `The previous revision modelled ${before}. Check that these are the revisions that this one was worked from.`
          : 'The sheet is marked stale when one of them is superseded.'
      }
      placeholder={chosen.length === 0 ? 'None' : undefined}
      nothingFoundMessage="No such drawing in the register or this transmittal"
      searchable
      hidePickedOptions
      limit={50}
      data={options.map(optionOf)}
      value={chosen.map(({ id }) => id)}
      onChange={(ids) => onChange(ids.flatMap((id) => options.find((model) => model.id === id) ?? []))}
      error={error}
      data-path={path}
    />
  );
}
