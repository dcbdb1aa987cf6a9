import type { Criterion, Plot, Sheet } from '@hullmark/checks';

export const sampleCriterion = (
  row: string,
  verdict: Criterion['verdict'],
  demand: number | null,
): Criterion => ({
  id: `tension/${row}`,
  label: 'Tension',
  clause: '3.1',
  at: { table: 'rods', row },
  verdict,
  demand,
  limit: 100,
  utilisation: demand === null ? null : demand / 100,
  relation: '<=',
  unit: 'N/mm²',
  working: { formula: String.raw`\sigma \le \sigma_a`, substituted: String.raw`${demand} \le 100` },
  reason: demand === null ? 'No force was given.' : undefined,
});

export const samplePlot = (changes: Partial<Plot> = {}): Plot => ({
  title: 'Stress along the rod',
  x: { label: 'Position', unit: 'm' },
  y: { label: 'Stress', unit: 'N/mm²' },
  series: [
    {
      label: 'Axial',
      style: 'line',
      points: [
        [0, 0],
        [5, 25],
        [10, 100],
      ],
    },
  ],
  ...changes,
});

const rods = {
  title: 'Rods',
  columns: [
    { name: 'id', label: 'Rod', unit: '' },
    { name: 'area', label: 'Area', unit: 'mm²', symbol: 'A', clause: '2.1', formula: String.raw`\pi r^2` },
    { name: 'utilisation', label: 'Utilisation', unit: '' },
  ],
  rows: [
    { id: 'R1', area: 314.159, utilisation: 0.5 },
    { id: 'R2', area: 78.5398, utilisation: 1.00001 },
    { id: 'R3', area: 50 },
  ],
};

export const sampleSheet = (changes: Partial<Sheet> = {}): Sheet => ({
  format: 1,
  check: 'trial/rods',
  title: 'Tie rods',
  checkRevision: 2,
  pack: { id: 'trial', title: 'Guideline for rods', edition: '2020' },
  verdict: 'fail',
  reasons: ['Rod R2 is overstressed.'],
  utilisation: 1.00001,
  hashes: { input: 'a1'.repeat(32), files: { 'rods.csv': 'b2'.repeat(32) } },
  seed: 0,
  given: { 'steel.yield': { label: 'Yield stress', value: 235.125, unit: 'N/mm²' } },
  givenTables: {},
  values: {
    allowable: {
      label: 'Allowable stress',
      clause: '1.4',
      value: 100,
      unit: 'N/mm²',
      working: { formula: String.raw`\frac{R}{k}`, substituted: String.raw`\frac{235.125}{2.35125}` },
    },
  },
  tables: { rods: { ...rods, steps: { R2: [{ label: 'Radius', value: 5, unit: 'mm' }] } } },
  criteria: [
    sampleCriterion('R1', 'pass', 50),
    sampleCriterion('R3', 'incomplete', null),
    sampleCriterion('R2', 'fail', 100.001),
  ],
  plots: [samplePlot()],
  notes: [{ kind: 'warning', clause: '2.2', text: 'Threads are not allowed for.' }],
  unconfirmed: [{ id: 'k', label: 'Safety factor', value: 2.35125, unit: '', source: 'A rod standard' }],
  checklist: [{ id: 'ends', clause: '4', question: 'Are the ends free to rotate?' }],
  ...changes,
});
