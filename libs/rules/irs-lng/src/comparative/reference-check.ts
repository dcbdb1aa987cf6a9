import { Choice, defineCheck, Text } from '@hullmark/checks';

class ReferenceInput {
  @Text({ label: 'Reference design', clause: '6.7.2.1' })
  referenceName!: string;

  @Choice({ label: 'Source of the pressures', options: ['model-tests', 'numerical'], clause: '6.7.4.1' })
  pressureSource!: 'model-tests' | 'numerical';
}

export const comparativeReferenceCheck = defineCheck({
  id: 'irs-lng/comparative-reference',
  title: 'Comparative assessment: the reference design',
  clause: '6.7.1 to 6.7.4.1',
  revision: 1,
  kind: 'judging',
  input: ReferenceInput,
  run({ referenceName, pressureSource }, sheet) {
    const ask = (id: string, clause: string, question: string) => {
      sheet.checklist({ id, clause, question });
    };
    ask(
      'method',
      '6.7.2',
      'Do the particulars, trading area, tanks, fillings and containment system allow a comparison in place of Section 7?',
    );
    ask(
      'service-record',
      '6.7.2.1',
      `Is ${referenceName} a membrane ship with a satisfactory record in service?`,
    );
    ask(
      'similarity',
      '6.7.3.1',
      `Is ${referenceName} alike in particulars, cargo region, tank size and shape, containment system and filling limits?`,
    );
    ask(
      'pressures',
      '6.7.4.1',
      pressureSource === 'model-tests'
        ? 'Do the pressures of both designs come from model tests that meet 6.3?'
        : 'Are the calculated pressures brought to full scale through model tests of the reference design?',
    );
    ask(
      'scantlings',
      '6.7.4.2, 6.7.4.3',
      'Do the plates and stiffeners reach the scaled scantlings at every place that sloshing loads, as irs-lng/comparative-scantlings judges?',
    );
  },
});
