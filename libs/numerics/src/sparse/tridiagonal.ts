/**
 * The eigenvalues of a symmetric tridiagonal matrix, largest first, by QR steps with Wilkinson's
 * shift. Each has the components of its vector from `firstRow` on: the last alone is cheap.
 */
export function tridiagonalEigenpairs(
  diagonal: readonly number[],
  beside: readonly number[],
  firstRow: number,
): { value: number; components: Float64Array }[] {
  const d = Float64Array.from(diagonal);
  const e = Float64Array.from(beside);
  const vectors = diagonal.map((_, column) => {
    const components = new Float64Array(d.length - firstRow);
    if (column >= firstRow) components[column - firstRow] = 1;
    return components;
  });
  const coupled = (i: number): boolean =>
    Math.abs(e[i] ?? 0) > Number.EPSILON * (Math.abs(d[i] ?? 0) + Math.abs(d[i + 1] ?? 0));

  for (let last = d.length - 1; last > 0;) {
    if (!coupled(last - 1)) {
      last--;
      continue;
    }
    let first = last - 1;
    while (first > 0 && coupled(first - 1)) first--;
    const half = ((d[last - 1] ?? 0) - (d[last] ?? 0)) / 2;
    const corner = e[last - 1] ?? 0;
    const shift = (d[last] ?? 0) - corner ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, corner));
    let x = (d[first] ?? 0) - shift;
    let bulge = e[first] ?? 0;
    for (let k = first; k < last; k++) {
      const radius = Math.sqrt(x * x + bulge * bulge);
      const c = radius === 0 ? 1 : x / radius;
      const s = radius === 0 ? 0 : bulge / radius;
      if (k > first) e[k - 1] = radius;
      const upper = d[k] ?? 0;
      const lower = d[k + 1] ?? 0;
      const off = e[k] ?? 0;
      d[k] = c * c * upper + 2 * c * s * off + s * s * lower;
      d[k + 1] = s * s * upper - 2 * c * s * off + c * c * lower;
      x = e[k] = c * s * (lower - upper) + (c * c - s * s) * off;
      if (k + 1 < last) {
        bulge = s * (e[k + 1] ?? 0);
        e[k + 1] = c * (e[k + 1] ?? 0);
      }
      rotate(vectors[k], vectors[k + 1], c, s);
    }
  }
  return vectors.map((components, i) => ({ value: d[i] ?? 0, components })).sort((a, b) => b.value - a.value);
}

function rotate(a: Float64Array | undefined, b: Float64Array | undefined, c: number, s: number): void {
  if (!a || !b) return;
  for (let i = 0; i < a.length; i++) {
    const x = a[i] ?? 0;
    const y = b[i] ?? 0;
    a[i] = c * x + s * y;
    b[i] = c * y - s * x;
  }
}
