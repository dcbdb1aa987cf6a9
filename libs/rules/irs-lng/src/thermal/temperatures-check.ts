import { defineCheck, type SheetBuilder } from '@hullmark/checks';
import { ambientsOf } from './ambients';
import { drawGrades, drawTemperatures } from './draw-section';
import { cofferdamCases, judgeCofferdams } from './judge-cofferdams';
import { judgeStrakes } from './judge-strakes';
import { thermalSection, type ThermalSection } from './regions';
import { isOnCentreline, isVoid } from './section';
import { balanceSection } from './section-balance';
import { caseName, showCases, showCoefficients, showHeatIngress, showTemperatures } from './show-balances';
import { HullTemperaturesInput } from './temperatures-input';

/** Each with what it is, and where it is recalled from. */
const recalled = {
  'igc-hull-grades': ['Steel grades by thickness and design temperature', 'Table 6.5', 'the IGC Code'],
  'heating-credit': [
    'Credit for heating',
    'Bulkheads; longitudinal plating only in ambients colder than the IGC’s',
    'the IGC Code, 4.19.1.5',
  ],
  'hull-heat-transfer': [
    'Turbulent wind, sloping plates, fins, and the properties of air and sea water',
    'Textbook formulas',
    'handbooks of heat transfer',
  ],
} as const;

const readings = {
  '2.3.2':
    'Steel has one temperature through its thickness, and conducts along its width. Each void’s air has one temperature. The faces of a void radiate to each other as grey surfaces, with view factors and shadows. Above the water the shell radiates to surroundings at the air’s temperature, with no sun and no night sky. Stiffeners are fins for convection, and shade their plate from radiation. The insulation has no thermal bridges beyond what its conductivities include.',
  '2.3.3':
    'A cofferdam is two bulkheads of the hold’s area with the section’s hull round them. Heated, the voids round it are as cold as beside the tank. Unheated, they get no heat from along the ship. Both are on the safe side. A bulkhead is taken at the colder of its rim, which the hull’s radiation reaches, and its middle. Its girders and webs are left out. The heating warms its air, and has no margin.',
  '2.3.4':
    '“Leaked” has the secondary barrier at the cargo’s temperature, in the tanks on both sides of a cofferdam. The design temperature is the lowest of the cases judged. The USCG takes the shell in the IGC ambient.',
  '2.3.9':
    'A strake is taken at its coldest point, and one that joins the inner hull to the shell at its mean. Its margin is how much colder it could be in the grade proposed. Stiffeners’ grades, and those that Part 3 asks for strength, are left to the reviewer.',
};

function noteBasis(sheet: SheetBuilder): void {
  for (const [id, [label, value, source]] of Object.entries(recalled))
    sheet.unconfirmed({ id, label, value, unit: '', source: `Recalled from ${source}` });
  for (const [clause, text] of Object.entries(readings)) sheet.note({ kind: 'reading', clause, text });
}

/** Inputs that are sound for some ships, and make others look warmer than they are. */
function warnOfWarmInputs(
  sheet: SheetBuilder,
  input: HullTemperaturesInput,
  { regions }: ThermalSection,
): void {
  const warn = (text: string) => {
    sheet.note({ kind: 'warning', clause: '2.3.2', text });
  };
  const open = regions.filter(
    (each) => each.left === each.right && isVoid(each.left) && !isOnCentreline(each),
  );
  if (open.length > 0)
    warn(
      `Air is taken to mix freely through these, which have one void on both sides: ${[...new Set(open.map(({ strake }) => strake.id))].join('; ')}. If they are tight, name the voids apart, or the colder one comes out too warm.`,
    );
  if (input.convection?.voids !== undefined)
    warn(
      'Fins and radiation are added to the convection coefficient given for the voids. If it includes either already, the inner hull comes out too warm.',
    );
}

export const hullTemperaturesCheck = defineCheck({
  id: 'irs-lng/hull-temperatures',
  title: 'Hull temperatures, cofferdam heating and steel grades',
  clause: '2.3',
  revision: 1,
  kind: 'judging',
  input: HullTemperaturesInput,
  run(input, sheet) {
    const section = thermalSection(input);
    const balances = ambientsOf(input).flatMap((ambient) =>
      (['intact', 'leaked'] as const).map((barrier) => balanceSection(input, section, ambient, barrier)),
    );
    const cofferdams = cofferdamCases(input, section, balances);
    const unsettled = [
      ...balances.filter(({ converged }) => !converged).map((each) => `the section (${caseName(each)})`),
      ...cofferdams
        .filter(({ heated, unheated }) => !heated.converged || !unheated.converged)
        .map(({ cofferdam, around }) => `${cofferdam.id} (${caseName(around)})`),
    ];
    if (unsettled.length > 0) {
      sheet.incomplete(`The heat balance did not converge for ${unsettled.join(', ')}.`);
      return;
    }

    const leaked = balances.filter(({ barrier }) => barrier === 'leaked');
    const judged = leaked.filter(({ ambient }) => ambient.rules);
    const coldest = judged.reduce((best, each) => (each.ambient.air < best.ambient.air ? each : best));
    const [base = coldest] = balances;
    sheet.value('regions', {
      label: 'Regions of steel',
      unit: '',
      clause: '2.3.6',
      value: section.regions.length,
    });
    showHeatIngress(sheet, input, section, base);
    showCases(sheet, balances);
    const gradings = judgeStrakes(
      sheet,
      'strakes',
      input,
      section,
      balances.map((balance) => ({ rules: balance.ambient.rules, balance })),
    );
    sheet.value('lowestDesignTemperature', {
      label: 'Lowest design temperature in the section',
      unit: '°C',
      clause: '2.3.9',
      value: Math.min(...[...gradings.values()].map(({ temperature }) => temperature)),
    });
    const byCofferdams = judgeCofferdams(sheet, input, section, cofferdams);
    showTemperatures(sheet, input, section, balances);
    showCoefficients(sheet, input, section, coldest);
    drawTemperatures(sheet, input, section, leaked);
    drawGrades(sheet, gradings, byCofferdams);
    warnOfWarmInputs(sheet, input, section);
    noteBasis(sheet);
  },
});
