import type { DemoProject } from './demo-project';
import { panels, plating, SIDE, SPACING, webs, type Plating } from './drawings/midship-structure';
import { BILGE_RADIUS, ship } from './drawings/ship';
import { arc, distance } from './drawings/view';

/** Midship is the section of HS-101. The other two are the same, narrowed by these factors. */
const breadths = { Aft: 0.95, Midship: 1, Fore: 0.8 };

const bilge = arc([SIDE - BILGE_RADIUS, BILGE_RADIUS], BILGE_RADIUS, -90, 0).flatMap(
  (from, index, points) => {
    const to = points[index + 1];
    return to ? [plating(`bilge ${index + 1}`, from, to, 20, 315)] : [];
  },
);

/** IRS 2.4, for ballast on both sides below the upper chamfer, and dry spaces above it. */
const corrosionOf = ({ line }: Plating) => (line.some(([, z]) => z > ship.depth) ? 1.5 : 2.5);
const rounded = (figure: number) => Math.round(figure * 1e4) / 1e4;

function section(name: string, narrowing: number) {
  const narrowed = <Member extends Plating>(member: Member): Member => ({
    ...member,
    name: `${name} ${member.name}`,
    line: member.line.map(([y, z]) => [rounded(y * narrowing), rounded(z)]),
  });
  const plates = [...panels, ...bilge, ...webs].map(narrowed).map((member) => {
    const {
      name: id,
      line: [[y1, z1], [y2, z2]],
      thickness,
      yieldStress,
    } = member;
    return {
      id,
      section: name,
      y1,
      z1,
      y2,
      z2,
      thickness,
      yieldStress,
      corrosionAddition: corrosionOf(member),
    };
  });
  const stiffeners = panels.map(narrowed).map((panel) => {
    const {
      line: [from, to],
      tee: [webThickness, flangeThickness, yieldStress],
    } = panel;
    const bays = Math.round(distance(from, to) / SPACING);
    const [level, upright] = [to[0] > from[0] ? 'above' : 'below', to[1] > from[1] ? 'inboard' : 'outboard'];
    return {
      id: `${panel.name} longitudinals`,
      plate: panel.name,
      profile: 'tee',
      webHeight: 400,
      webThickness,
      flangeWidth: 200,
      flangeThickness,
      yieldStress,
      spacing: Math.round((1000 * distance(from, to)) / bays),
      count: bays - 1,
      side: from[1] === to[1] ? level : upright,
      corrosionAddition: corrosionOf(panel),
    };
  });
  return { plates, stiffeners };
}

const sections = Object.entries(breadths).map(([name, narrowing]) => section(name, narrowing));
const hull = {
  ship: { length: ship.length, breadth: ship.breadth, depth: ship.depth, blockCoefficient: 0.75 },
  half: true,
  scantlings: 'net',
  span: 3.36,
  plates: sections.flatMap(({ plates }) => plates),
  stiffeners: sections.flatMap(({ stiffeners }) => stiffeners),
};

const inShear = (id: string, position: number, section: string, force: number, location = 'other') => ({
  id,
  position,
  section,
  location,
  positiveStillWaterShear: force,
  negativeStillWaterShear: -force,
});
export const girderShear = {
  check: 'irs-lng/hull-girder-shear',
  input: {
    ...hull,
    stations: [
      inShear('Engine room', 48, 'Aft', 45_000, 'engine-room-bulkhead'),
      inShear('0.4 L', 106.4, 'Midship', 45_000),
      inShear('0.6 L', 159.6, 'Midship', 45_000),
      inShear('0.7 L', 186.2, 'Midship', 42_000),
      inShear('0.85 L', 226.1, 'Fore', 35_000),
    ],
  },
};

const inBending = (id: string, position: number, section: string, moment: number, location = 'other') => ({
  id,
  position,
  section,
  location,
  hoggingStillWaterMoment: moment,
  saggingStillWaterMoment: -moment / 2,
});
export const girderUltimate = {
  check: 'irs-lng/hull-girder-ultimate',
  input: {
    ...hull,
    stations: [
      inBending('Tank 4', 50, 'Aft', 2_000_000, 'last-tank-aft-bulkhead'),
      inBending('Midships', 133, 'Midship', 3_270_000),
      inBending('Tank 1', 205, 'Fore', 2_000_000, 'tank-1-aft-bulkhead'),
    ],
  },
};

export async function assessHullGirder(project: DemoProject): Promise<void> {
  const models = [{ number: 'HS-101', revision: 'B' }];
  await project.submit('DS-T-0010', 'Hull girder strength, for the DSA notation.', [
    { number: 'AN-140', title: 'Hull girder shear', revision: 'A', analysis: girderShear, models },
    {
      number: 'AN-141',
      title: 'Hull girder ultimate strength',
      revision: 'A',
      analysis: girderUltimate,
      models,
    },
  ]);
}
