import { defineCheck, Quantity, type SheetBuilder } from '@hullmark/checks';
import {
  BARRED_FROM,
  BARRED_TO,
  fillingsTestedInFull,
  inPercent,
  recordCriticalConditions,
  recordDensityRatio,
  recordRecording,
  recordSteps,
  recordTankModel,
  TestProgrammeInput,
  widestGap,
} from '@hullmark/rules-common';

const STEPS = { clause: '6.4.5.1', heading: 30, period: 2 };
/** In %. 6.4.7.2 asks for equal ratios, which no two measurements give: this much is taken as equal. */
const EQUAL_WITHIN = 5;
const AGREED = {
  above: 0,
  clause: '6.4.7.1',
  description: 'As agreed before the tests: the guideline has no figure.',
} as const;

class IrsProgrammeInput extends TestProgrammeInput {
  @Quantity({ label: 'Limit of error in translation', unit: 'mm', plausible: [0.05, 1], ...AGREED })
  translationLimit!: number;

  @Quantity({ label: 'Limit of error in rotation', unit: 'deg', plausible: [0.01, 0.2], ...AGREED })
  rotationLimit!: number;

  @Quantity({
    label: 'Time step of the motions',
    unit: 's',
    above: 0,
    plausible: [0.0001, 0.5],
    clause: '6.4.7.3',
    description: 'As fed to the rig.',
  })
  motionTimeStep!: number;

  @Quantity({ label: 'Sensors in the smallest cluster', unit: '', integer: true, min: 1, clause: '6.4.7.4' })
  sensorsInCluster!: number;
}

function judgeRig(input: IrsProgrammeInput, sheet: SheetBuilder): void {
  const accuracy = { clause: '6.4.7.1', relation: '<=' } as const;
  sheet.criterion({
    ...accuracy,
    id: 'translation',
    label: 'Error of the rig in translation',
    unit: 'mm',
    demand: input.translationError,
    limit: input.translationLimit,
  });
  sheet.criterion({
    ...accuracy,
    id: 'rotation',
    label: 'Error of the rig in rotation',
    unit: 'deg',
    demand: input.rotationError,
    limit: input.rotationLimit,
  });
  sheet.criterion({
    id: 'time-step',
    label: 'Time step of the motions',
    clause: '6.4.7.3',
    unit: 's',
    demand: input.motionTimeStep,
    relation: '<=',
    limit: 0.01,
  });
  sheet.note({ kind: 'reading', clause: '6.4.7.3', text: 'The time step of 0.01 s is an upper limit.' });
  sheet.criterion({
    id: 'cluster',
    label: 'Sensors in a cluster',
    clause: '6.4.7.4',
    unit: '',
    demand: input.sensorsInCluster,
    relation: '>=',
    limit: 2,
  });
}

function judgeGas(input: IrsProgrammeInput, sheet: SheetBuilder): void {
  const clause = '6.4.7.2';
  const departure = recordDensityRatio(sheet, input, clause);
  sheet.criterion({
    id: 'density-ratio',
    label: 'Departure of the density ratio',
    clause,
    unit: '%',
    demand: departure,
    relation: '<=',
    limit: EQUAL_WITHIN,
  });
  sheet.note({
    kind: 'reading',
    clause,
    text: `The ratios are to be equal, with no tolerance given. Within ${EQUAL_WITHIN} % they are taken as equal.`,
  });
}

function judgeDurations({ tests }: IrsProgrammeInput, sheet: SheetBuilder): void {
  const kinds = [
    { screening: false, id: 'duration', label: 'Shortest full test', clause: '6.4.7.5', limit: 5 },
    {
      screening: true,
      id: 'screening-duration',
      label: 'Shortest screening test',
      clause: '6.4.5.2',
      limit: 0.5,
    },
  ];
  for (const { screening, ...criterion } of kinds) {
    const hours = tests.filter((test) => test.screening === screening).map(({ duration }) => duration);
    if (hours.length > 0)
      sheet.criterion({ ...criterion, unit: 'h', demand: Math.min(...hours), relation: '>=' });
  }
  sheet.note({
    kind: 'reading',
    clause: '6.4.7.5',
    text: 'Durations are at full scale, and each run is judged alone.',
  });
}

/** The stretches of the usual barred range in which this ship may sail. */
function partialRanges({ partialFilling, barredFrom, barredTo }: IrsProgrammeInput): [number, number][] {
  if (partialFilling) return [[BARRED_FROM, BARRED_TO]];
  const ranges: [number, number][] = [
    [BARRED_FROM, barredFrom],
    [barredTo, BARRED_TO],
  ];
  return ranges.filter(([from, to]) => from < to);
}

function judgeFillings(input: IrsProgrammeInput, sheet: SheetBuilder): void {
  const ranges = partialRanges(input);
  const limits = input.partialFilling ? [] : [input.barredFrom, input.barredTo];
  for (const filling of new Set([...limits, ...ranges.flat()])) {
    sheet.criterion({
      id: `filling-${inPercent(filling)}`,
      label: `Full tests at a filling of ${inPercent(filling)} %`,
      clause: '6.4.4.3',
      unit: '',
      demand: input.tests.filter((test) => !test.screening && test.filling === filling).length,
      relation: '>=',
      limit: 1,
      reason: 'There is none.',
    });
  }
  const tested = fillingsTestedInFull(input.tests);
  for (const [from, to] of ranges) {
    sheet.criterion({
      id: `filling-step-${inPercent(from)}`,
      label: `Step of filling from ${inPercent(from)} to ${inPercent(to)} %`,
      clause: '6.4.4.4',
      unit: '%',
      demand: widestGap(
        [from, to, ...tested.filter((filling) => filling > from && filling < to)].map(inPercent),
      ),
      relation: '<=',
      limit: 10,
    });
    sheet.note({
      kind: 'reading',
      clause: '6.4.4.4',
      text: 'The interval of 10 % is an upper limit, wherever the ship may sail between 10 and 70 %. Only a filling with a full test counts.',
    });
  }
}

export const testProgrammeCheck = defineCheck({
  id: 'irs-lng/test-programme',
  title: 'Sloshing model tests: the programme',
  clause: '6.3.2',
  revision: 1,
  kind: 'judging',
  input: IrsProgrammeInput,
  run(input, sheet) {
    recordTankModel(sheet, input, '6.3.2.3', 40);
    recordRecording(sheet, input, '6.3.2.3');
    judgeRig(input, sheet);
    judgeGas(input, sheet);
    judgeDurations(input, sheet);
    judgeFillings(input, sheet);
    recordSteps(sheet, input, STEPS);
    recordCriticalConditions(sheet, input, {
      clause: '6.4.3.7',
      heading: STEPS.heading / 2,
      period: STEPS.period / 2,
    });
  },
});
