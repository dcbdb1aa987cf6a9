import { defineCheck } from '@hullmark/checks';
import { casePeaks, caseWithFlow } from './case-parts';
import { greatestOf, peakOf, type Outcome } from './envelope';
import { casesOf, finerRows, solverCase, towerHeights } from './sweep-cases';
import { SweepInput } from './sweep-input';
import { writeSweepNotes } from './sweep-notes';
import { isSound, writeCases, writeEnvelope, writeFillings } from './sweep-tables';
import { writeTowerFlow } from './tower-flow';
import { doubtTowerFlow, writeTwoGrids } from './worst-case';

export const sweepCheck = defineCheck({
  id: 'ccs-sloshing/direct-sweep',
  title: 'Level 3 pressures by a sweep of direct calculations',
  clause: '2.5.4, Appendix 1',
  revision: 1,
  kind: 'loads',
  long: true,
  parts: [casePeaks, caseWithFlow],
  input: SweepInput,
  async run(input, sheet, context) {
    const cases = casesOf(input);
    // A case's cost goes with the cube of its rows.
    const share = cases.length / (cases.length + input.refinement ** 3);
    const results = await context.parts(
      casePeaks,
      cases.map((each) => solverCase(input, each, input.rows)),
      { label: 'Cases', to: share },
    );
    const outcomes = results.flatMap((result, index): Outcome[] =>
      cases.slice(index, index + 1).map((each) => ({ ...each, ...result })),
    );
    const sound = outcomes.filter(isSound);
    const worst = greatestOf(sound, (each) => peakOf(each).pressure);

    const [again] = await context.parts(
      caseWithFlow,
      worst ? [solverCase(input, worst, finerRows(input))] : [],
      { label: 'The worst case on a second grid', from: share },
    );
    const repeated = worst && again && { ...worst, ...again };
    if (repeated) {
      writeTwoGrids(sheet, input, worst, repeated);
      if (input.tower && isSound(repeated)) {
        writeTowerFlow(
          context,
          worst.filling.direction,
          towerHeights(input.tank),
          repeated,
          "Flow along the tower's line in the worst case, on the second grid",
        );
        doubtTowerFlow(sheet, sound, worst);
      }
    }
    writeFillings(sheet, input, outcomes);
    writeEnvelope(sheet, input, sound, repeated && isSound(repeated) ? [repeated] : []);
    writeCases(sheet, input, outcomes);
    writeSweepNotes(sheet, input);
  },
});
