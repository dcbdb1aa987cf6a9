/** UR S4: the yield stress of each grade in N/mm², strongest first, with its k. */
const grades = [
  [460, 0.62],
  [390, 0.68],
  [355, 0.72],
  [315, 0.78],
  [235, 1],
] as const;

/** k of hull steel. A steel between two grades counts as the weaker; outside 235 to 460 N/mm² there is none. */
export function materialFactor(yieldStress: number, fatigueAssessed = false): number | undefined {
  const grade = grades.find(([least]) => yieldStress >= least);
  if (!grade || yieldStress > 460) return undefined;
  return grade[0] === 390 && fatigueAssessed ? 0.66 : grade[1];
}
