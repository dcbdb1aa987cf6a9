import { defineCheck, type RowBuilder, type SheetNote, term, type Term, tex } from '@hullmark/checks';
import { recordTankLimits, vonMises } from '@hullmark/rules-common';
import { missingCaseWords, strengthCases } from '../tank-loads/load-cases';
import { midPlane, type PlaneStress } from './tank-stress';
import { keyOf, type TankElement, TankYieldInput } from './tank-yield-input';

const clause = 'Ch 2 Sec 1, 4.2';
const unit = 'N/mm²';

/** In N/mm²: given stresses may be rounded to whole numbers. */
const ROUNDING = 1;

const columns = {
  id: { label: 'Element and load case' },
  region: { label: 'Region' },
  membraneStress: { label: 'Membrane stress', symbol: '\\sigma_{em}', unit, clause },
  membraneLimit: { label: 'Membrane limit', unit },
  surfaceStress: { label: 'Surface stress', symbol: '\\sigma_{es}', unit, clause },
  surfaceLimit: { label: 'Surface limit', unit },
  utilisation: { label: 'Utilisation', unit: '' },
};

const readings: SheetNote[] = [
  {
    kind: 'reading',
    clause: 'Ch 2 Sec 1, 4.1',
    text: "f and R_e are the IGC Code's. Away from a discontinuity the membrane stress is held to the Code's general limit. The accident cases have the same limits as the ultimate ones.",
  },
  {
    kind: 'reading',
    clause,
    text: 'The tank test is judged by 0.9 R_e, and goes to the reviewer where it exceeds the local limits. Self-limiting stress raises the surface limit to 3 f, and leaves the membrane limit as it is.',
  },
];

function equivalentOf(stress: PlaneStress) {
  const [x, y, shear] = [
    term('\\sigma_x', stress[0]),
    term('\\sigma_y', stress[1]),
    term('\\tau', stress[2]),
  ];
  return {
    value: vonMises(...stress),
    working: tex`\sqrt{${x}^2 - ${x} * ${y} + ${y}^2 + 3 * ${shear}^2}`,
  };
}

function stressesOf(row: RowBuilder<typeof columns>, element: TankElement): [membrane: Term, surface: Term] {
  const { membraneStress, surfaceStress, sxTop = NaN, syTop = NaN, txyTop = NaN } = element;
  if (membraneStress !== undefined && surfaceStress !== undefined) {
    row.set({ membraneStress, surfaceStress });
    return [
      term(columns.membraneStress.symbol, membraneStress),
      term(columns.surfaceStress.symbol, surfaceStress),
    ];
  }
  const { sxBottom = NaN, syBottom = NaN, txyBottom = NaN } = element;
  const top = [sxTop, syTop, txyTop] as const;
  const bottom = [sxBottom, syBottom, txyBottom] as const;
  const middle = equivalentOf(midPlane(top, bottom));
  const atTop = row.step({ label: 'At the top', symbol: '\\sigma_{et}', unit, ...equivalentOf(top) });
  const atBottom = row.step({
    label: 'At the bottom',
    symbol: '\\sigma_{eb}',
    unit,
    ...equivalentOf(bottom),
  });
  return [
    row.value('membraneStress', middle.value, middle.working),
    row.value('surfaceStress', Math.max(atTop.value, atBottom.value), tex`\max(${atTop}, ${atBottom})`),
  ];
}

export const tankYieldCheck = defineCheck({
  id: 'kr-type-c/tank-yield',
  title: 'Type C tank: yield and test stress',
  clause: 'Ch 2 Sec 1, 4',
  revision: 1,
  kind: 'judging',
  input: TankYieldInput,
  run({ material, elements }, sheet) {
    const limits = recordTankLimits(sheet, material);
    for (const id of strengthCases) {
      if (!elements.some(({ loadCase }) => loadCase === id)) sheet.incomplete(missingCaseWords(id));
    }
    const table = sheet.table('elements', { title: 'Stresses', columns });
    const highInTest: string[] = [];
    for (const element of elements) {
      const row = table.row(keyOf(element), { region: element.region });
      const [membrane, surface] = stressesOf(row, element);
      // Von Mises stress is convex, so at the mid-plane it cannot exceed that of both surfaces.
      if (surface.value < membrane.value - ROUNDING) {
        row.incomplete(
          'Its surface stress is under its membrane stress. Give membrane and bending together, at the worse surface.',
        );
      }
      const judge = (part: 'membrane' | 'surface', stress: Term, limit: Term, at = clause) =>
        row.set({ [`${part}Limit`]: limit.value }).criterion({
          id: part,
          label: columns[`${part}Stress`].label,
          clause: at,
          unit,
          demand: stress.value,
          relation: '<=',
          limit: limit.value,
          working: tex`${stress} \le ${limit}`,
        });
      const surfaceLimit = element.selfLimiting ? limits.selfLimiting : limits.primary;
      if (element.loadCase === 'TT1') {
        judge('membrane', membrane, limits.testMembrane);
        if (membrane.value > limits.primary.value || surface.value > surfaceLimit.value)
          highInTest.push(element.element);
        continue;
      }
      if (element.region === 'local') judge('membrane', membrane, limits.primary);
      else judge('membrane', membrane, limits.generalMembrane, 'Ch 2 Sec 1, 4.1');
      judge('surface', surface, surfaceLimit);
    }
    if (highInTest.length > 0) {
      sheet.checklist({
        id: 'test-stress',
        clause,
        question: `In the tank test, the local limits (1.5 f, or 3 f with self-limiting stress) are exceeded at ${highInTest.join(', ')}. The guideline sets 0.9 R_e in addition to them. Is 0.9 R_e alone accepted there?`,
      });
    }
    for (const note of readings) sheet.note(note);
  },
});
