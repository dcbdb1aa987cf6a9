import {
  inUnit,
  judgeMeasurement,
  type Measurement,
  measureNames,
  type Stage,
  verdictNames,
} from '@hullmark/survey';
import { Text } from '@mantine/core';
import { verdictColours } from '../../monitoring/statuses';
import type { Basis } from '../store/records';

interface Props {
  location: Basis['location'];
  stage: Stage;
  measurements: readonly Measurement[];
}

export const Findings = ({ location, stage, measurements }: Props) =>
  measurements.map((measurement, index) => {
    const { measure, value, line, proud, judged, verdict } = judgeMeasurement(location, stage, measurement);
    return (
      <Text key={index}>
        {measureNames[measure]} {inUnit(measure, judged)}
        {line === 'heel' &&
          ` (${inUnit(measure, value)} on the heel line${proud ? `, ${proud} plate proud` : ''})`}
        :{' '}
        <Text span c={verdictColours[verdict]} fw={600}>
          {verdictNames[verdict].toLowerCase()}
        </Text>
      </Text>
    );
  });
