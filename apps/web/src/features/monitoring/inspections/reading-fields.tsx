import {
  type CriticalLocation,
  inUnit,
  judgeMeasurement,
  limitsOf,
  measureNames,
  toleranceOf,
  unitOfMeasure,
} from '@hullmark/survey';
import { Box, Button, Fieldset, Group, Input, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { optionsOf } from '../../../components/options';
import { VerdictBadge } from '../statuses';
import { blankReading, type EntryValues, measurementOf } from './entry-values';

const lines = optionsOf({ median: 'Median line', heel: 'Heel line' });

function sidesOf(location?: CriticalLocation) {
  const size = (pick: typeof Math.max) =>
    location ? `, ${pick(location.thickness, location.otherThickness)} mm` : '';
  return optionsOf({
    '': '',
    thicker: `Thicker plate${size(Math.max)}`,
    thinner: `Thinner plate${size(Math.min)}`,
  });
}

export function ReadingFields({
  form,
  location,
}: {
  form: UseFormReturnType<EntryValues>;
  location?: CriticalLocation;
}) {
  const { measurements, stage } = form.values;
  return (
    <Fieldset legend="Readings">
      <Stack gap="xs">
        {measurements.map((reading, index) => {
          const { measure, value } = reading;
          const measurement = measurementOf(reading, location);
          const onHeel = measurement.line === 'heel';
          const asksSide = onHeel && (!location || location.thickness !== location.otherThickness);
          const judgeable =
            value !== '' && !(onHeel && measurement.value < 0) && !(asksSide && !reading.proud);
          const result = location && judgeable ? judgeMeasurement(location, stage, measurement) : undefined;
          const field = (name: string) => form.getInputProps(`measurements.${index}.${name}`);
          return (
            <Group key={index} gap="xs" align="flex-start">
              <NativeSelect
                aria-label={`Measure ${index + 1}`}
                w={140}
                data={optionsOf(measureNames)}
                {...field('measure')}
              />
              <TextInput
                aria-label={`Value ${index + 1}`}
                type="number"
                step="any"
                min={onHeel ? 0 : undefined}
                w={130}
                rightSection={<Text size="xs">{unitOfMeasure(measure)}</Text>}
                {...field('value')}
              />
              <Box w={130}>
                {measure === 'misalignment' && (
                  <NativeSelect aria-label={`Line ${index + 1}`} data={lines} {...field('line')} />
                )}
              </Box>
              {location && (
                <Group gap="xs" mih={34}>
                  <Text c="dimmed">{limitsOf(toleranceOf(location, stage, measure) ?? { measure })}</Text>
                  {result && <VerdictBadge verdict={result.verdict} />}
                </Group>
              )}
              {asksSide && (
                <NativeSelect
                  label="Which plate stands proud, on the face measured?"
                  w="100%"
                  required={value !== ''}
                  data={sidesOf(location)}
                  {...field('proud')}
                />
              )}
              {onHeel && result && (
                <Text w="100%" c="dimmed">
                  That is {inUnit(measure, result.judged)} between the median lines, which is what the
                  tolerance limits.
                </Text>
              )}
            </Group>
          );
        })}
        {form.errors.measurements && <Input.Error>{form.errors.measurements}</Input.Error>}
        <div>
          <Button
            size="xs"
            variant="default"
            onClick={() =>
              form.insertListItem(
                'measurements',
                blankReading(measurements.at(-1)?.measure ?? 'misalignment'),
              )
            }
          >
            Add a reading
          </Button>
        </div>
      </Stack>
    </Fieldset>
  );
}
