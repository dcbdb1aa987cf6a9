/** A spike of up to two steps is what a void gives as it closes, with no gas in it to cushion the liquid. */
const SPIKE_STEPS = 2;

/** The running median, which drops such spikes and keeps whatever lasts longer. */
export const withoutSpikes = (values: readonly number[]): number[] =>
  values.map((value, at) =>
    at < SPIKE_STEPS || at >= values.length - SPIKE_STEPS
      ? value
      : (values.slice(at - SPIKE_STEPS, at + SPIKE_STEPS + 1).sort((a, b) => a - b)[SPIKE_STEPS] ?? NaN),
  );

/**
 * The mean over `window` seconds about each of `instants`, which rise, of a quantity that holds `values[i]` from
 * `edges[i]` to `edges[i + 1]`. At either end the window is moved to lie within the run.
 */
export function windowMeans(
  edges: readonly number[],
  values: readonly number[],
  window: number,
  instants: readonly number[],
): number[] {
  const [start = 0, end = 0] = [edges[0], edges.at(-1)];
  const width = Math.min(window, end - start);
  const integral = () => {
    let [step, sum] = [0, 0];
    return (time: number) => {
      for (; step < values.length - 1 && (edges[step + 1] ?? 0) <= time; step++)
        sum += (values[step] ?? NaN) * ((edges[step + 1] ?? 0) - (edges[step] ?? 0));
      return sum + (values[step] ?? NaN) * (time - (edges[step] ?? 0));
    };
  };
  const [behind, ahead] = [integral(), integral()];
  return instants.map((instant) => {
    const from = Math.min(Math.max(instant - width / 2, start), end - width);
    return (ahead(from + width) - behind(from)) / width;
  });
}
