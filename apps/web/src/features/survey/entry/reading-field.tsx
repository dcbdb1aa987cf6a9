import {
  inUnit,
  judgeMeasurement,
  limitsOf,
  type Measure,
  measureNames,
  toleranceOf,
  unitOfMeasure,
  verdictNames,
} from '@hullmark/survey';
import { Alert, Paper, Radio, Stack, Text, TextInput } from '@mantine/core';
import { Prose } from '../../../components/prose';
import type { Basis, Reading, Subject } from '../store/records';
import classes from '../survey.module.css';
import { verdictColours } from '../../monitoring/statuses';
import { readField } from './readings';

/** The two plates in section, with the measured face uppermost. The thicker is on the left. */
const Step = ({ proud }: Pick<Reading, 'proud'>) => (
  <svg viewBox="0 0 120 44" width={120} height={44} aria-hidden fill="currentColor" stroke="currentColor">
    <rect x={4} y={proud === 'thicker' ? 6 : 18} width={54} height={22} fillOpacity={0.45} />
    <rect x={62} y={proud === 'thicker' ? 18 : 6} width={54} height={14} fillOpacity={0.15} />
    <path d="M0 6h120" strokeDasharray="3 3" />
  </svg>
);

interface LineProps {
  plates: Basis['location'];
  reading?: Reading;
  onChange: (changes: Partial<Reading>) => void;
}

function LineChoice({ plates: { thickness, otherThickness }, reading, onChange }: LineProps) {
  const sides = [
    { proud: 'thicker', name: 'Thicker', size: Math.max(thickness, otherThickness) },
    { proud: 'thinner', name: 'Thinner', size: Math.min(thickness, otherThickness) },
  ] as const;
  return (
    <>
      <Radio.Group
        label="Measured on"
        value={reading?.line ?? 'median'}
        onChange={(line) => onChange({ line })}
      >
        <div className={classes.choices}>
          <Radio.Card value="median" className={classes.choice}>
            Median line
          </Radio.Card>
          <Radio.Card value="heel" className={classes.choice}>
            Heel line
          </Radio.Card>
        </div>
      </Radio.Group>
      {reading?.line === 'heel' && thickness !== otherThickness && (
        <Radio.Group
          label="Which plate stands proud, on the face measured?"
          value={reading.proud ?? null}
          onChange={(proud) => onChange({ proud })}
        >
          <div className={classes.choices}>
            {sides.map(({ proud, name, size }) => (
              <Radio.Card key={proud} value={proud} className={classes.choice}>
                <Step proud={proud} />
                {name} plate, {size} mm
              </Radio.Card>
            ))}
          </div>
        </Radio.Group>
      )}
    </>
  );
}

interface Props {
  subject: Subject;
  measure: Measure;
  reading?: Reading;
  onChange: (reading: Reading) => void;
}

export function ReadingField({ subject: { basis, stage }, measure, reading, onChange }: Props) {
  const tolerance = toleranceOf(basis.location, stage, measure);
  const { measurement, fault } = readField(measure, reading, basis.location);
  const result = measurement && judgeMeasurement(basis.location, stage, measurement);
  const edit = (changes: Partial<Reading>) =>
    onChange({ text: '', typedAt: new Date().toISOString(), ...reading, ...changes });
  return (
    <Paper withBorder p="sm">
      <Stack gap="xs">
        <TextInput
          size="lg"
          label={`${measureNames[measure]} (${unitOfMeasure(measure)})`}
          description={
            tolerance ? `Tolerance: ${limitsOf(tolerance).toLowerCase()}` : 'The plan sets no tolerance.'
          }
          inputMode="decimal"
          autoComplete="off"
          styles={{ input: { fontSize: '1.375rem' } }}
          value={reading?.text ?? ''}
          error={fault}
          onChange={({ target }) => edit({ text: target.value, typedAt: new Date().toISOString() })}
        />
        {measure === 'misalignment' && (
          <LineChoice plates={basis.location} reading={reading} onChange={edit} />
        )}
        {result && (
          <Alert
            role="status"
            p="sm"
            color={verdictColours[result.verdict]}
            title={verdictNames[result.verdict]}
          >
            <Text>
              {inUnit(measure, result.judged)}
              {measure === 'misalignment' && ' between the median lines'}, against {basis.revision.name}.
            </Text>
            {result.verdict === 'outside' && tolerance && <Prose>{`Remedy: ${tolerance.remedy}`}</Prose>}
          </Alert>
        )}
      </Stack>
    </Paper>
  );
}
