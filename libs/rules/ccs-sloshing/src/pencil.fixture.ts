import type { Sheet } from '@hullmark/checks';

/** The pencil: works out a line of substituted TeX as it is printed. */
function workOut(line: string): number {
  let text = line
    .replace(/\\left|\\right/g, '')
    .replace(/\|([^|]*)\|/g, '\\abs($1)')
    .replace(/\\(tan|sin) ([\d.]+\^\\circ)/g, '\\$1($2)')
    .replace(/\^\\circ/g, '*\\pi/180')
    .replace(/\\times|\\cdot/g, '*')
    .replace(/(\d|\))\s+(?=\\pi|\\sqrt|\()/g, '$1*')
    .replace(/}\s+(?=\\tan|\(|\[)/g, '}*')
    .replace(/\[/g, '(')
    .replace(/]/g, ')')
    .replace(/\^/g, '**');
  const innermost = /\\frac{([^{}]*)}{([^{}]*)}|(\\sqrt|\*\*){([^{}]*)}/;
  while (innermost.test(text)) {
    text = text.replace(innermost, (_, over, under, operator, operand) =>
      operator ? `${operator}(${operand})` : `((${over})/(${under}))`,
    );
  }
  return new Function(`return ${text.replace(/\\pi/g, 'Math.PI').replace(/\\/g, 'Math.')}`)();
}

export function followWithPencil(sheet: Sheet): void {
  const steps = Object.values(sheet.tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
  const lines = [...Object.values(sheet.values), ...steps].filter(({ working }) => working?.substituted);
  expect(lines.length).toBeGreaterThan(40);
  // The numbers put in are printed to five figures.
  const wrong = lines.filter(
    ({ working, value }) =>
      !(Math.abs(workOut(working!.substituted!) - Number(value)) <= 2e-3 * Math.abs(Number(value))),
  );
  expect(wrong).toEqual([]);
}
