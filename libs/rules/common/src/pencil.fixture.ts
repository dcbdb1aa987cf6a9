import type { Sheet } from '@hullmark/checks';
import katex from 'katex';

/** TeX as the sheets write it, turned into JavaScript step by step. */
const rewrites: [RegExp, string][] = [
  [/\\left|\\right|\\ /g, ''],
  [/\|([^|]*)\|/g, '\\abs($1)'],
  [/([\d.]+) \\times 10\^\{(-?\d+)\}/g, '$1e$2'],
  [/\\(sin|cos|tan) ([\d.]+\^\\circ)/g, '\\$1($2)'],
  [/\\tanh (\\frac(?:\{[^{}]*\}){2})/g, '\\tanh($1)'],
  [/\^\\circ/g, ' * \\pi / 180'],
  [/\\times|\\cdot/g, '*'],
  [/([\d)}])\s+(?=\\pi|\\sqrt|\\tan|[([])/g, '$1 * '],
  [/\\frac/g, 'over'],
  [/\}\{/g, ', '],
  [/\\pi/g, 'Math.PI'],
  [/\\/g, 'Math.'],
  [/e\^/g, 'Math.E^'],
  [/\^/g, '**'],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
];

function workOut(tex: string): number {
  const source = rewrites.reduce((text, [from, to]) => text.replace(from, to), tex);
  try {
    return new Function('over', `return ${source}`)((above, below) => above / below);
  } catch (cause) {
    throw new Error(`The pencil cannot read ${tex}, which it took for ${source}`, { cause });
  }
}

/** Works every printed line out again from its five-figure numbers, and returns how many there were. */
export function followWithPencil(sheet: Sheet, tolerance = 5e-4): number {
  const steps = Object.values(sheet.tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
  const lines = [
    ...[...Object.values(sheet.values), ...steps].map(({ working, value }) => ({
      working,
      results: [value],
    })),
    ...sheet.criteria.map(({ working, demand, limit }) => ({ working, results: [demand, limit] })),
  ].filter(({ working }) => working);
  for (const { working } of lines)
    for (const form of Object.values(working)) katex.renderToString(form, { strict: 'error' });
  const worked = lines.filter(({ working }) => working.substituted);
  for (const { working, results } of worked) {
    working.substituted.split('\\le ').forEach((side, index) => {
      const error = Math.abs(workOut(side) - results[index]);
      expect([side, error <= tolerance * Math.abs(results[index])]).toEqual([side, true]);
    });
  }
  return worked.length;
}
