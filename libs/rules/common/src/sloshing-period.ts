const { PI, sqrt, tanh } = Math;

/** m/s², as the guidelines print it. */
export const GRAVITY = 9.81;

/** The first natural period, in s, of liquid `depth` m deep across a free `span` m, by linear wave theory. */
export const naturalPeriod = (span: number, depth: number): number =>
  (2 * PI) / sqrt(((GRAVITY * PI) / span) * tanh((PI * depth) / span));
