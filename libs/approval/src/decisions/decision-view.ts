import { ApiProperty } from '@nestjs/swagger';
import { type Decision, DecisionFacts } from './decision';
import { staleReasonsOfDecision } from './standing';

export class DecisionView extends DecisionFacts {
  @ApiProperty({ type: [String], description: 'Empty unless something that it rests on has changed.' })
  staleReasons!: string[];
}

export function decisionView(decision: Decision): DecisionView {
  const { revision, calculations, version, ...facts } = decision;
  return { ...facts, staleReasons: staleReasonsOfDecision(decision) };
}
