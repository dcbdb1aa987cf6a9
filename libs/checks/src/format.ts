const NO_FIGURE = '–';

/**
 * A figure for a reader: four significant digits unless told otherwise, without trailing zeros.
 * Digits before the point are never dropped. Very large and very small figures take an exponent.
 */
export function formatNumber(value: number | string | null | undefined, digits = 4): string {
  if (value === null || value === undefined) return NO_FIGURE;
  if (typeof value === 'string') return value;
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size >= 1e9 || size < 1e-4) {
    return value
      .toExponential(digits - 1)
      .replace(/(\.\d*?[1-9])0*e|\.0*e/, '$1e')
      .replace('e+', 'e');
  }
  return size >= 10 ** digits ? value.toFixed(0) : String(Number(value.toPrecision(digits)));
}

/** Two decimals, always rounded up, so that nothing over its limit reads as 1.00. */
export function formatUtilisation(utilisation: number | null | undefined): string {
  if (typeof utilisation !== 'number' || !Number.isFinite(utilisation)) return formatNumber(utilisation);
  const nearest = Number(utilisation.toFixed(2));
  return (nearest < utilisation ? nearest + 0.01 : nearest).toFixed(2);
}

/** A demand and its limit, with as many digits as it takes to tell them apart. */
export function formatComparison(
  demand: number | null,
  limit: number | null,
): [demand: string, limit: string] {
  let digits = 4;
  const alike = () => formatNumber(demand, digits) === formatNumber(limit, digits);
  while (demand !== limit && digits < 17 && alike()) digits += 1;
  return [formatNumber(demand, digits), formatNumber(limit, digits)];
}
