import { readFileSync } from 'node:fs';
import { type Check, sheetOf } from '@hullmark/checks';
import { parse } from 'yaml';

/** A check's example, and its sheet with some fields replaced. */
export function exampleOf(check: Check) {
  const { input } = parse(readFileSync(`examples/${check.id}.yaml`, 'utf8'));
  return {
    example: input,
    run: (changes = {}, options?) => sheetOf(check, { ...input, ...changes }, options),
  };
}
