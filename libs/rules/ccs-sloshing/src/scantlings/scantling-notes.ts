import type { SheetBuilder } from '@hullmark/checks';
import { percent } from '../sheet/notation';
import { mayBeInBar } from '../sheet/pressure-table';
import type { Reading } from '../sheet/readings';
import type { DirectionLoads } from './direction-loads';
import { heldBeyondPoints } from './impact-pressure';
import { membersOf, type ScantlingsInput } from './scantlings-input';
import { structures, type Part } from './structure';

function readingsFor(input: ScantlingsInput, hasImpacts: boolean): Reading[] {
  const plating = [...(input.plates ?? []), ...(input.corrugations ?? [])];
  const panels = [...plating, ...(input.stiffeners ?? [])];
  return [
    {
      clause: '3.1.3, 3.1.4',
      reliedOn: true,
      text: 'The reach from a bulkhead takes the greatest effective length or breadth of any filling. The deck and bottom are within the reach of both directions. A member whose distance is not given is within reach.',
    },
    {
      clause: 'Table 3.1.6',
      reliedOn: input.csr === 'none' && plating.length > 0,
      text: "A boundary takes the greater addition of its two sides. An addition in the input counts only where it exceeds the table's.",
    },
    {
      clause: 'Table 3.1.6',
      reliedOn: input.csr !== 'none',
      text: 'The corrosion additions of a CSR ship come from its own Rules, and are taken as given. Only a CSR oil tanker has the higher level 3 coefficients.',
    },
    {
      clause: '3.2.1(2), 3.3.1(2)',
      reliedOn: input.corrugations?.some(({ orientation }) => orientation === 'horizontal') ?? false,
      text: "Tables 3.2.1 and 3.3.1 name horizontal corrugations, although the clause fixes their coefficient. They take the lesser of the clause's and the table's, as longitudinally stiffened plating.",
    },
    {
      clause: '3.3.3(1), 3.3.4',
      reliedOn: panels.some(({ partOf }) => structures[partOf].role !== 'boundary'),
      text: 'Wash bulkhead plating, webs and web stiffeners take the level 1 tables under the level 2 load, as printed. A longitudinal wash bulkhead counts as a longitudinal strength member.',
    },
    {
      clause: '3.4',
      reliedOn: hasImpacts,
      text: `The level 3 pressures are taken as given, for every member that their direction reaches. They run straight between the heights given, and hold for ${percent(heldBeyondPoints)} % of the tank's height beyond the outermost. A filling that 2.5.5 exempts needs none.`,
    },
    {
      clause: '3.4.3(2), 3.4.4(4)',
      reliedOn: hasImpacts && (input.primaryMembers?.some(({ kind }) => kind === 'vertical-girder') ?? false),
      text: 'The area under impact ends at the height above which every level 3 pressure is zero.',
    },
  ];
}

/** 3.1.2: a sheet may cover a part of the tank, but must not look as if it covered the whole. */
function warnOfPartsLeftOut(sheet: SheetBuilder, input: ScantlingsInput): void {
  const given = new Set(membersOf(input).map(({ partOf }) => partOf));
  const internal = new Set<Part>(input.tank.members?.map(({ kind }) => kind));
  const expected: Part[] = ['transverse-bulkhead', 'longitudinal-bulkhead', 'deck', 'bottom', ...internal];
  const leftOut = expected.filter((part) => !given.has(part));
  if (leftOut.length > 0) {
    const text = `The verdict is for the members listed. None is part of: ${leftOut.join(', ')}.`;
    sheet.note({ kind: 'warning', clause: '3.1.2', text });
  }
  for (const part of given) {
    if (structures[part].role !== 'wash' || internal.has(part)) continue;
    const text = `A ${part} is judged, but tank.members has none, so the loads are those of a tank without it.`;
    sheet.note({ kind: 'warning', clause: '2.4.1', text });
  }
}

/** Two inputs that can be right, but lower a requirement where they are a slip. */
function warnOfLighterDemands(sheet: SheetBuilder, input: ScantlingsInput): void {
  const raised = membersOf(input).filter(({ partOf, height }) => partOf === 'bottom' && height > 0);
  if (raised.length > 0) {
    const text = `Part of the bottom, but judged above it, where the pressure is less: ${raised.map(({ id }) => id).join(', ')}. Heights are from the tank's bottom, not the baseline.`;
    sheet.note({ kind: 'warning', clause: '3.2.1(1)', text });
  }
  if (!input.inCargoRegion && input.tank.use === 'cargo') {
    const text =
      'A cargo tank is given as outside the cargo region, so no member takes any hull girder stress.';
    sheet.note({ kind: 'warning', clause: 'Table 3.2.1', text });
  }
}

/** Nothing here can work the pressures out again, so even the claim that they are CCS's own is the reviewer's to confirm. */
const sourceQuestions: Record<ScantlingsInput['level3Source'], string> = {
  'appendix-1':
    'The level 3 pressures are stated to come from the CCS program of Appendix 1. Do they agree with its results for this tank, at the amplitude and periods of 2.5.4?',
  'other-method': 'Does the society approve the numerical method that gave the level 3 pressures?',
  'model-test': 'Does the society approve the model test that gave the level 3 pressures?',
};

export function writeScantlingNotes(
  sheet: SheetBuilder,
  input: ScantlingsInput,
  both: readonly DirectionLoads[],
): void {
  const hasImpacts = both.some(({ impacts }) => impacts.length > 0);
  if (hasImpacts)
    sheet.checklist({
      id: 'level-3-source',
      clause: '2.1.2, 2.5.4',
      question: sourceQuestions[input.level3Source],
    });
  if (mayBeInBar(input.tank)) {
    const question = `Is the tank's design pressure ${input.tank.designPressure} kN/m², and not that many bar or MPa?`;
    sheet.checklist({ id: 'design-pressure', clause: '2.5.5(1)', question });
  }
  warnOfPartsLeftOut(sheet, input);
  warnOfLighterDemands(sheet, input);
  for (const { clause, reliedOn, text } of readingsFor(input, hasImpacts)) {
    if (reliedOn) sheet.note({ kind: 'reading', clause, text });
  }
  sheet.note({
    kind: 'information',
    clause: '1.2.4',
    text: 'Net section moduli and shear areas are taken as given. The levels and heads are worked in full by ccs-sloshing/loads, from the same ship and tank.',
  });
}
