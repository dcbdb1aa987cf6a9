import { invalid, type Refusal } from '@hullmark/refusal';

const MOST_FAULTS = 100;

/** Refuses a file, with one fault for each message. */
export function fileRefused(name: string, code: string, ...messages: string[]): Refusal {
  const faults = messages.slice(0, MOST_FAULTS).map((message) => ({ path: name, code, message }));
  return invalid('input-refused', `${name} cannot be read.`, faults);
}

/** "NAME, line 3, column 7", for a place in a text. */
export function placeIn(name: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `${name}, line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
