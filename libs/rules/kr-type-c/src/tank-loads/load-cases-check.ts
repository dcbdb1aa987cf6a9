import {
  defineCheck,
  type RowBuilder,
  type SheetBuilder,
  term,
  termsOf,
  tex,
  type Working,
} from '@hullmark/checks';
import { probabilityFactor, withoutBinaryNoise } from '@hullmark/rules-common';
import {
  directions,
  fatigueCases,
  type LoadCombination,
  loadCombinations,
  missingCaseWords,
  strengthCases,
} from './load-cases';
import { type AppliedLoadCase, LoadCasesInput, type TankDesign } from './load-cases-input';

const columns = {
  id: { label: 'Load case' },
  title: { label: 'What it stands for' },
  utilisation: { label: 'Required over applied', unit: '' },
};

const FREEZING = 273.15;

function judgeCase(
  row: RowBuilder<typeof columns>,
  applied: AppliedLoadCase,
  asked: LoadCombination,
  design: TankDesign,
): void {
  const { clause, filling, pressureFactor, acceleration, heel } = asked;
  const given = termsOf(applied);
  const needed = termsOf(design);
  const atLeast = (
    id: string,
    label: string,
    unit: string,
    demand: number,
    limit: number,
    working: Working,
  ) =>
    row.criterion({
      id,
      label,
      clause,
      unit,
      demand,
      relation: '>=',
      limit: withoutBinaryNoise(limit),
      working,
    });

  if (!applied.gravity) row.incomplete(`${clause} asks for gravity.`);
  if (applied.filling !== filling) row.incomplete(`The tank has to be ${filling} (${clause}).`);
  if (pressureFactor) {
    const P0 = needed.designVapourPressure;
    const working = tex`${given.pressure} \ge ${pressureFactor} * ${P0}`;
    atLeast('pressure', 'Pressure', 'N/mm²', applied.pressure, pressureFactor * P0.value, working);
  }
  if (acceleration) {
    const name = `${acceleration.direction}Acceleration` as const;
    const a = term('a', applied[name]);
    const sized = acceleration.sign > 0 ? tex`${a}` : tex`-${a}`;
    const factor =
      'fixed' in acceleration ? 1 : probabilityFactor(design.probability, acceleration.probability);
    const size = 'fixed' in acceleration ? acceleration.fixed : needed[name];
    const limit = factor * (typeof size === 'number' ? size : size.value);
    const working = factor === 1 ? tex`${sized} \ge ${size}` : tex`${sized} \ge ${factor} * ${size}`;
    atLeast(
      'acceleration',
      'Acceleration, in g',
      '',
      withoutBinaryNoise(acceleration.sign * a.value),
      limit,
      working,
    );
  }
  if (heel)
    atLeast('heel', 'Heel', 'deg', Math.abs(applied.heel), heel, tex`|${given.heel}| \ge ${heel}^\circ`);
  if (asked.flooded) {
    if (!given.floodedDraught) row.incomplete('The level of flooding is missing.');
    else {
      const working = tex`${given.floodedDraught} \ge ${needed.summerDraught}`;
      atLeast(
        'flooding',
        'Level of flooding',
        'm',
        given.floodedDraught.value,
        design.summerDraught,
        working,
      );
    }
  }
  if (!asked.cold) return;
  if (!given.temperature) row.incomplete('The temperature of the tank is missing.');
  else {
    row.criterion({
      id: 'temperature',
      label: 'Temperature',
      clause,
      unit: 'K',
      demand: given.temperature.value + FREEZING,
      relation: '<=',
      limit: design.temperature + FREEZING,
      working: tex`${given.temperature} + ${FREEZING} \le ${needed.temperature} + ${FREEZING}`,
    });
  }
}

/** A load that the table does not list may work against those that it does. */
function askAboutFurtherLoads(sheet: SheetBuilder, applied: AppliedLoadCase, asked: LoadCombination): void {
  const further = [
    ...directions
      .filter((each) => each !== asked.acceleration?.direction && applied[`${each}Acceleration`] !== 0)
      .map((each) => `${each} acceleration`),
    ...(!asked.pressureFactor && applied.pressure > 0 ? ['internal pressure'] : []),
    ...(!asked.heel && applied.heel !== 0 ? ['heel'] : []),
    ...(!asked.flooded && applied.floodedDraught !== undefined ? ['flooding'] : []),
  ];
  if (further.length === 0) return;
  sheet.checklist({
    id: `further-loads-${applied.id}`,
    clause: asked.clause,
    question: `${applied.id} holds more than the table lists: ${further.join(', ')}. Is it shown that this relieves no stress?`,
  });
}

/** Sec 3, 3.1: the static stress drops out of a range only if it is the same at both ends. */
function requireSameStaticLoads(sheet: SheetBuilder, loadCases: readonly AppliedLoadCase[]): void {
  for (const pair of ['LD', 'TD', 'VD']) {
    const [first, second] = [1, 2].map((end) => loadCases.find(({ id }) => id === `${pair}${end}`));
    if (first && second && (first.pressure !== second.pressure || first.temperature !== second.temperature)) {
      sheet.incomplete(
        `${first.id} and ${second.id} differ in pressure or temperature, so their difference is not the dynamic range.`,
      );
    }
  }
}

export const tankLoadCasesCheck = defineCheck({
  id: 'kr-type-c/tank-load-cases',
  title: 'Type C tank: load cases',
  clause: 'Ch 2, Tables 1 to 7',
  revision: 1,
  kind: 'judging',
  input: LoadCasesInput,
  run({ assessment, design, loadCases }, sheet) {
    const known = [...strengthCases, ...fatigueCases];
    const required = { strength: strengthCases, fatigue: fatigueCases, both: known }[assessment];
    for (const id of required) {
      if (!loadCases.some((applied) => applied.id === id)) sheet.incomplete(missingCaseWords(id));
    }
    if (assessment === 'fatigue') {
      const question =
        'This sheet is for fatigue alone. If yield is assessed, are the strength cases of Tables 2 to 6 judged on another sheet?';
      sheet.checklist({ id: 'strength-cases', clause: 'Ch 2 Sec 1, 3.2', question });
    }
    const table = sheet.table('loadCases', { title: 'Load cases', columns });
    for (const applied of loadCases) {
      const id = known.find((each) => each === applied.id);
      const row = table.row(applied.id, { title: id && loadCombinations[id].title });
      if (id) {
        judgeCase(row, applied, loadCombinations[id], design);
        askAboutFurtherLoads(sheet, applied, loadCombinations[id]);
      } else row.notApplicable('Tables 2 to 7 have no case of this name.');
    }
    requireSameStaticLoads(sheet, loadCases);
    sheet.note({
      kind: 'reading',
      clause: 'Ch 2 Sec 3, Table 7',
      text: 'The IGC accelerations are at 10⁻⁸. Those of the fatigue cases, at 10⁻⁴, are half of them.',
    });
    sheet.note({
      kind: 'information',
      text: 'A load greater than the table asks for is accepted. The pressure compared is the vapour or test pressure: the liquid pressure follows from the filling and the accelerations.',
    });
  },
});
