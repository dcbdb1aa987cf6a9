import type { Sheet } from '@hullmark/checks';
import katex from 'katex';

/** TeX as these sheets write it, turned into JavaScript step by step. */
const rewrites: [RegExp, string][] = [
  [/\\left\|/g, 'Math.abs('],
  [/\\right\|/g, ')'],
  [/\|([^|]*)\|/g, 'Math.abs($1)'],
  [/\\left|\\right|\\ /g, ''],
  [/([\d.]+) \\times 10\^\{(-?\d+)\}/g, '$1e$2'],
  [/\\sin ([\d.]+)\^\\circ/g, 'Math.sin($1 * Math.PI / 180)'],
  [/(\d) \\sqrt/g, '$1 * \\sqrt'],
  [/\} \[/g, '} * ['],
  [/\} \(/g, '} * ('],
  [/\\frac/g, 'over'],
  [/\}\{/g, ', '],
  [/\\(sqrt|min|max)/g, 'Math.$1'],
  [/\\pi/g, 'Math.PI'],
  [/e\^/g, 'Math.E^'],
  [/\\times/g, '*'],
  [/\^/g, '**'],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
];

function workOut(tex: string): number {
  const source = rewrites.reduce((text, [from, to]) => text.replace(from, to), tex);
  return new Function('over', `return ${source}`)((above, below) => above / below);
}

/** Works every printed line out again from its five-figure numbers, and returns how many there were. */
export function followWithPencil(sheet: Sheet): number {
  const steps = Object.values(sheet.tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
  const lines = [
    ...steps.map(({ working, value }) => ({ working, results: [value] })),
    ...sheet.criteria.map(({ working, demand, limit }) => ({ working, results: [demand, limit] })),
  ].filter(({ working }) => working);
  for (const { working, results } of lines) {
    for (const form of Object.values(working)) katex.renderToString(form, { strict: 'error' });
    working.substituted.split('\\le ').forEach((side, index) => {
      const error = Math.abs(workOut(side) - results[index]);
      expect([side, error <= 5e-4 * Math.abs(results[index])]).toEqual([side, true]);
    });
  }
  return lines.length;
}
