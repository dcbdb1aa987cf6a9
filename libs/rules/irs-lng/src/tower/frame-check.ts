import { defineCheck, Group, Quantity, Rule, Text, type SheetBuilder } from '@hullmark/checks';
import {
  assessTowerFrame,
  STRESS_FREE_TEMPERATURE,
  TOWER_FILLING,
  TowerFrameInput,
  towerFreedoms,
  type RequiredCase,
  type TowerSociety,
} from '@hullmark/kr-pump-tower';
import { frameJointAsBuilt } from '../as-built/tower-runs';
import { recordFrameVibration } from './frame-vibration';
import { FrameVibrationInput } from './frame-vibration-input';
import { recordJointFatigue } from './joint-fatigue';
import { JointFatigueInput } from './joint-fatigue-input';
import { DRAG, INERTIA } from './sloshing-load-check';

/** 7.5.3.4, in °C and per °C. */
const LIQUID_TEMPERATURE = -163;
const VAPOUR_TEMPERATURE = -30;
const EXPANSION_COEFFICIENT = 1.1e-5;

/** Per cent of the height by which a load case may miss a required filling. */
const FILLING_TOLERANCE = 0.5;

const BARRED = { ...TOWER_FILLING, clause: '7.5.4.1', description: 'A limit of the barred range.' } as const;

const unknownCase = ({ fatigue, loadCases }: IrsTowerFrameInput): string | undefined =>
  fatigue?.conditions
    .flatMap(({ peak, trough, mean }) => [peak, trough ?? mean ?? peak])
    .find((name) => !loadCases.some(({ id }) => id === name));

@Rule(
  'fatigue.conditions',
  (input: IrsTowerFrameInput) => unknownCase(input) === undefined,
  (input: IrsTowerFrameInput) => `only load cases that are listed, and "${unknownCase(input) ?? ''}" is not`,
)
@Rule(
  'density',
  ({ vibration, density }: IrsTowerFrameInput) => !vibration || density !== undefined,
  'that of the liquid, for the wet frequencies',
)
@Rule(
  'upperFilling',
  ({ lowerFilling, upperFilling }: IrsTowerFrameInput) => upperFilling > lowerFilling,
  'more than the lower filling',
)
class IrsTowerFrameInput extends TowerFrameInput {
  @Quantity(DRAG)
  dragCoefficient!: number;

  @Quantity(INERTIA)
  inertiaCoefficient!: number;

  @Quantity({ label: 'Lower filling', ...BARRED, default: 10 })
  lowerFilling!: number;

  @Quantity({ label: 'Upper filling', ...BARRED, default: 70 })
  upperFilling!: number;

  @Quantity({
    label: 'Temperature in cooling down',
    unit: '°C',
    min: LIQUID_TEMPERATURE,
    max: VAPOUR_TEMPERATURE,
    default: VAPOUR_TEMPERATURE,
    clause: '7.5.4.1',
    description: 'Of the whole tower in an empty cold tank.',
  })
  cooldownTemperature!: number;

  @Group(JointFatigueInput, { label: 'Fatigue of the joints', clause: '7.5.6.2', optional: true })
  fatigue?: JointFatigueInput;

  @Text({
    label: 'Fatigue assessed in',
    clause: '7.5.6.2',
    optional: true,
    description: 'The document that assesses it, in place of this sheet.',
  })
  fatigueAssessedIn?: string;

  @Group(FrameVibrationInput, { label: 'Vibration', clause: '7.5.6.3', optional: true })
  vibration?: FrameVibrationInput;
}

const requiredCases = ({ lowerFilling, upperFilling }: IrsTowerFrameInput): RequiredCase[] => [
  { name: 'the empty warm tank, for inspection', isMetBy: ({ row }) => row.tank === 'empty-warm' },
  { name: 'the empty cold tank, in cooling down', isMetBy: ({ row }) => row.tank === 'empty-cold' },
  ...[lowerFilling, upperFilling].flatMap((filling) =>
    ['transverse', 'longitudinal'].map((direction): RequiredCase => ({
      name: `a filling of ${filling} % at the greatest ${direction} sloshing force`,
      isMetBy: ({ row, sloshing }) =>
        sloshing?.direction === direction && Math.abs((row.filling ?? NaN) - filling) <= FILLING_TOLERANCE,
    })),
  ),
];

const irsSociety = (input: IrsTowerFrameInput): TowerSociety => ({
  clauses: {
    analysis: '7.5.6.1.1',
    supports: '7.5.5',
    sloshing: '6.6.2.3',
    vibration: '7.5.6.3.1',
    cases: '7.5.4.1',
  },
  supports: { dome: towerFreedoms, 'main-guide': ['ux', 'uy'], 'sub-guide': ['uy'] },
  temperatureAt(z, { liquidHeight }) {
    if (liquidHeight === undefined) return input.cooldownTemperature;
    return z <= liquidHeight ? LIQUID_TEMPERATURE : VAPOUR_TEMPERATURE;
  },
  thermalStrain: (temperature) => EXPANSION_COEFFICIENT * (temperature - STRESS_FREE_TEMPERATURE),
  morison: { drag: input.dragCoefficient, inertia: input.inertiaCoefficient },
  leastVapourPressure: 0,
  sloshingNeedsMotion: false,
  requiredCases: requiredCases(input),
  notes: [
    {
      kind: 'reading',
      clause: '7.5.3.4',
      text: 'The tower is at −163 °C in the liquid and −30 °C above it, and is free of stress at 20 °C. It shrinks by the 1.1 × 10⁻⁵ per °C of the clause, which is 20 to 30 % less than KR gives for 304L.',
    },
    {
      kind: 'information',
      clause: '7.5.7.1.1',
      text: "Clauses 301 and 302 on this sheet are those of Chapter 3 of KR's pump tower guidance, 2017.",
    },
  ],
});

function askForFatigue(sheet: SheetBuilder, document: string | undefined): void {
  if (document === undefined) {
    sheet.incomplete(
      'Fatigue is not assessed (7.5.1.1). Give fatigue, or name another analysis in fatigueAssessedIn.',
    );
    return;
  }
  const question = `Does ${document} show that every welded joint of this tower lasts the design life, and 20 years at least?`;
  sheet.checklist({ id: 'fatigue-elsewhere', clause: '7.5.7.2.1', question });
}

export const towerFrameCheck = defineCheck({
  id: 'irs-lng/tower-frame',
  title: 'Pump tower: frame analysis',
  clause: '7.5',
  revision: 1,
  kind: 'judging',
  input: IrsTowerFrameInput,
  asBuilt: frameJointAsBuilt,
  async run(input, sheet, context) {
    sheet.checklist({
      id: 'member-standard',
      clause: '7.5.7.1.1',
      question:
        "Are the criteria of KR's pump tower guidance for members and joints of 304L accepted as the recognised standard?",
    });
    if (input.loadCases.some(({ tank }) => tank === 'filled')) {
      const question =
        'Do the flows, with their factors, give the design loads of the short-term statistics?';
      sheet.checklist({ id: 'design-loads', clause: '6.6.2.5', question });
    }
    const analysis = await assessTowerFrame(input, irsSociety(input), sheet, context);
    const { fatigue, vibration, density = NaN, lowerFilling, upperFilling } = input;
    if (fatigue) recordJointFatigue(sheet, analysis, fatigue);
    else askForFatigue(sheet, input.fatigueAssessedIn);
    if (vibration) recordFrameVibration(sheet, analysis, vibration, { density, lowerFilling, upperFilling });
    else
      sheet.incomplete(
        'Vibration is not assessed (7.5.1.1). Give vibration, with its fillings and excitations.',
      );
  },
});
