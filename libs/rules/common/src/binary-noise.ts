/** 1.5 × 0.4 is 0.6000000000000001 in binary, which would fail a value given exactly at its limit. */
export const withoutBinaryNoise = (value: number): number => Number(value.toPrecision(15));
