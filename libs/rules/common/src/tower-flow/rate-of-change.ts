/**
 * The slope of a history at each of its times, which need not be evenly spaced: that of the parabola through a
 * sample and its two neighbours, or of the line to its only neighbour. `joined` says which neighbours count.
 */
export function rateOfChange(
  times: readonly number[],
  values: readonly number[],
  joined: (index: number, neighbour: number) => boolean = () => true,
): number[] {
  return values.map((value, index) => {
    const [before, after] = [index - 1, index + 1].map((neighbour) => {
      const other = values[neighbour];
      if (other === undefined || !joined(index, neighbour)) return undefined;
      const step = (times[neighbour] ?? NaN) - (times[index] ?? NaN);
      return { slope: (other - value) / step, step: Math.abs(step) };
    });
    if (!before || !after) return (before ?? after)?.slope ?? 0;
    return (before.slope * after.step + after.slope * before.step) / (before.step + after.step);
  });
}
