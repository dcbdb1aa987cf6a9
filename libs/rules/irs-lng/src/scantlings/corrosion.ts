/** Table 2.4.3: the addition for one side, in mm, by the space that it faces. */
export const sideAdditions = { sea: 0.5, ballast: 1, inert: 0, 'inert-cofferdam': 0.5, dry: 0.5 } as const;
export type Space = keyof typeof sideAdditions;

const isSpace = (word: string): word is Space => Object.hasOwn(sideAdditions, word);

/** The spaces that a text names, or none if any of its words is not a space. */
export function spacesIn(text: string): Space[] {
  const words: string[] = text.toLowerCase().match(/[^\s,;/+]+/g) ?? [];
  return words.every(isSpace) ? words : [];
}

/** 2.4.2: t_c in mm, rounded up to a half. */
export const corrosionAddition = (tc1: number, tc2: number): number => Math.ceil(2 * (tc1 + tc2 + 0.5)) / 2;
