export const grades = ['A', 'B', 'D', 'E', 'AH', 'DH', 'EH', 'FH'] as const;
export type Grade = (typeof grades)[number];

/** A grade as drawings mark it: the strength, as in DH36, does not bear on its toughness. */
export const gradeMarks = [
  ...grades,
  ...grades.slice(4).flatMap((grade) => [32, 36, 40].map((strength) => `${grade}${strength}`)),
];
export const gradeOf = (mark: string): Grade => grades.find((grade) => grade === mark.slice(0, 2)) ?? 'A';

/** 1 to 5, for the letters A, B, D, E and F. */
export const toughness = (grade: string): number => 'ABDEF'.indexOf(grade.charAt(0)) + 1;

/** From warm to cold: the greatest thickness in mm of each grade that is allowed down to a temperature in °C. */
export type GradeTable = readonly { downTo: number; thickest: Partial<Record<Grade, number>> }[];

/** Where the ordinary class rules apply, and the cold asks for nothing. */
const ordinaryDownTo = (downTo: number) => ({
  downTo,
  thickest: Object.fromEntries(grades.map((grade) => [grade, Infinity])),
});

/** IGC Code, Table 6.5. */
export const IGC_TABLE: GradeTable = [
  ordinaryDownTo(0),
  { downTo: -5, thickest: { A: 15, B: 25, D: 30, E: 50, AH: 25, DH: 45, EH: 50, FH: 50 } },
  { downTo: -10, thickest: { B: 20, D: 25, E: 50, AH: 20, DH: 40, EH: 50, FH: 50 } },
  { downTo: -20, thickest: { D: 20, E: 50, DH: 30, EH: 50, FH: 50 } },
  { downTo: -30, thickest: { E: 40, DH: 20, EH: 40, FH: 50 } },
];

/** Shell and deck keep to the ordinary rules down to −5 °C. */
export const IGC_SHELL_TABLE: GradeTable = [ordinaryDownTo(-5), ...IGC_TABLE.slice(2)];

const gradeE = { E: Infinity, EH: Infinity, FH: Infinity };

/** 46 CFR 154.172. A higher-strength steel counts as the grade of its first letter. */
export const USCG_TABLE: GradeTable = [
  ordinaryDownTo(0),
  { downTo: -10, thickest: { B: 12.5, D: 25.5, DH: 25.5, ...gradeE } },
  { downTo: -25, thickest: { D: 12.5, DH: 12.5, ...gradeE } },
];

/** 46 CFR 154.170: the least grade of these strakes, at any temperature. */
export const CRACK_ARRESTERS = { 'deck-stringer': 'E', 'sheer-strake': 'E', bilge: 'D' } as const;

/** The grades that will do, the least tough first. There are none outside the table. */
export function allowedGrades(table: GradeTable, temperature: number, thickness: number): Grade[] {
  const line = table.find(({ downTo }) => temperature >= downTo);
  return grades
    .filter((grade) => thickness <= (line?.thickest[grade] ?? 0))
    .sort((a, b) => toughness(a) - toughness(b));
}

/** The lowest design temperature, in °C, at which a plate is allowed. */
export const lowestTemperature = (table: GradeTable, grade: Grade, thickness: number): number =>
  Math.min(
    ...table.filter(({ thickest }) => thickness <= (thickest[grade] ?? 0)).map(({ downTo }) => downTo),
  );
