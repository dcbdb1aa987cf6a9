import type { RowBuilder, SheetBuilder } from '@hullmark/checks';
import type { Ambient } from './ambients';
import {
  allowedGrades,
  CRACK_ARRESTERS,
  gradeOf,
  grades,
  IGC_SHELL_TABLE,
  IGC_TABLE,
  lowestTemperature,
  toughness,
  USCG_TABLE,
  type Grade,
} from './steel-grades';

const clause = '2.3.9';

/** In K: how much colder than calculated a plate may well be. No verdict rests on it. */
const DOUBT = 5;

export const gradeColumns = {
  thickness: { label: 'Thickness', symbol: 't', unit: 'mm' },
  igcTemperature: { label: 'Design temperature, IGC', unit: '°C' },
  uscgTemperature: { label: 'Design temperature, USCG', unit: '°C' },
  leastGrade: { label: 'Least grade' },
  leastGradeIfColder: { label: `If ${DOUBT} K colder` },
  grade: { label: 'Grade proposed' },
  margin: { label: 'Margin', unit: 'K' },
} as const;

export interface GradedPlate {
  /** Begins the label of each criterion. */
  where: string;
  thickness: number;
  grade: string;
  isShell?: boolean;
  /** Only where the USCG's rules apply. */
  role?: keyof typeof CRACK_ARRESTERS;
  /** In °C, each with the rules that judge it. */
  temperatures: { rules: Ambient['rules']; temperature: number }[];
}

export interface Grading {
  /** The lowest that was judged, in °C. */
  temperature: number;
  /** There is none outside the tables. */
  leastGrade?: Grade;
  isMet: boolean;
  /** Met, but not if it were a little colder. */
  isMarginal: boolean;
}

export function judgeGrade(row: RowBuilder<typeof gradeColumns>, plate: GradedPlate): Grading {
  const { where, thickness, isShell, role } = plate;
  const proposed = gradeOf(plate.grade);
  const tables = { IGC: isShell ? IGC_SHELL_TABLE : IGC_TABLE, USCG: USCG_TABLE };
  let allowed: Grade[] = [...grades].sort((a, b) => toughness(a) - toughness(b));
  let allowedIfColder = allowed;
  let coldest = Infinity;
  const margins: number[] = [];
  // The USCG takes the outer hull in the IGC ambient.
  for (const rules of isShell ? (['IGC'] as const) : (['IGC', 'USCG'] as const)) {
    const cases = plate.temperatures.filter((each) => each.rules === rules);
    if (cases.length === 0) continue;
    const temperature = Math.min(...cases.map((each) => each.temperature));
    coldest = Math.min(coldest, temperature);
    row.set(rules === 'IGC' ? { igcTemperature: temperature } : { uscgTemperature: temperature });
    const own = allowedGrades(tables[rules], temperature, thickness);
    allowed = allowed.filter((grade) => own.includes(grade));
    const colder = allowedGrades(tables[rules], temperature - DOUBT, thickness);
    allowedIfColder = allowedIfColder.filter((grade) => colder.includes(grade));
    const lowest = lowestTemperature(tables[rules], proposed, thickness);
    margins.push(temperature - lowest);
    if (own.length === 0) {
      row.incomplete(
        `${thickness} mm at ${temperature.toFixed(1)} °C is outside the ${rules} table of grades.`,
      );
      continue;
    }
    row.criterion({
      id: `${rules.toLowerCase()}-grade`,
      label: `${where}: ${thickness} mm of ${plate.grade}, ${rules}`,
      clause,
      unit: '°C',
      marginUnit: 'K',
      demand: temperature,
      relation: '>=',
      limit: lowest,
      reason: `The ${rules} table allows ${own.join(', ')}.`,
    });
  }
  if (role) {
    const least = CRACK_ARRESTERS[role];
    allowed = allowed.filter((grade) => toughness(grade) >= toughness(least));
    row.criterion({
      id: 'crack-arrester',
      label: `${where}: toughness of the ${role.replace('-', ' ')}, USCG (A = 1, B = 2, D = 3, E = 4, F = 5)`,
      clause,
      unit: '',
      marginUnit: 'grades',
      demand: toughness(proposed),
      relation: '>=',
      limit: toughness(least),
      reason: `The USCG asks for grade ${least}.`,
    });
  }
  const leastOf = (some: Grade[]) => some.find((grade) => grade.length === proposed.length) ?? some[0];
  const leastGrade = leastOf(allowed);
  const ifColder = leastOf(allowed.filter((grade) => allowedIfColder.includes(grade)));
  row.set({
    thickness,
    grade: plate.grade,
    leastGrade,
    leastGradeIfColder: ifColder === leastGrade ? undefined : (ifColder ?? 'none'),
    margin: Math.min(...margins),
  });
  const isMet = allowed.includes(proposed);
  return {
    temperature: coldest,
    leastGrade,
    isMet,
    isMarginal: isMet && !allowedIfColder.includes(proposed),
  };
}

export function warnOfMarginalGrades(
  sheet: SheetBuilder,
  where: string,
  gradings: Map<{ id: string }, Grading>,
): void {
  const names = [...gradings].filter(([, { isMarginal }]) => isMarginal).map(([{ id }]) => id);
  if (names.length === 0) return;
  sheet.note({
    kind: 'warning',
    clause,
    text: `${where}, the grade proposed would not do if these were ${DOUBT} K colder, which the model cannot rule out: ${names.join('; ')}.`,
  });
}
