import {
  type CriticalLocation,
  expandPlaces,
  type PlaceRow,
  suggestedNdt,
  suggestedTolerances,
} from '@hullmark/survey';

type Given = Omit<CriticalLocation, 'places' | 'tolerances' | 'ndt' | 'automaticWeld' | 'repairPlan'>;

const fineMesh = (row: string) => ({ analysis: 'AN-210', table: 'stresses', row });
const fatigue = (row: string) => ({ analysis: 'AN-220', table: 'details', row });

function located(given: Given, places: PlaceRow[]): CriticalLocation {
  const joint = { yieldStress: 315, ...given };
  return {
    ...joint,
    automaticWeld: false,
    places: places.flatMap((row) => expandPlaces(row).places),
    tolerances: suggestedTolerances(joint),
    ndt: suggestedNdt(joint),
    repairPlan: `Gouge to sound metal and 50 mm beyond each end, confirm by ${given.stainless ? 'PT' : 'MT'}, weld again to the approved procedure and repeat every test. A second repair needs the consent of the surveyor.`,
  };
}

export const yardLocations = [
  located(
    {
      id: 'CL-01',
      title: 'Lower hopper knuckle',
      reason: 'fatigue',
      sources: [fatigue('Lower hopper knuckle'), fineMesh('lower-knuckle')],
      joint: 'cruciform',
      thickness: 20,
      otherThickness: 17,
      weldLength: 1200,
      procedure:
        'Punch reference lines 100 mm from the median lines, and check them by template. Weld the side girder first, then the hopper plate with full penetration, working away from the floor. Grind the toes.',
      pin: { drawing: 'HS-101', page: 1, x: 0.874, y: 0.175 },
    },
    [
      { tanks: '2', frames: '216-224/4', sides: 'both', block: 'B22' },
      { tanks: '3', frames: '156-164/4', sides: 'both', block: 'B32' },
    ],
  ),
  located(
    {
      id: 'CL-02',
      title: 'Upper hopper knuckle',
      reason: 'mandatory-detail',
      sources: [fatigue('Upper hopper knuckle'), fineMesh('upper-knuckle')],
      joint: 'cruciform',
      thickness: 17,
      otherThickness: 15,
      weldLength: 1200,
      procedure:
        'Set the inner side on the stringer to its reference line. Weld both sides in turn with full penetration, from the web frame outwards.',
      pin: { drawing: 'HS-101', page: 1, x: 0.59, y: 0.621 },
    },
    [
      { tanks: '2', frames: '216, 220', sides: 'both', block: 'S22' },
      { tanks: '3', frames: '156, 160', sides: 'both', block: 'S32' },
    ],
  ),
  located(
    {
      id: 'CL-03',
      title: 'Cofferdam stringer ends at the inner hull',
      reason: 'strength',
      sources: [fineMesh('stringer-inner-hull')],
      joint: 'cruciform',
      thickness: 18,
      otherThickness: 15,
      weldLength: 800,
      procedure:
        'Transfer the line of the side stringer through the inner hull before fitting. Weld from the heel to the toe, and return the weld round the toe without a stop.',
    },
    [
      { tanks: '2', frames: '190, 249', sides: 'both', block: 'C20' },
      { tanks: '3', frames: '128, 187', sides: 'both', block: 'C30' },
    ],
  ),
  located(
    {
      id: 'CL-04',
      title: 'Cofferdam bulkhead at the inner side',
      reason: 'mandatory-detail',
      sources: [fineMesh('bulkhead-intersection')],
      joint: 'cruciform',
      thickness: 15,
      otherThickness: 14,
      weldLength: 2000,
      legLength: 8,
      procedure:
        'Line the bulkhead up with the web behind it. Weld upwards on both sides in turn, the stringers last.',
    },
    [
      { tanks: '2', frames: '190', sides: 'both', block: 'C20' },
      { tanks: '3', frames: '128', sides: 'both', block: 'C30' },
    ],
  ),
  located(
    {
      id: 'CL-05',
      title: 'Deck inserts at the liquid dome corners and the gas domes',
      reason: 'fatigue',
      sources: [fatigue('Liquid dome corner'), fineMesh('liquid-dome'), fineMesh('gas-dome')],
      joint: 'butt',
      thickness: 30,
      otherThickness: 22,
      weldLength: 2400,
      procedure:
        'Taper the insert at 1 in 4. Preheat to 75 °C, weld the transverse butts before the seams, and grind the free edge smooth.',
      pin: { drawing: 'GA-001', page: 1, x: 0.418, y: 0.449 },
    },
    ['2', '3'].flatMap((tanks) =>
      ['liquid', 'gas'].map((dome) => ({ tanks, block: `D${tanks}1`, name: `Tank ${tanks} ${dome} dome` })),
    ),
  ),
];

export const reviewersLocation = located(
  {
    id: 'CL-06',
    title: 'Bracket toes at the aft end of the trunk deck',
    reason: 'known-to-crack',
    sources: [],
    joint: 'tee',
    thickness: 22,
    otherThickness: 20,
    weldLength: 500,
    legLength: 9,
    procedure:
      'Cut the toe to a nose of 15 mm at most. Weld towards the toe, wrap it without a stop, and grind it into the deck.',
  },
  [{ tanks: '4', frames: '68, 72', sides: 'both', block: 'D41' }],
);

export const towerLocation = located(
  {
    id: 'CL-07',
    title: 'Ends of the pump tower diagonals in bays 6 and 7',
    reason: 'strength',
    sources: ['D6AB', 'D7AB'].map((row) => ({ analysis: 'AN-320', table: 'members', row })),
    joint: 'tee',
    thickness: 12.7,
    otherThickness: 6,
    weldLength: 500,
    yieldStress: 170,
    stainless: true,
    procedure:
      'Check each diagonal for straightness, and set it on the centre lines of both pipes. Weld the crowns before the saddles, with full penetration and a purge of argon.',
  },
  [6, 7].map((bay) => ({ tanks: '4', block: 'PT4', name: `Tank 4 pump tower, bay ${bay}` })),
);
