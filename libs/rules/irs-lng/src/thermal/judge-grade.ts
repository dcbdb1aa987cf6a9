import { term, tex, type RowBuilder } from '@hullmark/checks';
import { ZERO_CELSIUS } from '@hullmark/numerics';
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

export const gradeColumns = {
  thickness: { label: 'Thickness', symbol: 't', unit: 'mm' },
  igcTemperature: { label: 'Design temperature, IGC', unit: '°C' },
  uscgTemperature: { label: 'Design temperature, USCG', unit: '°C' },
  leastGrade: { label: 'Least grade' },
  grade: { label: 'Grade proposed' },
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
}

export function judgeGrade(row: RowBuilder<typeof gradeColumns>, plate: GradedPlate): Grading {
  const { where, thickness, isShell, role } = plate;
  const proposed = gradeOf(plate.grade);
  const tables = { IGC: isShell ? IGC_SHELL_TABLE : IGC_TABLE, USCG: USCG_TABLE };
  let allowed: Grade[] = [...grades].sort((a, b) => toughness(a) - toughness(b));
  let coldest = Infinity;
  // The USCG takes the outer hull in the IGC ambient.
  for (const rules of isShell ? (['IGC'] as const) : (['IGC', 'USCG'] as const)) {
    const cases = plate.temperatures.filter((each) => each.rules === rules);
    if (cases.length === 0) continue;
    const temperature = Math.min(...cases.map((each) => each.temperature));
    coldest = Math.min(coldest, temperature);
    row.set(rules === 'IGC' ? { igcTemperature: temperature } : { uscgTemperature: temperature });
    const own = allowedGrades(tables[rules], temperature, thickness);
    allowed = allowed.filter((grade) => own.includes(grade));
    if (own.length === 0) {
      row.incomplete(
        `${thickness} mm at ${temperature.toFixed(1)} °C is outside the ${rules} table of grades.`,
      );
      continue;
    }
    const lowest = lowestTemperature(tables[rules], proposed, thickness);
    row.criterion({
      id: `${rules.toLowerCase()}-grade`,
      label: `${where}: ${thickness} mm of ${plate.grade}, ${rules}`,
      clause,
      unit: 'K',
      demand: ZERO_CELSIUS + temperature,
      relation: '>=',
      limit: ZERO_CELSIUS + lowest,
      working: tex`273.15 + ${term('T_d', temperature)} \ge 273.15 + ${term('T_{min}', lowest)}`,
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
      demand: toughness(proposed),
      relation: '>=',
      limit: toughness(least),
      reason: `The USCG asks for grade ${least}.`,
    });
  }
  const leastGrade = allowed.find((grade) => grade.length === proposed.length) ?? allowed[0];
  row.set({ thickness, grade: plate.grade, leastGrade });
  return { temperature: coldest, leastGrade, isMet: allowed.includes(proposed) };
}
