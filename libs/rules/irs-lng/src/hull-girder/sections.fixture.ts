export const plate = (id, y1, z1, y2, z2, thickness, more = {}) => ({
  id,
  y1,
  z1,
  y2,
  z2,
  thickness,
  yieldStress: 315,
  ...more,
});

/** A whole box, `b` by `h`. */
export const box = (b, h, [bottom, side, deck], more = {}) => [
  plate('bottom', -b / 2, 0, b / 2, 0, bottom, more),
  plate('port', b / 2, 0, b / 2, h, side, more),
  plate('starboard', -b / 2, 0, -b / 2, h, side, more),
  plate('deck', -b / 2, h, b / 2, h, deck, more),
];

export const tee = (on, more = {}) => ({
  id: `on ${on}`,
  plate: on,
  profile: 'tee',
  webHeight: 250,
  webThickness: 10,
  flangeWidth: 100,
  flangeThickness: 14,
  yieldStress: 315,
  spacing: 800,
  ...more,
});

export const ship = { length: 200, breadth: 32, depth: 18, blockCoefficient: 0.8 };

export const figuresOf = ({ values }) =>
  Object.fromEntries(Object.entries(values).map(([name, { value }]) => [name, value]));

/** Everything that the sheet says in words. */
export const wordsOf = (sheet) => JSON.stringify({ ...sheet, drawings: [], plots: [] });
