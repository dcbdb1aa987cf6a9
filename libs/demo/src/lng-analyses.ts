/** The ship and tank of the CCS guideline's Appendix 2. */
export const sloshingLoads = {
  check: 'ccs-sloshing/loads',
  input: {
    ship: {
      type: 'gas-carrier',
      length: 266,
      breadth: 43.5,
      draught: 12.3,
      ballastDraught: 9.4,
      service: 'unrestricted',
      rollDamping: 'none',
    },
    tank: {
      length: 47.7,
      breadth: 38.2,
      height: 27.8,
      lowerChamfer: { height: 5.4, angle: 135 },
      upperChamfer: { height: 8.3, angle: 135 },
    },
    density: 0.5,
  },
};

const rows = (columns: string, cells: (string | number)[][]): object[] =>
  cells.map((row) => Object.fromEntries(columns.split(' ').map((name, index) => [name, row[index]])));

/** Made-up loads on the tower as its first revision draws it. The lowest diagonal is too slender for them. */
export const towerMembers = {
  check: 'kr-pump-tower/members',
  input: {
    members: rows('id role diameter thickness length temperature axialForce bendingMoment shearStress', [
      ['Port discharge, bay 1', 'pipe', 406.4, 12.7, 3320, -163, -412e3, 78e6, 24],
      ['Starboard discharge, bay 8', 'pipe', 406.4, 12.7, 3320, -30, -845e3, 91e6, 18],
      ['Emergency pipe, bay 2', 'pipe', 609.6, 12.7, 3320, -163, -236e3, 184e6, 27],
      ['Diagonal, bay 1', 'brace', 114.3, 6, 3961, -163, -142e3, 3.4e6, 11],
      ['Diagonal, bay 5', 'brace', 114.3, 6, 3961, -98, 121e3, 2.1e6, 5],
      ['Strut, level 2', 'strut', 114.3, 6, 2160, -163, -64e3, 3.1e6, 13],
    ]),
  },
};

export const towerJoints = {
  check: 'kr-pump-tower/joints',
  input: {
    joints: rows(
      'id type chordDiameter chordThickness braceDiameter angle axialForce inPlaneMoment outOfPlaneMoment chordAxialStress chordInPlaneStress chordOutOfPlaneStress gap',
      [
        ['Level 1, lower diagonal', 'K', 406.4, 12.7, 114.3, 33, -142e3, 2.4e6, 2.4e6, -26, 41, 32, 75],
        ['Level 1, upper diagonal', 'K', 406.4, 12.7, 114.3, 33, 131e3, 2.1e6, 2.2e6, -26, 41, 32, 75],
        ['Level 2, strut', 'T', 406.4, 12.7, 114.3, 90, -64e3, 2.2e6, 1.4e6, -22, 30, 24],
      ],
    ),
  },
};
