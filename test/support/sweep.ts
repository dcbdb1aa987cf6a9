/** A sweep of `periods` cases and one repeat. On 24 rows a case takes a few tenths of a second. */
export const sweepInput = (changes = {}) => ({
  check: 'ccs-sloshing/direct-sweep',
  input: {
    tank: { length: 47.7, breadth: 38.2, height: 27.8 },
    density: 0.5,
    fillings: [{ direction: 'transverse', fill: 0.25, angle: 15 }],
    centre: { height: 9 },
    periods: 8,
    cycles: 4,
    rows: 24,
    refinement: 1.2,
    ...changes,
  },
});

/** The parts of which a service, logging at `info`, has said `message`. */
export const partsLogged = (service, message = 'Finished a part') =>
  service
    .output()
    .split('\n')
    .slice(0, -1)
    .filter((line) => line.includes(message))
    .map((line) => JSON.parse(line).part);
