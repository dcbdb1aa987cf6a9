const { PI, sqrt } = Math;

/** In mm and its powers. */
export interface TubeSection {
  area: number;
  inertia: number;
  gyrationRadius: number;
  elasticSectionModulus: number;
  plasticSectionModulus: number;
}

/** Whether an outside diameter D and a wall t leave a bore. */
export const isTube = (D: number, t: number): boolean => t > 0 && 2 * t < D;

/** 301.2 and 301.3: a tube of outside diameter D and wall t, in mm. */
export function tubeSection(D: number, t: number): TubeSection {
  const bore = D - 2 * t;
  const area = (PI / 4) * (D ** 2 - bore ** 2);
  const inertia = (PI / 64) * (D ** 4 - bore ** 4);
  return {
    area,
    inertia,
    gyrationRadius: sqrt(inertia / area),
    elasticSectionModulus: inertia / (D / 2),
    plasticSectionModulus: (D ** 3 - bore ** 3) / 6,
  };
}
