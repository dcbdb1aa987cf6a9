import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** A fresh copy of the input in a check's example. */
export const exampleOf = (check: { id: string }) =>
  parse(readFileSync(new URL(`../../../../examples/${check.id}.yaml`, import.meta.url), 'utf8')).input;

/** Matches each figure to three decimals. */
export const near = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, 3)]));
