/** |value − reference| / reference. Binary noise is dropped, so that 30.6 lies exactly 2 % from 30. */
export const relativeDifference = (value: number, reference: number): number =>
  value === reference ? 0 : Number((Math.abs(value - reference) / reference).toPrecision(12));
