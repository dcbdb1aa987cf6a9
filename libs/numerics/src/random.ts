/** Each call gives the next uniform number, strictly between 0 and 1. */
export type Random = () => number;

/** MurmurHash3's finaliser: a one-to-one scramble of 32 bits. */
function scrambled(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * Doty-Humphrey's SFC32 generator, which is the same on every machine. `seed` is a whole number of 32 bits.
 * Each `stream` name gives a sequence of its own, so that one part's draws never shift another's.
 */
export function seededRandom(seed: number, stream = ''): Random {
  let name = 0x9e3779b9;
  for (let at = 0; at < stream.length; at++) name = scrambled(name + stream.charCodeAt(at));
  // A typed array keeps the words unboxed.
  const state = Int32Array.of(scrambled(seed), name, scrambled(seed ^ 0x7f4a7c15), 1);
  const next = (): number => {
    const b = state[1] ?? 0;
    const c = state[2] ?? 0;
    const counter = state[3] ?? 0;
    const word = ((state[0] ?? 0) + b + counter) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    state[3] = counter + 1;
    return ((word >>> 0) + 0.5) / 2 ** 32;
  };
  for (let round = 0; round < 15; round++) next();
  return next;
}
