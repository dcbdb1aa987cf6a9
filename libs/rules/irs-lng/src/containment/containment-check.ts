import {
  defineCheck,
  term,
  termsOf,
  tex,
  type RowBuilder,
  type SheetBuilder,
  type Term,
} from '@hullmark/checks';
import { judgeAppliedSloshing } from '../long-term/design-load';
import { ContainmentInput, type PlywoodResult } from './containment-input';
import { mandatoryPanels, panels, partsOf } from './systems';

const PLYWOOD_MODES = [
  ['tensionAlong', 'Tension along the grain'],
  ['tensionAcross', 'Tension across the grain'],
  ['compressionAlong', 'Compression along the grain'],
  ['compressionAcross', 'Compression across the grain'],
  ['bending', 'Bending'],
  ['shear', 'Shear'],
] as const;

const columns = {
  id: { label: 'Location' },
  panel: { label: 'Panel' },
  utilisation: { label: 'Utilisation', unit: '' },
} as const;

type Row = RowBuilder<typeof columns>;
type Heading = Record<'id' | 'label' | 'clause', string>;

/** Every criterion of 7.3.1.5 reads: demand < FS × ultimate strength. */
function judge(row: Row, heading: Heading, demand: Term, FS: Term, strength: Term): void {
  row.criterion({
    ...heading,
    unit: strength.unit ?? '',
    demand: demand.value,
    relation: '<',
    limit: FS.value * strength.value,
    working: tex`${demand} < ${FS} * ${strength}`,
  });
}

function judgeInstability(row: Row, result: PlywoodResult, FS: Term, isRequired: boolean): void {
  const compression = Math.max(result.compressionAlong, result.compressionAcross);
  if (result.bucklingStress !== undefined) {
    const heading = { id: 'instability', label: 'Instability', clause: '7.3.2.5' };
    judge(
      row,
      heading,
      term('\\sigma_{c,max}', compression),
      FS,
      term('\\sigma_{cr}', result.bucklingStress, 'N/mm²'),
    );
  } else if (isRequired && compression > 0) {
    row.incomplete('NO 96 plywood in compression needs its bucklingStress (7.3.2.5).');
  }
}

function judgePlywood(input: ContainmentInput, sheet: SheetBuilder, FS: Term): void {
  const table = sheet.table('plywood', { title: 'Plywood', columns });
  for (const grade of input.plywoodGrades) {
    for (const result of input.plywood.filter((each) => each.grade === grade.id)) {
      const row = table.row(result.id, { panel: result.panel });
      const stresses: Partial<Record<(typeof PLYWOOD_MODES)[number][0], Term>> = termsOf(result);
      for (const [id, label] of PLYWOOD_MODES) {
        const stress = stresses[id];
        if (stress) judge(row, { id, label, clause: '7.3.1.5.2' }, stress, FS, termsOf(grade)[id]);
        else if (result.layer === 'bottom')
          row.incomplete(`bottom plywood needs its ${id} stress (7.3.1.5.2).`);
      }
      judgeInstability(row, result, FS, input.system === 'no-96');
    }
  }
}

function judgeCrushing({ foam = [], mastic = [] }: ContainmentInput, sheet: SheetBuilder, FS: Term): void {
  const parts = [
    {
      name: 'foam',
      title: 'Foam',
      clause: '7.3.1.5.3',
      results: foam.map((each) => [each, termsOf(each).stress, termsOf(each).crushingStrength] as const),
    },
    {
      name: 'mastic',
      title: 'Mastic',
      clause: '7.3.1.5.4',
      results: mastic.map((each) => [each, termsOf(each).load, termsOf(each).crushingLoad] as const),
    },
  ];
  for (const { name, title, clause, results } of parts.filter((part) => part.results.length > 0)) {
    const table = sheet.table(name, { title, columns });
    for (const [{ id, panel }, demand, strength] of results) {
      judge(
        table.row(id, { panel }),
        { id: 'crushing', label: `${title} crushing`, clause },
        demand,
        FS,
        strength,
      );
    }
  }
}

function reportMissing(
  { system, plywood, foam = [], mastic = [] }: ContainmentInput,
  sheet: SheetBuilder,
): void {
  const given = new Set([
    ...plywood.map(({ panel, layer }) => `${panel} ${layer} plywood`),
    ...foam.map(({ panel }) => `${panel} foam`),
    ...mastic.map(({ panel }) => `${panel} mastic`),
  ]);
  const clause = system === 'mark-iii' ? '7.3.1.1' : '7.3.2.1';
  const hasOther = [...plywood, ...foam, ...mastic].some(({ panel }) => panel === 'other');
  for (const panel of hasOther ? panels : mandatoryPanels) {
    const missing = partsOf[system].filter((part) => !given.has(`${panel} ${part}`));
    if (missing.length > 0)
      sheet.incomplete(`The ${panel} panel (${clause}) has no result for: ${missing.join(', ')}.`);
  }
}

export const containmentCheck = defineCheck({
  id: 'irs-lng/containment',
  title: 'Containment system strength, level 1',
  clause: '7.3.1.5, 7.3.2.5',
  revision: 1,
  kind: 'judging',
  input: ContainmentInput,
  run(input, sheet) {
    const FS = termsOf(input).safetyFactor;
    judgePlywood(input, sheet, FS);
    judgeCrushing(input, sheet, FS);
    reportMissing(input, sheet);
    if (input.sloshing) judgeAppliedSloshing(input.sloshing, '7.1.2', sheet);
    sheet.note({
      kind: 'reading',
      clause: '7.3.1.5',
      text: 'FS multiplies the strength. For mastic the sentence and the formula disagree, and the formula is followed.',
    });
    if (input.system !== 'no-96') return;
    sheet.note({
      kind: 'reading',
      clause: '7.3.2.5',
      text: 'No criterion is given for instability. The buckling stress is an input, and the greater compressive stress must stay below FS times it.',
    });
  },
});
