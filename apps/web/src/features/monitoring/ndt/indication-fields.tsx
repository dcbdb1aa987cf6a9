import { type AcceptanceLevel, indicationRules, judgeFoundBy, type Weld } from '@hullmark/survey';
import { Autocomplete, Button, Group, NumberInput, SimpleGrid, Stack, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { VerdictBadges } from './ndt-parts';
import { type RecordValues, requestOf } from './record-values';

const kindsByName = new Map([...indicationRules].map(([kind, { name }]) => [name, kind]));

export const figureProps = { min: 0, hideControls: true, allowedDecimalSeparators: ['.', ','] };

interface Props {
  form: UseFormReturnType<RecordValues>;
  /** Known once a location is chosen. */
  judgedBy?: { weld: Weld; level: AcceptanceLevel };
}

export function IndicationFields({ form, judgedBy }: Props) {
  const { method, indications } = requestOf(form.values);
  return (
    <Stack>
      {indications.map((indication, index) => {
        const field = (name: string) => form.getInputProps(`indications.${index}.${name}`);
        const kind = kindsByName.get(indication.kind);
        const judged =
          kind && judgedBy
            ? judgeFoundBy(method, judgedBy.weld, judgedBy.level, { ...indication, kind })
            : undefined;
        return (
          <Stack key={index} gap={6} role="group" aria-label={`Indication ${index + 1}`}>
            <SimpleGrid cols={{ base: 2, sm: 4 }}>
              <Autocomplete
                label="Kind"
                required
                maxLength={100}
                data={[...kindsByName.keys()]}
                {...field('kind')}
              />
              <NumberInput
                label={`Size (${indicationRules.get(kind ?? '')?.unit ?? 'mm'})`}
                {...figureProps}
                {...field('size')}
              />
              <NumberInput label="Length (mm)" {...figureProps} {...field('length')} />
              <NumberInput label="Weld width (mm)" {...figureProps} {...field('weldWidth')} />
            </SimpleGrid>
            <Group gap="xs">
              <Group gap="xs" role="status" flex={1}>
                {judged && <VerdictBadges verdict={judged.verdict} />}
                <Text size="xs">
                  {judged?.reason} {judged?.unconfirmed && 'The limit is an unconfirmed default.'}
                </Text>
              </Group>
              <Button
                variant="subtle"
                size="compact-sm"
                onClick={() => form.removeListItem('indications', index)}
              >
                Remove
              </Button>
            </Group>
          </Stack>
        );
      })}
      <Group>
        <Button
          variant="default"
          onClick={() =>
            form.insertListItem('indications', { kind: '', size: '', length: '', weldWidth: '' })
          }
        >
          Add an indication
        </Button>
      </Group>
    </Stack>
  );
}
