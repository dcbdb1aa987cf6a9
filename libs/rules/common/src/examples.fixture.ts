import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Check, sheetOf } from '@hullmark/checks';
import { parse } from 'yaml';

/** A fresh copy of the input in examples/ID.yaml. */
export const exampleOf = ({ id }: { id: string }) =>
  parse(readFileSync(new URL(`../../../../examples/${id}.yaml`, import.meta.url), 'utf8')).input;

const filesBeside =
  ({ id }: Check) =>
  async (name: string) => ({
    path: fileURLToPath(new URL(name, new URL(`../../../../examples/${id}`, import.meta.url))),
    beginHash: () => async () => '',
  });

/** The sheet of a check's example, with some of its fields replaced. */
export const sheetWith = (check: Check, changes = {}, options?) =>
  sheetOf(check, { ...exampleOf(check), ...changes }, { findFile: filesBeside(check), ...options });
