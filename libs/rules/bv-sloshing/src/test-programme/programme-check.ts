import { defineCheck, Quantities, Quantity, Rule, termsOf, tex, type SheetBuilder } from '@hullmark/checks';
import {
  BARRED_FROM,
  BARRED_TO,
  FILLING_LEVEL,
  fillingsTestedInFull,
  inPercent,
  recordCriticalConditions,
  recordDensityRatio,
  recordRecording,
  recordSteps,
  recordTankModel,
  TestProgrammeInput,
  withoutBinaryNoise,
} from '@hullmark/rules-common';

/** 3.5.2's example. */
const PARTIAL_FILLINGS = [0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6];
/** 7.2, in hours. */
const SEA_STATE = 3;
/** In %: a greater departure of the density ratio is pointed out. */
const NOTABLE_DEPARTURE = 5;
// A pitch in metres would meet any density of sensors.
const SENSOR = { unit: 'mm', min: 0.5, plausible: [1, 100], clause: '6.4' } as const;

@Rule(
  'sensorDiameter',
  (input: BvProgrammeInput) => input.sensorDiameter <= input.sensorPitch,
  'no more than sensorPitch',
)
class BvProgrammeInput extends TestProgrammeInput {
  @Quantity({
    label: 'Degrees of freedom of the rig',
    unit: '',
    integer: true,
    min: 1,
    max: 6,
    clause: '6.1',
  })
  degreesOfFreedom!: number;

  @Quantity({ label: 'Diameter of a sensor', symbol: 'd', ...SENSOR })
  sensorDiameter!: number;

  @Quantity({
    label: 'Pitch of the sensors',
    symbol: 's',
    ...SENSOR,
    description: 'Between centres in the model: the widest, where they differ.',
  })
  sensorPitch!: number;

  @Quantity({
    label: 'Sampling rate of global forces',
    unit: 'Hz',
    above: 0,
    plausible: [10, 50_000],
    optional: true,
    clause: '6.7',
    description: 'Where they are measured.',
  })
  forceSamplingRate?: number;

  @Quantities({
    label: 'Further fillings agreed',
    ...FILLING_LEVEL,
    optional: true,
    clause: '3.5',
    description: 'They are needed as well as the standard ones.',
  })
  agreedFillings?: number[];
}

function judgeRig(input: BvProgrammeInput, sheet: SheetBuilder): void {
  const clause = '6.1';
  sheet.criterion({
    id: 'freedoms',
    label: 'Degrees of freedom of the rig',
    clause,
    unit: '',
    demand: input.degreesOfFreedom,
    relation: '>=',
    limit: 6,
  });
  sheet.criterion({
    id: 'translation',
    label: 'Error of the rig in translation',
    clause,
    unit: 'mm',
    demand: input.translationError,
    relation: '<',
    limit: 0.5,
  });
  sheet.criterion({
    id: 'rotation',
    label: 'Error of the rig in rotation',
    clause,
    unit: 'deg',
    demand: input.rotationError,
    relation: '<',
    limit: 0.1,
  });
}

function judgeSensors(input: BvProgrammeInput, sheet: SheetBuilder): void {
  const clause = '6.4';
  const { scale, sensorDiameter: d, sensorPitch: s } = termsOf(input);
  recordRecording(sheet, input, clause);
  sheet.criterion({
    id: 'sensor-range',
    label: 'Range of the sensors',
    clause,
    unit: 'bar',
    demand: input.sensorRange,
    relation: '>=',
    limit: 5,
  });
  sheet.value('sensorSize', {
    label: 'Diameter of a sensor at full scale',
    unit: 'm',
    clause,
    value: (scale.value * d.value) / 1000,
    working: tex`${scale} * ${d} / 1000`,
  });
  const density = { label: 'Sensors to a square metre at full scale', unit: '', clause };
  const { value } = sheet.value('sensorDensity', {
    ...density,
    value: withoutBinaryNoise((1000 / (scale.value * s.value)) ** 2),
    working: tex`(\frac{1000}{${scale} * ${s}})^2`,
  });
  sheet.criterion({ ...density, id: 'sensor-density', demand: value, relation: '>=', limit: 4 });
  if (input.forceSamplingRate === undefined) return;
  sheet.criterion({
    id: 'force-sampling-rate',
    label: 'Sampling rate of global forces',
    clause: '6.7',
    unit: 'Hz',
    demand: input.forceSamplingRate,
    relation: '>=',
    limit: 100,
  });
}

function judgeFillings(input: BvProgrammeInput, sheet: SheetBuilder): void {
  const { partialFilling, barredFrom, barredTo, agreedFillings = [] } = input;
  const isPermitted = (filling: number) => partialFilling || filling <= barredFrom || filling >= barredTo;
  const limits = partialFilling ? [] : [barredFrom, barredTo];
  const usual = [BARRED_FROM, ...PARTIAL_FILLINGS, BARRED_TO].filter(isPermitted);
  const tested = fillingsTestedInFull(input.tests);
  const missing = [...new Set([...limits, ...usual, ...agreedFillings])]
    .filter((filling) => !tested.includes(filling))
    .sort((a, b) => a - b);
  if (missing.length > 0)
    sheet.incomplete(`No full test has a filling of ${missing.map(inPercent).join(', ')} % (3.5).`);
  if (!tested.some((filling) => filling > Math.max(barredTo, BARRED_TO))) {
    sheet.incomplete(
      `No full test has a filling above ${inPercent(Math.max(barredTo, BARRED_TO))} % (3.5.1).`,
    );
  }
  sheet.note({
    kind: 'reading',
    clause: '3.5',
    text: "Full tests are looked for at the barred limits, at one higher filling, and at each filling of 3.5.2's example at which the ship may sail.",
  });
}

function reviewGasAndDuration(input: BvProgrammeInput, sheet: SheetBuilder): void {
  if (recordDensityRatio(sheet, input, '6.3') > NOTABLE_DEPARTURE) {
    sheet.note({
      kind: 'warning',
      clause: '6.3',
      text: "The model does not keep the ship's density ratio. That needs the society's agreement, and serves only a comparative assessment.",
    });
  }
  const short = input.tests.filter(({ screening, duration }) => !screening && duration < SEA_STATE);
  if (short.length > 0)
    sheet.incomplete(
      `${short.length} of the full tests last less than the ${SEA_STATE} hours of a sea state (7.2). Mark a short test as screening.`,
    );
}

export const testProgrammeCheck = defineCheck({
  id: 'bv-sloshing/test-programme',
  title: 'Sloshing model tests: the programme',
  clause: '6',
  revision: 1,
  kind: 'judging',
  input: BvProgrammeInput,
  run(input, sheet) {
    judgeRig(input, sheet);
    recordTankModel(sheet, input, '6.2', 50);
    judgeSensors(input, sheet);
    reviewGasAndDuration(input, sheet);
    judgeFillings(input, sheet);
    recordSteps(sheet, input);
    // The note sets no steps for tests: these are half of its 15° for RAOs, and one bin of its scatter diagram.
    recordCriticalConditions(sheet, input, { clause: '3.2', heading: 7.5, period: 1 });
  },
});
