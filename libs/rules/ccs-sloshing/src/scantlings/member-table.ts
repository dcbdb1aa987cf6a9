import {
  tex,
  type ColumnSpec,
  type RowBuilder,
  type SheetBuilder,
  type Term,
  type Working,
} from '@hullmark/checks';
import type { Level } from '../motion-level';
import { fillColumn, percent } from '../sheet/notation';
import { PrimaryMemberInput } from './beam-input';
import type { DirectionLoads } from './direction-loads';
import { greatestLoad, loadKinds, type LoadKind, type MemberLoad } from './member-loads';
import type { PlacedMember } from './placed-member';
import type { MemberTable, ScantlingsInput } from './scantlings-input';
import { isReached } from './structure';

const measures = {
  Thickness: { words: 'thickness', unit: 'mm', symbol: 't_{net}' },
  Modulus: { words: 'modulus', unit: 'cm³', symbol: 'Z_{net}' },
  ShearArea: { words: 'shear area', unit: 'cm²', symbol: 'A_{net}' },
};
type Measure = keyof typeof measures;

/** One required scantling, and the net one offered against it. */
export interface Demand {
  id: string;
  label: string;
  clause: string;
  measure: Measure;
  /** Infinite where the hull girder leaves no permissible stress. */
  required: number;
  working?: Working;
  offered: Term;
}

export interface Assessment {
  input: ScantlingsInput;
  row: MemberRow;
  /** The directions that reach the member. */
  reaching: readonly DirectionLoads[];
}

export type DemandsAt = (level: Level, pressure: Term) => Demand[];

/** How one table of the input is judged. */
export interface MemberRules<Member extends PlacedMember> {
  name: MemberTable;
  title: string;
  measures: readonly Measure[];
  loads(member: Member): readonly LoadKind[];
  /** Writes the steps that all levels share. It gives nothing once it has settled the row itself. */
  prepare(member: Member, assessment: Assessment): DemandsAt | undefined;
}

const leadingColumns = {
  id: { label: 'Member' },
  reachedBy: { label: 'Reached by', clause: '3.1.3, 3.1.4' },
  level: { label: 'Governing level', unit: '' },
  direction: { label: 'Governing direction' },
  fill: { ...fillColumn, label: 'Governing filling' },
  pressure: { label: 'Pressure', symbol: 'p', unit: 'kN/m²' },
};

type MeasureColumns = Record<`${'required' | 'net'}${Measure}`, ColumnSpec & { unit: string }>;
type MemberRow = RowBuilder<typeof leadingColumns & MeasureColumns>;

function columnsFor(shown: readonly Measure[]) {
  const pairs = shown.flatMap((measure) => {
    const { words, unit, symbol } = measures[measure];
    return [
      [`required${measure}`, { label: `Required ${words}`, unit, symbol }],
      [`net${measure}`, { label: `Offered net ${words}`, unit }],
    ];
  });
  return {
    ...leadingColumns,
    ...(Object.fromEntries(pairs) as MeasureColumns),
    utilisation: { label: 'Utilisation', unit: '' },
  };
}

const loadInWords = ({ level, direction, fill }: MemberLoad) =>
  `level ${level}, ${direction}, ${percent(fill)} % full`;

function judge(row: MemberRow, load: MemberLoad, demand: Demand): void {
  const { clause, required, offered, working } = demand;
  const { unit, symbol } = measures[demand.measure];
  const label = `Required ${demand.label}, level ${load.level}`;
  const shown =
    required === Infinity ? undefined : row.step({ label, symbol, unit, clause, value: required, working });
  row.criterion({
    id: `level-${load.level}-${demand.id}`,
    label: `Net ${demand.label} (${loadInWords(load)})`,
    clause,
    unit,
    demand: required,
    relation: '<=',
    limit: offered.value,
    ...(shown
      ? { working: tex`${shown} \le ${offered}` }
      : { reason: 'The hull girder stress leaves no permissible stress for sloshing.' }),
  });
}

function showGoverning(row: MemberRow, judged: (Demand & { load: MemberLoad })[]): void {
  const worstFirst = judged.toSorted((a, b) => b.required / b.offered.value - a.required / a.offered.value);
  if (!worstFirst[0]) return;
  const { level, direction, fill, pressure } = worstFirst[0].load;
  row.set({ level, direction, fill, pressure });
  for (const worst of worstFirst) {
    const { measure, required, offered } = worst;
    if (worstFirst.find((each) => each.measure === measure) !== worst) continue;
    row.set({
      [`required${measure}`]: required === Infinity ? undefined : required,
      [`net${measure}`]: offered.value,
    });
  }
}

function assess<Member extends PlacedMember>(
  rules: MemberRules<Member>,
  member: Member,
  assessment: Assessment,
) {
  const { input, row, reaching } = assessment;
  const found = rules
    .loads(member)
    .map((kind) => ({ kind, ...greatestLoad(kind, member, reaching, input.tank.height) }));
  const gaps = found.flatMap((each) => each.gaps);
  for (const gap of gaps) row.incomplete(gap);
  if (!found.some(({ load }) => load)) {
    if (gaps.length > 0) return;
    row.notApplicable(
      reaching.length === 0
        ? 'It lies beyond the reach of both directions (3.1.3, 3.1.4).'
        : 'Section 3 has no requirement for it at the levels that reach it.',
    );
    return;
  }
  const demandsAt = rules.prepare(member, assessment);
  if (!demandsAt) return;
  const judged = found.flatMap(({ kind, load }) => {
    if (!load) return [];
    const { symbol, clause } = loadKinds[kind];
    const label = `Pressure (${loadInWords(load)})`;
    const pressure = row.step({
      label,
      symbol,
      clause,
      unit: 'kN/m²',
      value: load.pressure,
      working: load.working,
    });
    const demands = demandsAt(load.level, pressure);
    for (const demand of demands) judge(row, load, demand);
    return demands.map((demand) => ({ ...demand, load }));
  });
  showGoverning(row, judged);
}

/** 3.1.5: each member against every level that reaches it. */
export function writeMembers<Member extends PlacedMember>(
  sheet: SheetBuilder,
  input: ScantlingsInput,
  both: readonly DirectionLoads[],
  rules: MemberRules<Member>,
  members: readonly Member[] = [],
): void {
  if (members.length === 0) return;
  const table = sheet.table(rules.name, { title: rules.title, columns: columnsFor(rules.measures) });
  for (const member of members) {
    const isPrimary = member instanceof PrimaryMemberInput;
    const reaching = both.filter(({ direction, reach }) => isReached(member, direction, reach, isPrimary));
    const reachedBy = reaching.length > 1 ? 'both' : (reaching[0]?.direction ?? 'neither');
    assess(rules, member, { input, reaching, row: table.row(member.id, { reachedBy }) });
  }
}
