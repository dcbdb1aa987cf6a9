import {
  type JudgedMeasurement,
  judgeMeasurement,
  type Measurement,
  measureNames,
  type Stage,
} from '@hullmark/survey';
import { Text } from '@mantine/core';
import type { Basis } from '../store/records';
import { inUnit } from '../words';

export const verdictLooks: Record<JudgedMeasurement['verdict'], { color: string; words: string }> = {
  within: { color: 'green', words: 'Within tolerance' },
  outside: { color: 'red', words: 'Outside tolerance' },
  'no-tolerance': { color: 'gray', words: 'No tolerance' },
};

interface Props {
  location: Basis['location'];
  stage: Stage;
  measurements: readonly Measurement[];
}

export const Findings = ({ location, stage, measurements }: Props) =>
  measurements.map((measurement, index) => {
    const { measure, value, line, proud, judged, verdict } = judgeMeasurement(location, stage, measurement);
    const { color, words } = verdictLooks[verdict];
    return (
      <Text key={index}>
        {measureNames[measure]} {inUnit(measure, judged)}
        {line === 'heel' &&
          ` (${inUnit(measure, value)} on the heel line${proud ? `, ${proud} plate proud` : ''})`}
        :{' '}
        <Text span c={color} fw={600}>
          {words.toLowerCase()}
        </Text>
      </Text>
    );
  });
