import { Checkbox, type CheckboxGroupProps, Stack } from '@mantine/core';
import { api } from '../../api/client';
import { LARGEST_PAGE } from '../../api/types';
import { Day } from '../../components/dates';
import { QueryBoundary } from '../../components/query-boundary';
import { notationNames } from './particulars';

export const scopeRules = {
  rulePacks: (packs: string[]) => (packs.length === 0 ? 'Choose at least one rule pack.' : null),
};

function RulePackChoices() {
  const packs = api.useQuery('get', '/api/v1/rule-packs', { params: { query: { limit: LARGEST_PAGE } } });
  return (
    <QueryBoundary query={packs}>
      {({ items }) =>
        items.map(({ id, title, edition, appliesFrom }) => (
          <Checkbox
            key={id}
            value={id}
            label={`${title}, ${edition}`}
            description={
              appliesFrom && (
                <>
                  For contracts from <Day value={appliesFrom} />
                </>
              )
            }
          />
        ))
      }
    </QueryBoundary>
  );
}

interface Props {
  inputProps: (field: 'rulePacks' | 'notations') => Omit<CheckboxGroupProps, 'children'>;
}

export const ScopeFields = ({ inputProps }: Props) => (
  <div>
    <Checkbox.Group label="Rule packs" withAsterisk {...inputProps('rulePacks')}>
      <Stack gap="xs" my={6}>
        <RulePackChoices />
      </Stack>
    </Checkbox.Group>
    <Checkbox.Group label="Notations sought" mt="sm" {...inputProps('notations')}>
      <Stack gap="xs" mt={6}>
        {Object.entries(notationNames).map(([notation, name]) => (
          <Checkbox key={notation} value={notation} label={`${notation}: ${name}`} />
        ))}
      </Stack>
    </Checkbox.Group>
  </div>
);
