import type { SheetNote } from '@hullmark/checks';
import type { TowerSociety } from './society';

/** How the frame is modelled and judged, for either society. */
export const frameNotes = ({ clauses }: TowerSociety): SheetNote[] => [
  {
    kind: 'information',
    clause: clauses.analysis,
    text: 'The tubes are linear elastic Euler-Bernoulli beams of 304L, rigidly joined on their centre lines, each with the elastic modulus of its mean temperature. The dome cover and the base plate are supports, and their own strength is not judged here.',
  },
  {
    kind: 'reading',
    clause: clauses.sloshing,
    text: "Sloshing is applied at the instants of the greatest transverse and longitudinal force on the whole tower, each in both signs. The ship's motion is reversed with it, and taken in the sense that adds to it. It acts on the tubes alone: that on pumps and outfit counts only where given as forces at nodes. Open tubes carry the liquid in them, and buoyancy acts along the tower's z axis only.",
  },
  {
    kind: 'reading',
    clause: '301',
    text: "A member's greatest moment and shear are combined with each extreme of its axial force, at the temperature of its warmer end. Its length runs between the nodes that hold it in both directions across it. With a free end, kℓ is twice that.",
  },
  {
    kind: 'reading',
    clause: '302',
    text: "A joint is K in a load case where the braces beside it, in its plane, balance 90 % of the load across the chord; the widest gap to them is used. Otherwise it is T or Y. Forces are those at the chord's centre line, and a pipe that ends at a joint is taken as closed there. Overlapped, knee and X joints are outside Table 2, and are not judged.",
  },
];
