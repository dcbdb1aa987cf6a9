export const ALL = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
export const PIPE = { role: 'pipe', diameter: 400, thickness: 10 };
export const BRACE = { role: 'brace', diameter: 100, thickness: 5 };

/** Of PIPE, by hand: π/4 (400² − 380²), π/64 (400⁴ − 380⁴), and 7.85 t/m³ of it in N/mm. */
export const [AREA, INERTIA, WEIGHT] = [12252.211, 2.3309832e8, 0.9435244];

export const nodesAt = (places) => Object.entries(places).map(([id, [x, y, z]]) => ({ id, x, y, z }));
export const tubes = (section, ...names) =>
  names.map((id) => ({ id, from: id.split('-')[0], to: id.split('-')[1], ...section }));

/** One pipe of 10 m, hanging from the dome. */
export const hangingPipe = (changes = {}) => ({
  nodes: nodesAt({ foot: [0, 0, 0], top: [0, 0, 10_000] }),
  members: tubes(PIPE, 'foot-top'),
  supports: [{ node: 'top', kind: 'dome' }],
  density: 0.5,
  modes: 1,
  loadCases: [{ id: 'case', tank: 'empty-warm' }],
  ...changes,
});

/** The same flow at every height of `hangingPipe`. */
export const evenFlow = (time, flow, loadCase = 'case') =>
  [0, 10_000].map((height) => ({
    loadCase,
    time,
    height,
    velocityX: 0,
    velocityY: 0,
    accelerationX: 0,
    accelerationY: 0,
    ...flow,
  }));

export const rowOf = (sheet, table, id) =>
  sheet.tables[table].rows.find((row) => Object.values(row)[0] === id);
export const near = (value, share = 1e-5) => expect.closeTo(value, -Math.log10(2 * share * Math.abs(value)));
export const warningsOf = (sheet) =>
  sheet.notes.filter(({ kind }) => kind === 'warning').map(({ text }) => text);
