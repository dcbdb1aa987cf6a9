import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const exampleInput = ({ id }) =>
  parse(readFileSync(new URL(`../../../../examples/${id}.yaml`, import.meta.url), 'utf8')).input;
