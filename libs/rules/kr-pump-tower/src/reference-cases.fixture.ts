// Made-up members and joints, and their results from a separate NumPy and SciPy calculation.

const table = (columns: string[], rows: (string | number)[][]) =>
  rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [columns[index], cell])));

export const referenceMembers = table(
  [
    'id',
    'role',
    'diameter',
    'thickness',
    'length',
    'temperature',
    'axialForce',
    'bendingMoment',
    'shearStress',
  ],
  [
    ['M1', 'pipe', 609.6, 12.7, 3090, -127, 1171710, 109036000, 45.7],
    ['M2', 'pipe', 406.4, 9.5, 3240, -82, -710140, 84407000, 51.8],
    ['M3', 'pipe', 609.6, 6.35, 4770, -163, -164629, 58718000, 41.5],
    ['M4', 'brace', 114.3, 6, 3384, -48, -93701, 2836000, 26.1],
    ['M5', 'brace', 88.9, 4, 4368, -146, -39955, 1772000, 35.8],
    ['M6', 'brace', 168.3, 7.1, 2744, -30, 406484, 11798000, 37.5],
  ],
);

export const expectedMembers = table(
  ['id', 'criticalStress', 'bendingStrength', 'localBucklingStress', 'utilisation'],
  [
    ['M1', 199.18942, 212.34388, 165.12546, 0.51696833],
    ['M2', 174.86427, 214.54959, 167.92247, 0.88696819],
    ['M3', 176.49746, 193.61595, 148.79211, 0.46945701],
    ['M4', 122.46654, 227.97644, 188.70816, 0.70322927],
    ['M5', 96.847468, 226.31398, 184.62118, 0.99879958],
    ['M6', 150.17928, 225.44042, 182.89536, 1.1570393],
  ],
);

export const referenceJoints = table(
  [
    'id',
    'type',
    'chordDiameter',
    'chordThickness',
    'braceDiameter',
    'angle',
    'axialForce',
    'inPlaneMoment',
    'outOfPlaneMoment',
    'chordAxialStress',
    'chordInPlaneStress',
    'chordOutOfPlaneStress',
    'gap',
  ],
  [
    ['J1', 'K', 406.4, 12.2, 168.3, 42, -54100, 2116000, 2627000, 49.5, 34.3, 23.2, 88],
    ['J2', 'K', 406.4, 13.7, 273, 55, 50300, 8002000, 1067000, 27.6, 17, 26.6, 88],
    ['J3', 'T', 406.4, 10.5, 114.3, 90, -92300, 2198000, 1249000, 20.5, 35.9, 20.4],
    ['J4', 'Y', 406.4, 10.9, 323.9, 60, 148100, 6799000, 2301000, 22.6, 25.6, 8.4],
  ],
);

export const expectedJoints = table(
  ['id', 'utilisation'],
  [
    ['J1', 0.25711136],
    ['J2', 0.082374865],
    ['J3', 1.0605792],
    ['J4', 0.34152846],
  ],
);

/** A row that agrees with the reference to the eight figures in which that is given. */
export const agreeingWith = (row: object) =>
  Object.fromEntries(
    Object.entries(row).map(([name, value]) => [
      name,
      typeof value === 'number' ? expect.closeTo(value, value < 10 ? 6 : 4) : value,
    ]),
  );
