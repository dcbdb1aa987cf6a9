import { Anchor, NativeSelect, NumberInput, SimpleGrid, TagsInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Link, useNavigate } from 'react-router';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { optionsOf } from '../../components/options';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { useOrganisations } from '../admin/organisations';
import { dimensions, tankTypeNames } from './particulars';
import { projectPath } from './project';
import { ScopeFields, scopeRules } from './scope-fields';

type Request = Schema<'CreateProjectRequest'>;
type Values = Omit<Request, 'particulars'> & {
  particulars: Record<keyof Request['particulars'], string | number>;
};

const blank: Values = {
  reference: '',
  name: '',
  yardId: '',
  contractDate: '',
  hulls: [],
  particulars: { length: '', breadth: '', depth: '', draught: '', tankType: '' },
  rulePacks: [],
  notations: [],
};

/** A number's field holds text while it ends in a point or a zero, as "43.50" does. */
const requestOf = ({ particulars, ...values }: Values): Request => ({
  ...values,
  particulars: {
    ...particulars,
    ...Object.fromEntries(dimensions.map(({ name }) => [name, Number(particulars[name])])),
  } as Request['particulars'],
});

function ProjectForm({ yards }: { yards: Schema<'OrganisationView'>[] }) {
  const navigate = useNavigate();
  const create = api.useMutation('post', '/api/v1/projects');
  const form = useForm({
    initialValues: blank,
    validate: {
      hulls: (hulls) => (hulls.length === 0 ? 'Give at least one hull number.' : null),
      ...scopeRules,
    },
  });

  async function submit(values: Values): Promise<void> {
    const project = await create.mutateAsync({ body: requestOf(values) });
    notifyDone(`${project.reference} is created. Add its members next.`);
    await navigate(projectPath(project));
  }

  return (
    <CommandForm
      form={form}
      submit={submit}
      action="Create project"
      fieldOfCode={{ 'project-reference-taken': 'reference' }}
      onCancel={() => void navigate('/projects')}
    >
      <Panel title="Contract">
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm" mb="sm">
          <TextInput label="Name" required {...form.getInputProps('name')} />
          <TextInput label="Reference" required {...form.getInputProps('reference')} />
          <NativeSelect
            label="Yard"
            required
            data={[
              { value: '', label: 'Choose' },
              ...yards.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            {...form.getInputProps('yardId')}
          />
          <TextInput label="Contract date" type="date" required {...form.getInputProps('contractDate')} />
        </SimpleGrid>
        <TagsInput
          label="Hulls"
          description="The yard's number of each sister hull, with commas between."
          withAsterisk
          {...form.getInputProps('hulls')}
        />
      </Panel>
      <Panel title="Particulars">
        <SimpleGrid cols={{ base: 2, sm: 4 }} verticalSpacing="sm">
          {dimensions.map(({ name, label }) => (
            <NumberInput
              key={name}
              label={`${label} (m)`}
              required
              hideControls
              allowNegative={false}
              {...form.getInputProps(`particulars.${name}`)}
            />
          ))}
          <NativeSelect
            label="Cargo tanks"
            required
            data={[{ value: '', label: 'Choose' }, ...optionsOf(tankTypeNames)]}
            {...form.getInputProps('particulars.tankType')}
          />
        </SimpleGrid>
      </Panel>
      <Panel title="Scope of approval">
        <ScopeFields inputProps={(field) => form.getInputProps(field)} />
      </Panel>
    </CommandForm>
  );
}

export function NewProjectPage() {
  const organisations = useOrganisations();
  const yards = organisations.data?.items.filter(({ kind }) => kind === 'yard');
  return (
    <PageBody width={860}>
      <PageHeader
        title="New project"
        description="One building contract. Check the reference, yard, date and particulars: they cannot be changed afterwards."
        back={{ to: '/projects', label: 'Projects' }}
      />
      <QueryBoundary
        query={{ data: yards, error: organisations.error, refetch: organisations.refetch }}
        empty={
          <EmptyState title="There is no yard yet">
            <Anchor component={Link} to="/admin/organisations">
              Register the yard first
            </Anchor>
          </EmptyState>
        }
      >
        {(found) => <ProjectForm yards={found} />}
      </QueryBoundary>
    </PageBody>
  );
}
